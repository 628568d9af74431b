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

function declarationName(prefix: string): string {
  return prefix ? `xmlns:${prefix}` : 'xmlns';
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
  /** How each attribute starts that has been found to need no more checks. */
  const openings = new Map<string, string>();
  const around = new Map<string, string>();
  scope.set('xml', XML_NAMESPACE);

  /** The namespace that the ancestors of the root give a prefix, or an empty string. */
  function namespaceAround(prefix: string): string {
    let namespace: string | null | undefined = around.get(prefix);
    for (
      let parent = markupParent(root);
      namespace == null && parent?.kind === 'element';
      parent = markupParent(parent)
    ) {
      namespace = ownNamespace(parent, prefix) ?? parent.getAttribute(declarationName(prefix));
    }
    around.set(prefix, namespace ?? '');
    return namespace ?? '';
  }

  function declare(prefix: string, namespace: string, shadowed: Shadowed): string {
    if (!canBind(prefix, namespace)) refuse('namespace', `${declarationName(prefix)} to be`, namespace);
    shadowed.push([prefix, scope.get(prefix)]);
    scope.set(prefix, namespace);
    return ` ${declarationName(prefix)}="${writeEscaped(namespace, replaceInvalid, true)}"`;
  }

  function declareIfNeeded(element: Element, name: string, shadowed: Shadowed): string {
    const prefix = prefixOf(name);
    let namespace = ownNamespace(element, prefix) ?? scope.get(prefix) ?? namespaceAround(prefix);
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
    // Prefixes wait until all of the element's own declarations are known. Respelled names may clash as theirs can.
    const unsettled: string[] = [];
    for (let index = 0; index < list.length; index += 2) {
      const value = list[index + 1];
      let opening = openings.get(list[index]);
      if (!opening) {
        const name = writeName(list[index], replaceInvalid);
        if (isNamespaceDeclaration(name)) {
          attributes += declare(name.slice(6), ownNamespace(element, name.slice(6)) ?? value, shadowed);
          continue;
        }
        opening = ` ${name}="`;
        if (replaceInvalid || prefixOf(name)) unsettled.push(name);
        else openings.set(name, opening);
      }
      attributes += `${opening}${writeEscaped(value, replaceInvalid, true)}"`;
    }
    let declarations = declareIfNeeded(element, elementName, shadowed);
    let seen: Set<string> | undefined;
    for (const name of unsettled) {
      const prefix = prefixOf(name);
      if (prefix) declarations += declareIfNeeded(element, name, shadowed);
      const key = `${name.slice(prefix.length)} ${prefix && scope.get(prefix)}`;
      seen ??= new Set();
      if (seen.has(key)) refuse('name', 'a second attribute', name);
      seen.add(key);
    }
    return declarations + attributes;
  };
}
