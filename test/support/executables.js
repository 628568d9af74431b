import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of `names` that is on PATH, or else the first of `places` that exists. */
export function findExecutable(names, places) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return [...folders.flatMap((folder) => names.map((name) => join(folder, name))), ...places].find(existsSync);
}
