import { XLINK_NAMESPACE, XML_NAMESPACE } from '../standard/namespaces.ts';
import { canBind, isNamespaceDeclaration, prefixOf } from '../standard/xml.ts';
import { markupParent } from '../tree/traverse.ts';
import type { Element, Node } from '../tree/types.ts';
import { refuse, writeEscaped, writeName } from './xml-text.ts';

/** Namespaces by prefix. The default namespace has the empty prefix. */
export type Bindings = Map<string, string | undefined>;

/** What a start tag has rebound, with the earlier values, for its end tag to put back. */
export type Shadowed = [prefix: string, namespace: string | undefined][];

/** The namespace that the tree itself gives a prefix on an element. It wins over any `xmlns` attribute. */
function ownNamespace({ name, namespace, rare }: Element, prefix: string): string | undefined {
  // To the HTML parser a colon is part of a name, and `xlink:` needs no declaration.
  if (namespace && prefix === (rare?.xml ? prefixOf(name) : '')) return namespace;
  return !rare?.xml && prefix === 'xlink' ? XLINK_NAMESPACE : rare?.prefixes?.get(prefix);
}

/** The bindings that the ancestors of a node give it. */
function bindingsAround(node: Node): Bindings {
  const bindings: Bindings = new Map();
  for (let parent = markupParent(node); parent?.kind === 'element'; parent = markupParent(parent)) {
    const element = parent;
    const note = (prefix: string, declared?: string): unknown =>
      bindings.set(prefix, bindings.get(prefix) ?? ownNamespace(element, prefix) ?? declared);
    for (const { name, value } of element.attributes) if (isNamespaceDeclaration(name)) note(name.slice(6), value);
    note(prefixOf(element.name));
  }
  return bindings;
}

/**
 * Makes the function that writes the attributes of the elements under `root`, after any declarations that they lack.
 * It keeps `scope` at what the output has declared.
 */
export function createAttributeWriter(
  root: Node,
  scope: Bindings,
  replaceInvalid: boolean | undefined,
): (element: Element, name: string, shadowed: Shadowed) => string {
  const around = bindingsAround(root);
  scope.set('xml', XML_NAMESPACE);

  const writeAttribute = (name: string, value: string): string =>
    ` ${name}="${writeEscaped(value, replaceInvalid, true)}"`;

  function declare(prefix: string, namespace: string, shadowed: Shadowed): string {
    const name = prefix ? `xmlns:${prefix}` : 'xmlns';
    if (!canBind(prefix, namespace)) refuse('namespace', `${name} to be`, namespace);
    shadowed.push([prefix, scope.get(prefix)]);
    scope.set(prefix, namespace);
    return writeAttribute(name, namespace);
  }

  function declareIfNeeded(element: Element, name: string, shadowed: Shadowed): string {
    const prefix = prefixOf(name);
    let namespace = ownNamespace(element, prefix) ?? scope.get(prefix) ?? around.get(prefix) ?? '';
    if (prefix && !namespace) {
      if (prefix === 'xlink') namespace = XLINK_NAMESPACE;
      else if (element.rare?.xml) refuse('namespace', 'the undeclared prefix of', name);
      // HTML asks for no declarations, so the prefix gets a namespace that means nothing.
      else namespace = `urn:undeclared:${prefix}`;
    }
    return namespace === (scope.get(prefix) ?? '') ? '' : declare(prefix, namespace, shadowed);
  }

  return (element, elementName, shadowed) => {
    const list = element.attributeList;
    let attributes = '';
    let mayClash = false;
    for (let index = 0; index < list.length; index += 2) {
      const name = writeName(list[index], replaceInvalid);
      const value = list[index + 1];
      if (isNamespaceDeclaration(name)) {
        attributes += declare(name.slice(6), ownNamespace(element, name.slice(6)) ?? value, shadowed);
      } else {
        attributes += writeAttribute(name, value);
        mayClash ||= name !== list[index] || name.includes(':');
      }
    }
    let declarations = declareIfNeeded(element, elementName, shadowed);
    if (mayClash) {
      const seen = new Set<string>();
      for (let index = 0; index < list.length; index += 2) {
        const name = writeName(list[index], replaceInvalid);
        const prefix = isNamespaceDeclaration(name) ? '' : prefixOf(name);
        if (prefix) declarations += declareIfNeeded(element, name, shadowed);
        const key = prefix ? `${name.slice(prefix.length)} ${scope.get(prefix)}` : name;
        if (seen.has(key)) refuse('name', 'a second attribute', name);
        seen.add(key);
      }
    }
    return declarations + attributes;
  };
}
