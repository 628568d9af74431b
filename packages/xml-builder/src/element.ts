import { createElementNS, type Element, type Node, SVG_NAMESPACE } from '@coppice/core';
import { type Attributes, isIterable, isSkipped, listAttributes, type Skipped } from './attributes.ts';
import { reject } from './errors.ts';

/** What can go into an element. Strings and numbers are text, lists are flattened, and `true` is skipped too. */
export type Child = Node | string | number | bigint | true | Skipped | Iterable<Child>;

/** Makes elements of one name, from optional attributes and any children. */
export interface TagFunction<Own = Attributes> {
  (attributes?: Own | Child, ...children: Child[]): Element;
  /** The name of the elements that it makes. */
  readonly tagName: string;
}

/** The SVG attributes that hold coordinates, where `NaN` can hide in a template string. */
const GEOMETRY = /^([cdfr]?[xy]\d?|[dr]|width|height|points|viewBox|.*ransform)$/;
const NOT_A_NUMBER = /NaN|Infinity|undefined/;

/** Whether a value is a Coppice node. */
export function isNode(value: unknown): value is Node {
  return typeof (value as Node | undefined)?.append === 'function' && 'kind' in (value as Node);
}

/** Lists what `children` stand for, and uses that array up. The tree's edits refuse any object that is no node. */
export function flattenChildren(children: Child[]): (Node | string)[] {
  const flat: (Node | string)[] = [];
  while (children.length > 0) {
    const child = children.pop();
    if (isSkipped(child) || child === true || child === '') continue;
    if (isIterable(child)) for (const item of child) children.push(item);
    else flat.push(typeof child === 'number' || typeof child === 'bigint' ? String(child) : child);
  }
  return flat.reverse();
}

/** Adds children to a node, or to a template's content. */
export function appendChildren<Parent extends Node>(parent: Parent, children: Child[]): Parent {
  const target: Node = (parent as Element).content ?? parent;
  for (const child of flattenChildren(children)) target.append(child);
  return parent;
}

/** Makes an element. An `xmlns` attribute for its prefix takes the place of `namespace`. */
export function buildElement(
  namespace: string | null,
  name: string,
  attributes: Attributes,
  children: Child[],
): Element {
  const element = createElementNS(namespace, name);
  const list = listAttributes(name, attributes);
  const declaration = name.includes(':') ? `xmlns:${name.slice(0, name.indexOf(':'))}` : 'xmlns';
  for (const { name: key, value } of list) {
    if (key === declaration) element.namespace = value || null;
    if (namespace === SVG_NAMESPACE && NOT_A_NUMBER.test(value) && GEOMETRY.test(key)) {
      reject(`<${name} ${key}>`, 'a finite number', value);
    }
  }
  if (list.length > 0) element.attributes = list;
  return appendChildren(element, children);
}

function isPlainObject(value: unknown): boolean {
  return Object(value) === value && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;
}

/** Makes an element from arguments whose first is either its attributes or its first child. */
function fromArguments(namespace: string | null, name: string, content: unknown[]): Element {
  const [first] = content;
  let isAttributes = isPlainObject(first);
  if (isIterable(first) && !Array.isArray(first)) {
    // An iterator can be read only once.
    const items = [...first];
    content[0] = items;
    isAttributes = items.every(Array.isArray);
  }
  return buildElement(namespace, name, isAttributes ? (content.shift() as Attributes) : [], content as Child[]);
}

/** Makes the function that builds the elements of one name and namespace. */
export function tagFunction(namespace: string | null, tagName: string): TagFunction {
  return Object.assign((...content: unknown[]) => fromArguments(namespace, tagName, content), { tagName });
}

/** Makes every property that `base` lacks a tag function. That keeps lists of names out of bundles. */
export function withTagFunctions<Base extends object>(namespace: string | null, base: Base): Base {
  // With a `then`, the result would pass for a promise that never settles.
  const get = (known: Record<string | symbol, unknown>, name: string | symbol): unknown => {
    if (typeof name === 'string' && name !== 'then') known[name] ??= tagFunction(namespace, name);
    return known[name];
  };
  return new Proxy(base as Record<string, unknown>, { get }) as Base;
}

/**
 * Makes an element: `el('a', { href }, 'text', child, [more])`.
 * Without an `xmlns` attribute it has no namespace, and takes the one in force where it is written.
 */
export function el(name: string, attributes?: Attributes | Child, ...children: Child[]): Element;
export function el(name: string, ...content: unknown[]): Element {
  return fromArguments(null, name, content);
}

/** Gives a tag function for any name that is read from it: `const { feed, entry } = tags()`. */
export function tags(namespace: string | null = null): Readonly<Record<string, TagFunction>> {
  if (namespace !== null && typeof namespace !== 'string') reject('tags', 'a namespace', namespace);
  return withTagFunctions(namespace, Object.create(null));
}
