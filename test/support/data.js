import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const repository = resolve(import.meta.dirname, '../..');

/** The folder of public test data. */
export const dataFolder = resolve(repository, process.env.COPPICE_TEST_DATA ?? '../shared/data');

/** Whether the public test data is there. Tests that need it are skipped without it. */
export const hasData = existsSync(join(dataFolder, 'html5lib-tests'));

/** Says how to get the data. */
export const MISSING_DATA = `No test data is in ${dataFolder}: get html5lib/html5lib-tests from GitHub and the other sets that docs/contributing.md lists, or set COPPICE_TEST_DATA.`;

/** The bytes of a file in the data folder. */
export function readDataBytes(path) {
  return new Uint8Array(readFileSync(join(dataFolder, path)));
}

/** The text of a UTF-8 file in the data folder. */
export function readData(path) {
  return readFileSync(join(dataFolder, path), 'utf8');
}

/** The paths of the files in a data subfolder that have the given ending. Empty without the data. */
export function listData(folder, ending) {
  if (!hasData) return [];
  const names = readdirSync(join(dataFolder, folder)).filter((name) => name.endsWith(ending));
  return names.sort().map((name) => `${folder}/${name}`);
}

/** The real pages, as `{ name, html }`. */
export function readPages() {
  return listData('pages', '.html').map((name) => ({ name, html: readData(name) }));
}
