import { HTML_NAMESPACE } from '../standard/namespaces.ts';
import type { Attribute } from '../tree/types.ts';
import { type NodeEvent, type NodeReader, startEvent } from './node-reader.ts';

/** A node of a browser, of jsdom, or of any other implementation of the DOM. */
export interface DomNode {
  readonly nodeType: number;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
}

/** What is read from nodes of one type or another. */
interface DomProperties extends DomNode {
  readonly prefix: string | null;
  readonly localName: string;
  readonly namespaceURI: string | null;
  readonly attributes: ArrayLike<{ name: string; value: string; namespaceURI?: string | null }>;
  readonly content?: DomNode;
  readonly innerHTML?: string;
  readonly textContent: string;
  readonly nodeName: string;
  readonly data: string;
  readonly publicId?: string;
  readonly systemId?: string;
}

const enum NodeType {
  Element = 1,
  Text = 3,
  CdataSection = 4,
  EntityReference = 5,
  ProcessingInstruction = 7,
  Comment = 8,
  DocumentType = 10,
}

/** Reads past named elements: on a form, `<input name="nextSibling">` hides the DOM's own property. */
function read<Key extends keyof DomProperties>(node: DomNode, key: Key): DomProperties[Key] {
  const hasNamedElements = /^(?:HTMLFormElement|\w*Document)$/.test(Reflect.get(node, Symbol.toStringTag) ?? '');
  return Reflect.get(hasNamedElements ? Object.getPrototypeOf(node) : node, key, node);
}

function isHtmlElement(node: DomNode, name: string): boolean {
  return read(node, 'localName') === name && read(node, 'namespaceURI') === HTML_NAMESPACE;
}

function elementEvent(node: DomNode): NodeEvent {
  const prefix = read(node, 'prefix');
  const name = (prefix ? `${prefix}:` : '') + read(node, 'localName');
  const attributes = Array.from(
    read(node, 'attributes'),
    ({ name, value, namespaceURI }): Attribute => ({ name, value, namespace: namespaceURI ?? null }),
  );
  // Only a document's own serializer tells whether scripting is on: then it leaves this text unescaped.
  const text = isHtmlElement(node, 'noscript') ? read(node, 'textContent') : '';
  const isRawNoscript = /[&<>\xa0]/.test(text) && text === read(node, 'innerHTML');
  return startEvent(name, read(node, 'namespaceURI') ?? null, attributes, isRawNoscript);
}

function eventOf(node: DomNode): NodeEvent | null {
  switch (read(node, 'nodeType')) {
    case NodeType.Element:
      return elementEvent(node);
    case NodeType.Text:
    case NodeType.CdataSection:
      return { kind: 'text', data: read(node, 'data') };
    case NodeType.EntityReference:
      return { kind: 'entity', name: read(node, 'nodeName') };
    case NodeType.ProcessingInstruction:
      return { kind: 'instruction', target: read(node, 'nodeName'), data: read(node, 'data') };
    case NodeType.Comment:
      return { kind: 'comment', data: read(node, 'data') };
    case NodeType.DocumentType: {
      const [publicId, systemId] = [read(node, 'publicId') ?? '', read(node, 'systemId') ?? ''];
      return { kind: 'doctype', name: read(node, 'nodeName'), publicId, systemId };
    }
    default:
      return null;
  }
}

/** Whether a value is a node of a DOM. */
export function isDomNode(value: unknown): value is DomNode {
  return typeof value === 'object' && value !== null && typeof read(value as DomNode, 'nodeType') === 'number';
}

/** Reads the nodes of a DOM. */
export const DOM_READER: NodeReader<DomNode> = {
  eventOf,
  firstChild: (node) => read((isHtmlElement(node, 'template') && read(node, 'content')) || node, 'firstChild') ?? null,
  nextSibling: (node) => read(node, 'nextSibling') ?? null,
};
