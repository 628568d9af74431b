import type { Element } from '@coppice/core';
import type { Label } from './results.ts';

const MAX_TEXT = 120;
const MAX_ATTRIBUTES = 8;

/** Cuts text to what a row can show. */
export function shorten(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}

/** The label of a tag. */
export function tagLabel(name: string, attributes: readonly { name: string; value: string }[]): Label {
  if (attributes.length === 0) return { name: shorten(name) };
  const shown = attributes.slice(0, MAX_ATTRIBUTES).map(({ name, value }) => [shorten(name), shorten(value)] as const);
  return { name: shorten(name), attributes: attributes.length > MAX_ATTRIBUTES ? [...shown, ['…', '']] : shown };
}

/** The label of an element. */
export function elementLabel({ name, attributes, namespace }: Element): Label {
  const label = tagLabel(name, attributes);
  if (namespace === 'http://www.w3.org/1999/xhtml') return label;
  return { ...label, namespace: namespace === 'http://www.w3.org/2000/svg' ? 'svg' : 'math' };
}
