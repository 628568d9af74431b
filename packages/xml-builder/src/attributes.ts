import { reject } from './errors.ts';

/** What stands for nothing, as an attribute's value or as a child. */
export type Skipped = null | undefined | false;

/** An object that spells itself, such as path data or a `URL`. */
export interface Printable {
  toString(): string;
}

/** The value of an attribute. The items of an array are joined by spaces, and those of an inner array by commas. */
export type AttributeValue = string | number | bigint | true | Skipped | Printable | readonly AttributeValue[];

/** Attributes as pairs of a name and a value: a `Map`, a `StringTable`… */
export type AttributePairs = Iterable<readonly [string, AttributeValue]>;

/** Attributes as an object or as pairs. */
export type Attributes = Readonly<Record<string, AttributeValue>> | AttributePairs;

/** Whether a value stands for nothing. */
export function isSkipped(value: unknown): value is Skipped {
  return value === null || value === undefined || value === false;
}

/** Whether a value is an object that `for…of` can walk. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

function isPrintable(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (isSkipped(value) || typeof value === 'function' || Array.isArray(value)) return false;
  return !String(value).startsWith('[object ');
}

function formatValue(owner: string, name: string, value: unknown, depth = 0): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value) && depth < 2) {
    // A list of words may have gaps. In a list of numbers, a gap would shift the rest.
    const hasNumbers = value.some((item) => typeof item === 'number');
    const items = hasNumbers ? value : value.filter((item) => !isSkipped(item));
    return items.map((item) => formatValue(owner, name, item, depth + 1)).join(depth > 0 ? ',' : ' ');
  }
  return isPrintable(value) ? String(value) : reject(`<${owner} ${name}>`, 'a string or a finite number', value);
}

/** Turns the attributes of the element called `owner` into the form that the tree takes. */
export function listAttributes(owner: string, attributes: Attributes): { name: string; value: string }[] {
  const list: { name: string; value: string }[] = [];
  const add = (name: string, value: AttributeValue): void => {
    if (!isSkipped(value)) list.push({ name, value: formatValue(owner, name, value) });
  };
  if (isIterable(attributes)) for (const [name, value] of attributes) add(name, value);
  else for (const name of Object.keys(attributes)) add(name, attributes[name]);
  return list;
}
