import { createMatcher, type Selector, toSelector } from '../../select/query.ts';
import { trimAsciiWhitespace, wordSet } from '../../standard/ascii.ts';
import { RAW_TEXT_ELEMENTS, VOID_ELEMENTS } from '../../standard/elements.ts';
import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../../standard/namespaces.ts';
import { BLOCK_ELEMENTS, INLINE_BOX_ELEMENTS, inlineStyle, PREFORMATTED_ELEMENTS } from '../../standard/rendering.ts';
import { createTextNode } from '../../tree/create.ts';
import { linkBefore, unlink } from '../../tree/links.ts';
import { markupParent } from '../../tree/traverse.ts';
import type { ChildNode, Element, Node, ParentNode } from '../../tree/types.ts';
import { checkStepOptions } from '../arguments.ts';
import type { Transform } from '../run.ts';
import { SCOPE_RULES, type ScopeOptions, toScope } from '../scope.ts';
import { joinTexts, nodesBelow } from '../walk.ts';

/** Removes comments, and processing instructions, which older browsers read as comments. */
export function dropComments(options?: ScopeOptions): Transform {
  checkStepOptions('dropComments', options, SCOPE_RULES);
  const scope = toScope('dropComments', options);
  return (root) => {
    for (const node of nodesBelow(root, scope))
      if (node.kind === 'comment' || node.kind === 'instruction') unlink(node);
    joinTexts(root);
  };
}

function keepsWhitespace(element: Element): boolean {
  return (
    PREFORMATTED_ELEMENTS.has(element.name) ||
    RAW_TEXT_ELEMENTS.has(element.name) ||
    element.rare?.rawText === true ||
    element.getAttribute('xml:space') === 'preserve' ||
    /^(?:pre|break-spaces)/.test(inlineStyle(element.attributeList, 'white-space') ?? '')
  );
}

/** Turns each run of whitespace in text into one space, except where a browser would show or run it as it stands. */
export function collapseWhitespace(options?: ScopeOptions): Transform {
  checkStepOptions('collapseWhitespace', options, SCOPE_RULES);
  const scope = toScope('collapseWhitespace', options, keepsWhitespace);
  return (root) => {
    joinTexts(root);
    for (const node of nodesBelow(root, scope)) {
      if (node.kind === 'text') node.data = node.data.replace(/[\t\n\f\r ]+/g, ' ');
    }
  };
}

/** Without these, a page would lose its frame, a script, a choice, or the alignment of a table's columns. */
const NEEDED_WHEN_EMPTY = /* @__PURE__ */ wordSet('body colgroup head html option script slot td th');

function isNeededWhenEmpty({ name, namespace }: Element): boolean {
  if (namespace === SVG_NAMESPACE || namespace === MATHML_NAMESPACE) return true;
  return (
    namespace !== null && (VOID_ELEMENTS.has(name) || INLINE_BOX_ELEMENTS.has(name) || NEEDED_WHEN_EMPTY.has(name))
  );
}

function isBlank(node: ChildNode): boolean {
  return node.kind === 'comment' || (node.kind === 'text' && trimAsciiWhitespace(node.data) === '');
}

/** Removes the matching elements that hold nothing but whitespace, comments and other elements that are removed. */
export function pruneEmpty(selector: Selector = '*'): Transform {
  const compiled = toSelector('pruneEmpty', selector);
  return (root) => {
    const matches = createMatcher(compiled, root);
    const filled = new Set<Node | null>();
    const pruned = new Set<Node | null>();
    // Backward, so that an element comes after all that it holds.
    for (const node of nodesBelow(root).reverse()) {
      if (node.kind === 'element' && !filled.has(node) && !isNeededWhenEmpty(node) && matches(node)) pruned.add(node);
      else if (!isBlank(node)) filled.add(markupParent(node));
    }
    for (const element of [...pruned].filter((node) => !pruned.has(markupParent(node as Node))) as Element[]) {
      // The space in `a<b> </b>c` is all that parts two words.
      if (!BLOCK_ELEMENTS.has(element.name) && element.textContent !== '') {
        linkBefore(element.parent as ParentNode, createTextNode(' '), element);
      }
      unlink(element);
    }
    joinTexts(root);
  };
}
