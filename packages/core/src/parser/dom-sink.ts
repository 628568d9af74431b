import { invalidArgument } from '../options.ts';
import type { AttributeList } from '../standard/attributes.ts';
import { foreignAttributeNamespace, HTML_NAMESPACE, SVG_NAMESPACE } from '../standard/namespaces.ts';
import type { TreeSink } from './tree-sink.ts';

const TEXT_NODE = 3;

/** Has the document's own parser make an element, as it takes names that `createElement` and `setAttribute` refuse. */
function parseElement(document: Document, startTag: string, namespace: string): Element {
  const template = document.createElement('template');
  const isHtml = namespace === HTML_NAMESPACE;
  template.innerHTML = (isHtml ? '' : namespace === SVG_NAMESPACE ? '<svg>' : '<math>') + startTag;
  const { firstChild } = template.content;
  return document.adoptNode((isHtml ? firstChild : firstChild?.firstChild) as Element);
}

function createElement(document: Document, name: string, namespace: string): Element {
  // A script that a parser made for `innerHTML` never runs.
  const isPlain = name !== 'script' && /^[a-z][\w.-]*$/i.test(name);
  return isPlain ? document.createElementNS(namespace, name) : parseElement(document, `<${name}>`, namespace);
}

function setAttributes(document: Document, element: Element, attributes: AttributeList): void {
  const isHtml = element.namespaceURI === HTML_NAMESPACE;
  for (let index = 0; index < attributes.length; index += 2) {
    const name = attributes[index];
    const value = attributes[index + 1];
    const namespace = isHtml ? null : foreignAttributeNamespace(name);
    if (namespace !== null) element.setAttributeNS(namespace, name, value);
    else if (/^[a-z_][\w.:-]*$/i.test(name)) element.setAttribute(name, value);
    else {
      const holder = parseElement(document, `<i ${name}>`, HTML_NAMESPACE);
      element.setAttributeNode(Object.assign(holder.removeAttributeNode(holder.attributes[0]), { value }));
    }
  }
}

/**
 * Makes a tree sink that builds real DOM nodes in an HTML document. Parsing a document replaces that one's children.
 * Scripts are made so that they do not run, but all else is as live as the document is: this is no sanitizer.
 */
export function createDomSink(document: Document): TreeSink<Node> {
  if (typeof document?.createElementNS !== 'function')
    throw invalidArgument('createDomSink', 'a DOM document', document);
  // A form's controls, and a document's named elements, can hide the properties of the form or document.
  const nodePrototype: Node = Object.getPrototypeOf(document.createDocumentFragment());
  const read = <Key extends keyof Node>(node: Node, key: Key): Node[Key] => Reflect.get(nodePrototype, key, node);
  const insert = (parent: Node, node: Node, reference: Node | null): void => {
    nodePrototype.insertBefore.call(parent, node, reference);
  };
  const remove = (node: Node): void => {
    const parent = read(node, 'parentNode');
    if (parent !== null) nodePrototype.removeChild.call(parent, node);
  };
  const removeChildren = (parent: Node): void => {
    for (const child of [...read(parent, 'childNodes')]) remove(child);
  };
  const moveChildren = (from: Node, to: Node): void => {
    for (const child of [...read(from, 'childNodes')]) insert(to, child, null);
  };
  // An empty document of the same window makes the nodes, since no element can hide its methods.
  const factory = document.implementation.createHTMLDocument();
  const insertText = (parent: Node, text: string, reference: Node | null): void => {
    const previous = reference === null ? read(parent, 'lastChild') : read(reference, 'previousSibling');
    if (previous !== null && read(previous, 'nodeType') === TEXT_NODE) (previous as Text).appendData(text);
    else insert(parent, factory.createTextNode(text), reference);
  };

  return {
    createRoot(kind) {
      if (kind === 'fragment') return document.createDocumentFragment();
      removeChildren(document);
      return document;
    },
    createElement(name, namespace, attributes) {
      const element = createElement(factory, name, namespace);
      setAttributes(factory, element, attributes);
      return element;
    },
    createComment: (data) => factory.createComment(data),
    createInstruction: (target, data) => factory.createProcessingInstruction(target, data),
    createDoctype: (name, publicId, systemId) => factory.implementation.createDocumentType(name, publicId, systemId),
    templateContent: (template) => (template as HTMLTemplateElement).content,
    append: (parent, node) => insert(parent, node, null),
    appendText: (parent, text) => insertText(parent, text, null),
    insertBefore: (reference, node) => insert(read(reference, 'parentNode') as Node, node, reference),
    insertTextBefore: (reference, text) => insertText(read(reference, 'parentNode') as Node, text, reference),
    hasParent: (node) => read(node, 'parentNode') !== null,
    remove,
    moveChildren,
    addAttributes: (element, attributes) => setAttributes(factory, element as Element, attributes),
    copyChildren(from, to) {
      const copy = from.cloneNode(true);
      removeChildren(to);
      moveChildren(copy, to);
    },
  };
}
