import { type CompiledSelector, type Selector, toSelector } from '../../select/query.ts';
import { toHtml } from '../../serialize/html.ts';
import { escapeHtml } from '../../serialize/html-escape.ts';
import { VOID_ELEMENTS } from '../../standard/elements.ts';
import { HTML_NAMESPACE } from '../../standard/namespaces.ts';
import { createTextNode } from '../../tree/create.ts';
import { linkBefore, unlink, unlinkChildren } from '../../tree/links.ts';
import type { ChildNode, Element, ParentNode } from '../../tree/types.ts';
import { assertFunction, invalidResult } from '../arguments.ts';
import type { Transform } from '../run.ts';
import { contentOf, forEachMatch, joinTexts, unwrapNode } from '../walk.ts';

/** What `decide` may do with a node. */
export type Decision = 'keep' | 'drop' | 'unwrap' | 'escape' | 'empty';

function emptyNode(node: ChildNode): void {
  if (node.kind === 'element') unlinkChildren(contentOf(node));
  else if ('data' in node) node.data = '';
}

function escapeNode(node: ChildNode): void {
  if (node.kind === 'text') return;
  const parent = node.parent as ParentNode;
  linkBefore(parent, createTextNode(node.kind === 'element' ? startTagOf(node) : toHtml(node)), node);
  if (node.kind === 'element' && hasEndTag(node))
    linkBefore(parent, createTextNode(`</${node.name}>`), node.nextSibling);
  unwrapNode(node);
}

// The tag is only for reading, so it need not have names that could be serialized, and `&` can stay as it is.
function startTagOf({ name, attributes }: Element): string {
  return `<${name}${attributes.map(({ name, value }) => ` ${name}="${escapeHtml(value, /"/g)}"`).join('')}>`;
}

function hasEndTag(element: Element): boolean {
  if (element.location !== null) return element.location.endTag !== null;
  return element.namespace !== HTML_NAMESPACE || !VOID_ELEMENTS.has(element.name);
}

function reshape(selector: CompiledSelector | null, action: (node: ChildNode) => void): Transform {
  return (root) => {
    if (forEachMatch(root, selector, action)) joinTexts(root);
  };
}

/** Removes the matching elements with all that they hold. */
export function drop(selector: Selector): Transform {
  return reshape(toSelector('drop', selector), unlink);
}

/** Removes the matching elements, and leaves their children in their place. */
export function unwrap(selector: Selector): Transform {
  return reshape(toSelector('unwrap', selector), unwrapNode);
}

/** Turns the tags of the matching elements into text. Their children stay as they are. */
export function escapeTags(selector: Selector): Transform {
  return reshape(toSelector('escape', selector), escapeNode);
}

/** Removes all that the matching elements hold. */
export function empty(selector: Selector): Transform {
  return reshape(toSelector('empty', selector), emptyNode);
}

/** Calls `change` with each matching element. It may do anything to the tree. */
export function edit(selector: Selector, change: (element: Element) => void): Transform {
  const compiled = toSelector('edit', selector);
  assertFunction('edit', change);
  return reshape(compiled, (node) => {
    const result: unknown = change(node as Element);
    if (result instanceof Promise) throw invalidResult('edit', 'nothing, since transforms are synchronous', result);
  });
}

const ACTIONS = { keep: (): void => {}, drop: unlink, unwrap: unwrapNode, escape: escapeNode, empty: emptyNode };

/** Asks `choose` what to do with each matching element. No answer keeps it. */
export function decide(selector: Selector, choose: (element: Element) => Decision | undefined): Transform;
/** Asks `choose` what to do with every node, text and comments too. No answer keeps it. */
export function decide(choose: (node: ChildNode) => Decision | undefined): Transform;
export function decide(
  first: Selector | ((node: ChildNode) => Decision | undefined),
  second?: (element: Element) => Decision | undefined,
): Transform {
  const [selector, choose] = typeof first === 'function' ? [null, first] : [toSelector('decide', first), second];
  assertFunction('decide', choose);
  return reshape(selector, (node) => {
    const decision = choose?.(node as Element) ?? 'keep';
    if (!Object.hasOwn(ACTIONS, decision))
      throw invalidResult('decide', `one of ${Object.keys(ACTIONS).join(', ')}`, decision);
    if (node.parent !== null) ACTIONS[decision](node);
  });
}
