import { splitOnAsciiWhitespace } from '../../standard/ascii.ts';

/** Makes a map from rows whose keys list several names. Mark top-level calls as pure. */
export function table<Row, Value = Row>(
  rows: Readonly<Record<string, Row>>,
  convert?: (row: Row) => Value,
): ReadonlyMap<string, Value> {
  const map = new Map<string, Value>();
  for (const [names, row] of Object.entries(rows)) {
    const value = convert ? convert(row) : (row as unknown as Value);
    for (const name of splitOnAsciiWhitespace(names)) map.set(name, value);
  }
  return map;
}

/** Makes a map from each listed name to the key of its row. Mark top-level calls as pure. */
export function invertedTable(rows: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return table(Object.fromEntries(Object.entries(rows).map(([key, names]) => [names, key])));
}
