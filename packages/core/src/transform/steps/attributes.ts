import { invalidArgument } from '../../options.ts';
import { type Selector, toSelector } from '../../select/query.ts';
import { asciiLowercase } from '../../standard/ascii.ts';
import type { Element } from '../../tree/types.ts';
import { assertFunction, invalidResult, isStringList, isStringRecord } from '../arguments.ts';
import { attributesOf, mergeAttribute, replaceAttributes } from '../element-attributes.ts';
import type { Transform } from '../run.ts';
import { forEachMatch } from '../walk.ts';

function forElements(caller: string, selector: Selector, action: (element: Element) => void): Transform {
  const compiled = toSelector(caller, selector);
  return (root) => {
    forEachMatch(root, compiled, (node) => node.kind === 'element' && action(node));
  };
}

function entriesOf(caller: string, attributes: Readonly<Record<string, string>>): [string, string][] {
  if (!isStringRecord(attributes)) throw invalidArgument(caller, 'an object of strings', attributes);
  return Object.entries(attributes);
}

/** Sets attributes on the matching elements. One that is already there keeps its place. */
export function setAttributes(selector: Selector, attributes: Readonly<Record<string, string>>): Transform {
  const entries = entriesOf('setAttributes', attributes);
  return forElements('setAttributes', selector, (element) => {
    for (const [name, value] of entries) element.setAttribute(name, value);
  });
}

/** Adds the missing words to attributes such as `class` and `rel`, and declarations to `style`. */
export function mergeAttributes(selector: Selector, attributes: Readonly<Record<string, string>>): Transform {
  const entries = entriesOf('mergeAttributes', attributes);
  return forElements('mergeAttributes', selector, (element) => {
    for (const [name, value] of entries) mergeAttribute(element, name, value);
  });
}

/** Hands `change` the attributes of each matching element as an object, to change or to replace with another. */
export function editAttributes(
  selector: Selector,
  // biome-ignore lint/suspicious/noConfusingVoidType: a callback that changes the object in place returns nothing.
  change: (attributes: Record<string, string>, element: Element) => Record<string, string> | void,
): Transform {
  assertFunction('editAttributes', change);
  return forElements('editAttributes', selector, (element) => {
    const attributes = attributesOf(element);
    const result = change(attributes, element) ?? attributes;
    if (!isStringRecord(result)) throw invalidResult('editAttributes', 'an object of strings, or nothing', result);
    replaceAttributes(element, result);
  });
}

/** Removes the named attributes from the matching elements. A name that ends in `*` stands for all that begin so. */
export function dropAttributes(selector: Selector, names: readonly string[]): Transform {
  if (!isStringList(names) || names.some((name) => name.slice(0, -1).includes('*'))) {
    throw invalidArgument('dropAttributes', 'an array of names, with * only at the end of one', names);
  }
  const patterns = names.map(asciiLowercase);
  const isDropped = (name: string): boolean =>
    patterns.some((pattern) => (pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern));
  return forElements('dropAttributes', selector, (element) => {
    element.attributeList = element.attributeList.filter(
      (_, index, list) => !isDropped(asciiLowercase(list[index - (index % 2)])),
    );
  });
}
