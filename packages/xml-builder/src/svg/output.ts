import { type Node, SVG_NAMESPACE, toXml, type XmlOptions } from '@coppice/core';
import { isNode } from '../element.ts';
import { reject } from '../errors.ts';
import { percentEncode } from './references.ts';

/** The picture with its root in SVG's namespace, without which a viewer would show its markup. */
function asPicture(caller: string, node: Node): Node {
  if (!isNode(node)) reject(caller, 'an <svg> element', node);
  const root = node.kind === 'element' ? node : node.children[0];
  if (root?.localName !== 'svg' || (root.namespace ?? SVG_NAMESPACE) !== SVG_NAMESPACE) {
    reject(caller, 'an <svg> element', root ? `<${root.name}> in ${root.namespace ?? 'no namespace'}` : node.kind);
  }
  if (root.namespace !== null) return node;
  const copy = node.clone();
  (copy.kind === 'element' ? copy : copy.children[0]).namespace = SVG_NAMESPACE;
  return copy;
}

/** The text of an `.svg` file, with a declaration and a final line break. The options are those of `toXml`. */
export function toSvgFile(node: Node, options?: XmlOptions): string {
  return `${toXml(asPicture('toSvgFile', node), { declaration: true, ...options })}\n`;
}

/** A `data:` URL of a picture. It needs no further escaping in an attribute or in CSS's `url()`. */
export function toDataUrl(node: Node, options?: XmlOptions): string {
  const xml = toXml(asPicture('toDataUrl', node), options);
  return `data:image/svg+xml,${encodeURIComponent(xml).replace(/['()]/g, percentEncode)}`;
}
