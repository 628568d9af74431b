import { HTML_NAMESPACE, SVG_NAMESPACE } from '../standard/namespaces.ts';
import { BLOCK_ELEMENTS, HIDDEN_ELEMENTS } from '../standard/rendering.ts';
import { markupFirstChild, markupParent } from '../tree/traverse.ts';
import type { Element, Node } from '../tree/types.ts';
import { tagOf } from './html-names.ts';
import { htmlName, type Layout } from './html-tree.ts';
import { Effect, readStyleEffects } from './style-effects.ts';

// A browser drops whitespace at the start and the end of a line. So whitespace is free to change in each gap between
// children that has a block, or the edge of one, as its nearest neighbour on either side.

const enum Role {
  Inline,
  Block,
  /** It neither fills a line nor ends one. */
  Unseen,
}

/** An element, document or fragment whose children are still to be laid out. */
interface Container {
  /** The level of indentation of the line that it starts on. */
  readonly level: number;
  readonly effects: number;
  readonly isInSvg: boolean;
}

/** Without a bound, the output would grow with the square of the depth. */
const MAX_LEVEL = 100;

function isBlank(node: Node): boolean {
  return node.kind === 'text' && !/[^\t\n ]/.test(node.data);
}

function keepsWhitespace(element: Element, effects: number): boolean {
  const { key, holdsText } = tagOf(htmlName(element));
  return holdsText || (effects & Effect.Preformatted) > 0 || /^(?:pre|listing|math|text|desc|foreignobject)$/.test(key);
}

/** Plans the whitespace of `root`, or with `inner` of its content, starting at `baseLevel`. */
export function prettyLayout(root: Node, inner: boolean, baseLevel: number, indentSize: number): Layout {
  const effectsOf = readStyleEffects(root);
  const containers = new Map<Node, Container>();
  const ahead = new Map<Node, string>();
  const aheadOfEnd = new Map<Node, string>();
  const indentation = (level: number): string => ' '.repeat(Math.min(level, baseLevel + MAX_LEVEL) * indentSize);

  function roleOf(node: Node, effects: number, parentName: string, isInSvg: boolean): Role {
    if (node.kind === 'text' || node.kind === 'cdata' || node.kind === 'entity') {
      return isBlank(node) ? Role.Unseen : Role.Inline;
    }
    if (node.kind !== 'element') return Role.Unseen;
    // A parser moves whitespace that follows these two into the body.
    if (node.name === 'html' || (node.name === 'body' && effects & ~Effect.OutOfFlow)) return Role.Inline;
    if (isInSvg || parentName === 'head' || parentName === 'html') return Role.Block;
    if (effects & Effect.Inline || (node.namespace ?? HTML_NAMESPACE) !== HTML_NAMESPACE) return Role.Inline;
    if (HIDDEN_ELEMENTS.has(node.name)) return Role.Unseen;
    return !BLOCK_ELEMENTS.has(node.name) ? Role.Inline : effects & Effect.OutOfFlow ? Role.Unseen : Role.Block;
  }

  function layOut(parent: Node, { level, effects, isInSvg }: Container): void {
    const name = parent.kind === 'element' ? parent.name : '';
    const children: Node[] = [];
    for (let child = markupFirstChild(parent); child !== null; child = child.nextSibling) children.push(child);
    const childEffects = children.map((child) => (child.kind === 'element' ? effectsOf(child) : 0));
    const roles = children.map((child, index) => roleOf(child, childEffects[index], name, isInSvg));
    const isBlock = BLOCK_ELEMENTS.has(name) && !(effects & (Effect.Inline | Effect.Decorated));
    const isStructure = parent.kind === 'document' || name === 'html' || name === 'head';
    // Whitespace that is all the content decides whether `:empty` matches.
    const hasContent = name === 'body' || children.some((child) => child.kind !== 'comment' && !isBlank(child));
    const hasFreeEdges = isStructure || (hasContent && (isBlock || isInSvg));

    // Gap n is ahead of child n.
    const isFree = [hasFreeEdges];
    for (const role of roles) isFree.push(role === Role.Unseen ? isFree[isFree.length - 1] : role === Role.Block);
    for (let index = roles.length, isAtBlock = hasFreeEdges && !isStructure; index >= 0; index--) {
      if (index < roles.length && roles[index] !== Role.Unseen) isAtBlock = roles[index] === Role.Block;
      isFree[index] ||= isAtBlock;
    }

    const isBroken =
      isStructure ||
      roles.includes(Role.Block) ||
      (!roles.includes(Role.Inline) && children.some((child) => child.kind === 'element'));
    const hasTags = name !== '' && !(inner && parent === root);
    const childLevel = hasTags && (isBroken || isBlock) ? level + 1 : level;
    const lineStart = `\n${indentation(childLevel)}`;
    let isFirst = true;
    children.forEach((child, index) => {
      let text = '';
      if (child.kind === 'text') {
        text = child.data.replace(/[\t\n ]+/g, (run, at: number, data: string) => {
          if ((at === 0 && isFree[index]) || (at + run.length === data.length && isFree[index + 1])) return '';
          return run.includes('\n') ? lineStart : run;
        });
      }
      if (!isBlank(child)) {
        if (hasTags || !isFirst) text = isBroken && isFree[index] ? lineStart + text : text;
        else if (isFree[index]) text = indentation(level) + text;
        isFirst = false;
      }
      ahead.set(child, child.kind === 'cdata' ? text + child.data : text);
      if (child.kind === 'element') plan(child, childLevel, childEffects[index], isInSvg);
    });
    if (hasTags && isBroken && !isFirst && isFree[roles.length]) aheadOfEnd.set(parent, `\n${indentation(level)}`);
  }

  function plan(element: Element, level: number, effects: number, isParentInSvg: boolean): void {
    const isInSvg = isParentInSvg || element.name === 'svg' || element.namespace === SVG_NAMESPACE;
    if (!keepsWhitespace(element, effects)) containers.set(element, { level, effects, isInSvg });
  }

  let outer = markupParent(root);
  while (outer?.kind === 'element' && !keepsWhitespace(outer, effectsOf(outer))) outer = markupParent(outer);
  if (outer?.kind !== 'element') {
    if (root.kind === 'element') plan(root, baseLevel, effectsOf(root), false);
    else containers.set(root, { level: baseLevel, effects: 0, isInSvg: false });
    if (root.kind === 'element' && !inner) ahead.set(root, indentation(baseLevel));
  }

  return {
    enter(node: Node): string {
      const container = containers.get(node);
      if (container) layOut(node, container);
      return ahead.get(node) ?? (node.kind === 'text' || node.kind === 'cdata' ? node.data : '');
    },
    leave: (element) => aheadOfEnd.get(element) ?? '',
  };
}
