import type { Node } from '../../tree/types.ts';

/** The attribute that holds the URL of a link in HTML or SVG, or null if the node is no link. */
export function hrefName(node: Node): string | null {
  if (node.kind !== 'element' || (node.name !== 'a' && node.name !== 'area')) return null;
  return ['href', 'xlink:href'].find((name) => node.hasAttribute(name)) ?? null;
}
