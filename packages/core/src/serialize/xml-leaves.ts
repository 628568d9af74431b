import { isPublicId } from '../standard/xml.ts';
import type { ChildNode, DocumentType } from '../tree/types.ts';
import { refuse, writeName } from './xml-text.ts';

function writeDoctype({ name, publicId, systemId }: DocumentType): string {
  if (!isPublicId(publicId) || systemId.includes('"')) refuse('character', 'the identifier', publicId + systemId);
  const keyword = publicId ? ` PUBLIC "${publicId}"` : systemId && ' SYSTEM';
  return `<!DOCTYPE ${writeName(name)}${keyword && `${keyword} "${systemId}"`}>`;
}

/** Writes a node that is neither an element nor text. Its single characters are still to be checked. */
export function writeLeaf(node: Exclude<ChildNode, { kind: 'element' | 'text' }>, replaceInvalid?: boolean): string {
  const separate = (data: string, pattern: RegExp): string =>
    data.replace(pattern, (found) => (replaceInvalid ? `${found} ` : refuse('character', `the ${node.kind}`, data)));
  switch (node.kind) {
    case 'doctype':
      return writeDoctype(node);
    case 'entity':
      return `&${writeName(node.name)};`;
    case 'comment':
      return `<!--${separate(node.data, /-(?=-|$)/g)}-->`;
    case 'cdata':
      return `<![CDATA[${node.data.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[')}]]>`;
    case 'instruction':
      if (/^xml$|:/i.test(node.target)) refuse('name', 'the target', node.target);
      return `<?${writeName(node.target, replaceInvalid)}${node.data && ' '}${separate(node.data, /\?(?=>)/g)}?>`;
  }
}
