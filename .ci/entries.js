import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The root of the checkout. */
export const repository = resolve(import.meta.dirname, '..');

const { paths } = JSON.parse(readFileSync(join(repository, 'tsconfig.json'), 'utf8')).compilerOptions;

/** Each public import path with its source file. The `paths` of tsconfig.json are the one list of them. */
export const entries = Object.entries(paths).map(([specifier, [file]]) => ({
  specifier,
  file: join(repository, file),
}));

/** Vite aliases that resolve the packages to their source, so that tests and the playground need no build first. */
export const sourceAliases = entries.map(({ specifier, file }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: file,
}));
