import { CoppiceError, type Element, HTML_NAMESPACE, MATHML_NAMESPACE, type Node, SVG_NAMESPACE } from '@coppice/core';
import { isNode } from './element.ts';
import { reject } from './errors.ts';

// Found through `globalThis`, so that the package's types also compile in a project without the DOM's.
type Global<Name extends string> = typeof globalThis extends Record<Name, { prototype: infer Type }> ? Type : never;
type DomDocument = Global<'Document'>;
type DomElement = Global<'Element'>;
type DomNode = Global<'Node'>;

const KNOWN_PREFIXES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['xlink', 'http://www.w3.org/1999/xlink'],
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
  ['xmlns', 'http://www.w3.org/2000/xmlns/'],
]);

/** The namespace that the prefix of a name is declared to have. Null if it has no prefix, or no declaration. */
function declaredNamespace(element: Element, name: string): string | null {
  if (name !== 'xmlns' && !name.includes(':')) return null;
  const [prefix] = name.split(':');
  let namespace = KNOWN_PREFIXES.get(prefix) ?? null;
  for (let node: Node | null = element; namespace === null && node?.kind === 'element'; node = node.parent) {
    namespace = node.name.startsWith(`${prefix}:`) && node.name !== node.localName ? node.namespace : null;
    namespace ??= node.getAttribute(`xmlns:${prefix}`);
  }
  return namespace;
}

/** The namespace in force for an element without one. In an HTML document, it is what the markup would give. */
function inheritedNamespace(element: Element, inherited: string | null, document: DomDocument): string | null {
  if (element.getAttribute('xmlns') === '') return null;
  if (document.contentType !== 'text/html') return inherited;
  const isInForeignObject = element.parent?.kind === 'element' && element.parent.name === 'foreignObject';
  if (inherited !== null && inherited !== HTML_NAMESPACE && !isInForeignObject) return inherited;
  if (element.name === 'svg') return SVG_NAMESPACE;
  return element.name === 'math' ? MATHML_NAMESPACE : HTML_NAMESPACE;
}

function copyElement(element: Element, inherited: string | null, document: DomDocument): DomElement {
  const { name, localName } = element;
  let copy: DomElement;
  if (!name.includes(':')) {
    copy = document.createElementNS(element.namespace ?? inheritedNamespace(element, inherited, document), name);
  } else {
    // In HTML a colon is part of the name: `x:script` must not turn into a script with a prefix.
    const namespace = name === localName ? null : (element.namespace ?? declaredNamespace(element, name));
    copy = namespace === null ? document.createElement(name) : document.createElementNS(namespace, name);
  }
  const followsHtml = element.namespace === HTML_NAMESPACE && name === localName;
  for (const attribute of element.attributes) {
    const namespace = attribute.namespace ?? (followsHtml ? null : declaredNamespace(element, attribute.name));
    if (namespace === null) copy.setAttribute(attribute.name, attribute.value);
    else copy.setAttributeNS(namespace, attribute.name, attribute.value);
  }
  return copy;
}

function copyNode(node: Node, inherited: string | null, document: DomDocument): DomNode {
  switch (node.kind) {
    case 'element':
      return copyElement(node, inherited, document);
    case 'document':
    case 'fragment':
      return document.createDocumentFragment();
    case 'text':
    case 'cdata':
      return document.createTextNode(node.data);
    case 'comment':
      return document.createComment(node.data);
    case 'instruction':
      return document.createProcessingInstruction(node.target, node.data);
    default:
      throw new CoppiceError('unsupported-node', `toDom: the ${node.kind} "${node.name}" has no place in a page.`);
  }
}

/**
 * Copies a node and all below it into DOM nodes of `document`, which is the page's unless another is given.
 * A document becomes a fragment without its doctype. Nothing is sanitized: scripts run once they are in the page.
 */
export function toDom(node: Element, document?: DomDocument): DomElement;
export function toDom(node: Node, document?: DomDocument): DomNode;
export function toDom(node: Node, document: DomDocument = globalThis.document): DomNode {
  if (!isNode(node)) reject('toDom', 'a node', node);
  if (typeof document?.createElementNS !== 'function')
    reject('toDom', 'a DOM document as its second argument', document);
  let outer = node.parent;
  while (outer?.kind === 'element' && (outer.namespace === null || outer.name.includes(':'))) outer = outer.parent;
  const outerNamespace = outer?.kind === 'element' ? outer.namespace : null;
  const result = copyNode(node, outerNamespace, document);
  const pending: [Node, DomNode, string | null][] = [[node, result, outerNamespace]];
  for (const [original, copy, around] of pending) {
    const { namespaceURI, prefix, localName } = copy as DomElement;
    const isElement = original.kind === 'element';
    const inherited = !isElement ? null : prefix ? (original.getAttribute('xmlns') ?? around) || null : namespaceURI;
    const isTemplate = localName === 'template' && namespaceURI === HTML_NAMESPACE;
    const target = isTemplate ? (copy as HTMLTemplateElement).content : copy;
    for (const child of ((isElement && original.content) || original).childNodes) {
      if (child.kind === 'doctype') continue;
      const childCopy = target.appendChild(copyNode(child, inherited, document));
      if (child.kind === 'element') pending.push([child, childCopy, inherited]);
    }
  }
  return result;
}
