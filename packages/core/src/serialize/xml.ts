import { checkOptions } from '../options.ts';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../standard/namespaces.ts';
import { isPublicId, prefixOf } from '../standard/xml.ts';
import { assertNode, markupFirstChild, visit } from '../tree/traverse.ts';
import type { ChildNode, DocumentType, Element, Node } from '../tree/types.ts';
import { type Bindings, createAttributeWriter, type Shadowed } from './xml-tags.ts';
import { refuse, writeCharacters, writeEscaped, writeName } from './xml-text.ts';

/** The options of `toXml`. */
export interface XmlOptions {
  /** Indents the children of elements that hold no text. Mixed content stays as it is. */
  readonly pretty?: boolean;
  /** Starts with `<?xml version="1.0" encoding="UTF-8"?>`. */
  readonly declaration?: boolean;
  /** Replaces the characters that XML does not allow, where the default is to throw. */
  readonly replaceInvalid?: boolean;
}

/** An element, document or fragment whose children are being written. */
interface Frame {
  readonly endTag: string;
  /** The line break and indentation before each child. Empty if the children are written as they stand. */
  readonly lineStart: string;
  readonly shadowed: Shadowed;
}

/** Without a bound, the output would grow with the square of the depth. */
const MAX_INDENTATION = 200;

/** The XHTML elements between which a browser shows no white space. */
const XHTML_STRUCTURE = /^(head|body|meta|link|title|style|div|p|h\d|[uo]l|li|table|t(head|body|[rdh]))$/;

function holdsNoText(parent: Node, namespace?: string): boolean {
  if (parent.kind === 'element') {
    const textHolder = namespace === SVG_NAMESPACE ? 'text' : namespace === HTML_NAMESPACE && 'pre';
    if (parent.localName === textHolder || parent.getAttribute('xml:space') === 'preserve') return false;
  }
  let hasMarkup = false;
  for (let child = markupFirstChild(parent); child !== null; child = child.nextSibling) {
    const { kind } = child;
    if (kind === 'cdata' || kind === 'entity') return false;
    // White space with a line break in it is earlier indentation. A lone space separates words.
    if (kind === 'text' && !/^[ \t\r]*\n[ \t\r\n]*$/.test(child.data)) return false;
    if (kind === 'element' && namespace === HTML_NAMESPACE && !XHTML_STRUCTURE.test(child.name)) return false;
    hasMarkup ||= kind !== 'text';
  }
  return hasMarkup;
}

function writeDoctype({ name, publicId, systemId }: DocumentType): string {
  const quote = systemId.includes('"') ? "'" : '"';
  if (!isPublicId(publicId) || systemId.includes(quote)) refuse('character', 'the identifier', publicId + systemId);
  const keyword = publicId ? ` PUBLIC "${publicId}"` : systemId && ' SYSTEM';
  return `<!DOCTYPE ${writeName(name)}${keyword && `${keyword} ${quote}${systemId}${quote}`}>`;
}

/** Writes a node that is neither an element nor text. */
function writeLeaf(node: Exclude<ChildNode, { kind: 'element' | 'text' }>, replaceInvalid?: boolean): string {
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

/**
 * Writes a node and all below it as well-formed XML, or throws an error that names what XML cannot hold.
 * An element without a namespace takes the one in force where it stands.
 */
export function toXml(node: Node, options: XmlOptions = {}): string {
  assertNode('toXml', node);
  checkOptions('toXml', options, { pretty: 'boolean', declaration: 'boolean', replaceInvalid: 'boolean' });
  const { pretty, declaration, replaceInvalid } = options;
  const isDocument = declaration || node.kind === 'document';
  const scope: Bindings = new Map();
  const writeAttributes = createAttributeWriter(node, scope, replaceInvalid);
  const isList = node.kind === 'document' || node.kind === 'fragment';
  const top: Frame = { endTag: '', lineStart: pretty && (!isList || holdsNoText(node)) ? '\n' : '', shadowed: [] };
  const parents: Frame[] = [];
  let frame = top;
  let xml = '';
  let hasRoot = false;
  let doctype: DocumentType | undefined;

  function open(element: Element): void {
    const name = writeName(element.name, replaceInvalid);
    const shadowed: Shadowed = [];
    const isEmpty = markupFirstChild(element) === null;
    xml += `<${name}${writeAttributes(element, name, shadowed)}${isEmpty ? '/>' : '>'}`;
    const outer = frame.lineStart;
    const lineStart =
      outer && holdsNoText(element, scope.get(prefixOf(name))) ? `${outer}  `.slice(0, MAX_INDENTATION) : '';
    parents.push(frame);
    frame = { endTag: isEmpty ? '' : `${lineStart && outer}</${name}>`, lineStart, shadowed };
    hasRoot = true;
  }

  function isMisplaced(child: ChildNode): boolean {
    if (child.kind === 'doctype') return hasRoot || doctype !== undefined;
    if (!isDocument) return false;
    if (child.kind === 'entity')
      return frame === top || !(doctype?.systemId || /^(amp|lt|gt|quot|apos)$/.test(child.name));
    return (
      frame === top &&
      (child.kind === 'element'
        ? hasRoot
        : child.kind === 'cdata' || (child.kind === 'text' && /[^ \t\n]/.test(child.data)))
    );
  }

  visit(
    node,
    (current) => {
      if (current.kind === 'document' || current.kind === 'fragment') return;
      if (isMisplaced(current))
        refuse('structure', `at this place the ${current.kind}`, 'name' in current ? current.name : current.data);
      if (current.kind === 'text') {
        if (!frame.lineStart || current === node) xml += writeEscaped(current.data, replaceInvalid);
        return;
      }
      if (xml) xml += frame.lineStart;
      if (current.kind === 'element') open(current);
      else xml += writeCharacters(writeLeaf(current, replaceInvalid), replaceInvalid);
      if (current.kind === 'doctype') doctype = current;
    },
    (current) => {
      if (current.kind !== 'element') return;
      xml += frame.endTag;
      for (const [prefix, namespace] of frame.shadowed) scope.set(prefix, namespace);
      frame = parents.pop() as Frame;
    },
  );
  if (isDocument && !hasRoot) refuse('structure', 'a document without an element:', xml);
  return declaration ? `<?xml version="1.0" encoding="UTF-8"?>\n${xml}` : xml;
}
