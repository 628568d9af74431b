import { CoppiceError } from '../errors.ts';
import { type Input, readInput } from '../input.ts';
import { checkOptions, describeValue } from '../options.ts';
import { trimAsciiWhitespace } from '../standard/ascii.ts';
import { createElement } from '../tree/create.ts';
import { moveChildren, unlinkChildren } from '../tree/links.ts';
import type { ChildNode, Document, DocumentFragment, Element } from '../tree/types.ts';
import { EventReader } from './event-reader.ts';
import { FRAGMENT_OPTION_RULES, type FragmentOptions } from './parse.ts';
import { parseTree } from './parse-tree.ts';
import type { ParseSettings } from './pipeline.ts';
import { readEvents } from './stream.ts';

/** How one element is parsed. */
export interface ParseElementOptions extends FragmentOptions {
  /** The name of a new element that takes all that was parsed, however many nodes that is. */
  wrapIn?: string;
}

/** How a list of nodes is parsed. */
export interface ParseNodesOptions extends FragmentOptions {
  /** If false, text other than whitespace before the first element is an error. Default: true. */
  allowLeadingText?: boolean;
}

function isVisibleText(node: { kind: string; data?: string }): boolean {
  return node.kind === 'text' && trimAsciiWhitespace(node.data as string) !== '';
}

/** Parses a fragment that stands alone, as a file does, so that a byte-order mark is none of its text. */
function parseAlone(caller: string, input: Input, options: FragmentOptions | undefined): DocumentFragment {
  const settings = { ...options, context: options?.context ?? 'template', dropsByteOrderMark: true };
  return parseTree(caller, input, settings) as DocumentFragment;
}

/** Parses markup that is one element. Whitespace and comments around it are dropped, and all else is an error. */
export function parseElement(input: Input, options?: ParseElementOptions): Element {
  checkOptions('parseElement', options, { ...FRAGMENT_OPTION_RULES, wrapIn: 'string' });
  const fragment = parseAlone('parseElement', input, options);
  if (options?.wrapIn !== undefined) {
    const wrapper = createElement(options.wrapIn);
    moveChildren(fragment, wrapper.content ?? wrapper);
    return wrapper;
  }
  const { children, childNodes } = fragment;
  const text = childNodes.find(isVisibleText);
  if (children.length !== 1 || text) {
    const found = text ? `the text ${describeValue(text.textContent)}` : `${children.length} elements`;
    const message = `parseElement: expected one element, but found ${found}. Name a parent in the option "wrapIn".`;
    throw new CoppiceError('not-one-element', message);
  }
  children[0].remove();
  return children[0];
}

/** Parses markup into a list of nodes that have no parent. */
export function parseNodes(input: Input, options?: ParseNodesOptions): ChildNode[] {
  checkOptions('parseNodes', options, { ...FRAGMENT_OPTION_RULES, allowLeadingText: 'boolean' });
  const fragment = parseAlone('parseNodes', input, options);
  const nodes = fragment.childNodes;
  const first = nodes.find((node) => node.kind === 'element' || isVisibleText(node));
  if (options?.allowLeadingText === false && first?.kind === 'text') {
    throw new CoppiceError('leading-text', `parseNodes: the markup starts with the text ${describeValue(first.data)}.`);
  }
  unlinkChildren(fragment);
  return nodes;
}

/** Whether markup is a whole document: past comments, it starts with a doctype, `html`, `head`, `body` or `frameset`. */
export function startsAsDocument(
  caller: string,
  input: Input,
  { encoding, fallbackEncoding }: ParseSettings = {},
): boolean {
  const reader = new EventReader(caller, { encoding, fallbackEncoding });
  for (const event of readEvents(reader, readInput(caller, input), true)) {
    if (event.kind === 'start') return /^(?:html|head|body|frameset)$/.test(event.name);
    if (event.kind === 'doctype' || event.kind === 'end' || isVisibleText(event)) return event.kind === 'doctype';
  }
  return false;
}

/** Parses a document if the markup starts as one, and else a fragment. The root's `kind` tells which. */
export function parseAuto(input: Input, options?: FragmentOptions): Document | DocumentFragment {
  checkOptions('parseAuto', options, FRAGMENT_OPTION_RULES);
  if (!startsAsDocument('parseAuto', input, options)) return parseAlone('parseAuto', input, options);
  return parseTree('parseAuto', input, { ...options, context: undefined });
}
