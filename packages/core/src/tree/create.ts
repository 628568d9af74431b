import { invalidArgument, isRecord } from '../options.ts';
import { asciiLowercase } from '../standard/ascii.ts';
import { NO_ATTRIBUTES } from '../standard/attributes.ts';
import { HTML_NAMESPACE } from '../standard/namespaces.ts';
import { DataNode, ElementNode, expectString, NamedNode, RootNode } from './nodes.ts';
import type {
  CDATASection,
  Comment,
  Document,
  DocumentFragment,
  DocumentType,
  Element,
  EntityReference,
  ProcessingInstruction,
  RareData,
  Text,
} from './types.ts';

/** The rare data of an XML element that needs no other. */
export const XML_ELEMENT: RareData = { xml: true };

function withAttributes(element: Element, attributes: Readonly<Record<string, string>> | undefined): Element {
  if (attributes === undefined) return element;
  if (!isRecord(attributes)) throw invalidArgument(`<${element.name}>`, 'an object of attributes', attributes);
  element.attributes = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  return element;
}

/** Makes an HTML element. Names are lowercased, as the parser does. */
export function createElement(name: string, attributes?: Readonly<Record<string, string>>): Element {
  const lowercase = asciiLowercase(expectString('createElement', name));
  return withAttributes(new ElementNode(lowercase, HTML_NAMESPACE, NO_ATTRIBUTES), attributes);
}

/** Makes an element in any namespace, or in none. Names keep their case, and may have a prefix. */
export function createElementNS(
  namespace: string | null,
  name: string,
  attributes?: Readonly<Record<string, string>>,
): Element {
  const uri = namespace === null ? null : expectString('createElementNS', namespace) || null;
  const isPlainHtml = uri === HTML_NAMESPACE && !/[:A-Z]/.test(name);
  const rare = isPlainHtml ? null : XML_ELEMENT;
  return withAttributes(new ElementNode(expectString('createElementNS', name), uri, NO_ATTRIBUTES, rare), attributes);
}

/** Makes a text node. */
export function createTextNode(data: string): Text {
  return new DataNode('text', expectString('createTextNode', data));
}

/** Makes a comment. */
export function createComment(data: string): Comment {
  return new DataNode('comment', expectString('createComment', data));
}

/** Makes a CDATA section. HTML writes it as text. */
export function createCDATASection(data: string): CDATASection {
  return new DataNode('cdata', expectString('createCDATASection', data));
}

/** Makes a processing instruction, `<?target data?>`. */
export function createProcessingInstruction(target: string, data = ''): ProcessingInstruction {
  const caller = 'createProcessingInstruction';
  return new NamedNode('instruction', expectString(caller, target), expectString(caller, data));
}

/** Makes an entity reference, `&name;`. */
export function createEntityReference(name: string): EntityReference {
  return new NamedNode('entity', expectString('createEntityReference', name));
}

/** Makes a doctype. Without arguments it is HTML's. */
export function createDocumentType(name = 'html', publicId = '', systemId = ''): DocumentType {
  for (const part of [name, publicId, systemId]) expectString('createDocumentType', part);
  return new NamedNode('doctype', name, '', publicId, systemId);
}

/** Makes an empty document. */
export function createDocument(): Document {
  return new RootNode('document');
}

/** Makes an empty fragment. */
export function createDocumentFragment(): DocumentFragment {
  return new RootNode('fragment');
}
