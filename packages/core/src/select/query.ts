import { checkOptions, invalidArgument } from '../options.ts';
import { expectString } from '../tree/nodes.ts';
import { assertNode, isNode, nextSkippingChildren } from '../tree/traverse.ts';
import type { Comment, Element, Node } from '../tree/types.ts';
import { guarded, isCandidate } from './combinators.ts';
import { compile, type Program } from './compile.ts';
import { SELECTOR_OPTION_RULES, type SelectorOptions } from './options.ts';
import { CREDIT, createSearch, findAlong, type Search } from './search.ts';

/** Where to search: below a node, or below each node of a list. */
export type SelectorRoot = Node | Iterable<Node>;

/** What a selector can find: elements, and comments too if its text has `:comment`. */
export type Found<Source> = Source extends `${string}:comment${string}` ? Element | Comment : Element;

/** A selector that is ready to run. It holds nothing of any tree. */
export interface CompiledSelector<Match extends Node = Element> {
  /** The text that it was compiled from. */
  readonly source: string;
  /** The first match below `root`, or null. */
  first(root: SelectorRoot): Match | null;
  /** All matches below `root`, in document order. */
  all(root: SelectorRoot): Match[];
  /** Whether a node matches. */
  matches(node: Node): boolean;
  /** The node or its nearest ancestor that matches, or null. */
  closest(node: Node): Match | null;
}

/** A selector as text, or compiled. */
export type Selector = string | CompiledSelector;

function passes({ test, comments }: Program, node: Node, search: Search): boolean {
  search.credit = CREDIT;
  return isCandidate(node, comments) && test(node, search);
}

/** Adds the matches from `start` to the end of `top` to `found`, until that has `limit` nodes. */
function collect(program: Program, start: Node | null, top: Node, search: Search, found: Node[], limit: number): void {
  const { test, comments } = program;
  let node = start;
  while (node !== null) {
    let child: Node | null = null;
    if (node.kind === 'element') child = node.firstChild;
    if (isCandidate(node, comments)) {
      search.credit = CREDIT;
      if (test(node, search) && found.push(node) === limit) return;
    }
    node = child ?? node.nextSibling ?? nextSkippingChildren(node, top);
  }
}

function find(caller: string, program: Program, root: SelectorRoot, limit: number): Node[] {
  const found: Node[] = [];
  const topFor = (node: Node): Node => (program.reachesSiblings ? (node.parent ?? node) : node);
  if (isNode(root)) {
    const top = topFor(root);
    collect(program, top === root ? root.firstChild : root, top, createSearch(root), found, limit);
    return found;
  }
  if (typeof root !== 'object' || !root?.[Symbol.iterator])
    throw invalidArgument(caller, 'a node or a list of nodes', root);
  const roots = new Set(root);
  for (const node of roots) assertNode(caller, node);
  const search = createSearch(roots);
  const tops = new Set([...roots].map(topFor));
  const isTop = (node: Node): boolean => tops.has(node);
  for (const top of tops) {
    // A node inside another of the list is searched along with that one.
    if (found.length === limit || findAlong(top.parent, 'parent', isTop, search)) continue;
    search.quirks = null;
    collect(program, top.firstChild, top, search, found, limit);
  }
  return found;
}

class Compiled<Match extends Node> implements CompiledSelector<Match> {
  readonly source: string;
  readonly program: Program;
  readonly #limit: number;

  constructor(source: string, options: SelectorOptions) {
    this.source = source;
    this.program = compile(source, options);
    this.#limit = options.uniqueIds && this.program.hasId && !this.program.comments ? 1 : -1;
  }

  first(root: SelectorRoot): Match | null {
    return (find('querySelector', this.program, root, 1)[0] as Match) ?? null;
  }

  all(root: SelectorRoot): Match[] {
    return find('querySelectorAll', this.program, root, isNode(root) ? this.#limit : -1) as Match[];
  }

  matches(node: Node): boolean {
    assertNode('matches', node);
    return passes(this.program, node, createSearch(node));
  }

  closest(node: Node): Match | null {
    assertNode('closest', node);
    return findAlong(node, 'parent', guarded(this.program), createSearch(node)) as Match | null;
  }
}

const MAX_CACHED = 256;
const MAX_CACHED_LENGTH = 1000;
const cache = /* @__PURE__ */ new Map<string, Compiled<Element>>();

/** Checks a selector in the name of `caller`, and compiles it if it is text. */
export function toSelector(caller: string, selector: string | CompiledSelector<Node>): Compiled<Element> {
  if (selector instanceof Compiled) return selector;
  if (typeof selector !== 'string') throw invalidArgument(caller, 'a selector', selector);
  let compiled = cache.get(selector);
  if (compiled === undefined) {
    // The text is copied, because a slice of a page would keep the whole page alive.
    compiled = new Compiled(selector.length > MAX_CACHED_LENGTH ? selector : [...selector].join(''), {});
    if (selector.length > MAX_CACHED_LENGTH) return compiled;
    if (cache.size === MAX_CACHED) cache.delete(cache.keys().next().value as string);
    cache.set(compiled.source, compiled);
  }
  return compiled;
}

/**
 * Makes a test for many nodes of one tree, in which `root` is `:scope`. The test remembers what it learns of the
 * tree, which keeps it cheap at any depth, so it must not be used after an edit.
 */
export function createMatcher(selector: Selector, root: Node): (node: Node) => boolean {
  const { program } = toSelector('createMatcher', selector);
  const search = createSearch(root);
  return (node) => passes(program, node, search);
}

/** Compiles a selector, to run it many times or with options. Throws a `SelectorError` if it is not valid. */
export function compileSelector<Source extends string>(
  selector: Source,
  options?: SelectorOptions,
): CompiledSelector<Found<Source>> {
  checkOptions('compileSelector', options, SELECTOR_OPTION_RULES);
  return new Compiled(expectString('compileSelector', selector), options ?? {});
}

/** The first match below `root` in document order, or null. */
export function querySelector<Source extends string, Match extends Node = Found<Source>>(
  root: SelectorRoot,
  selector: Source | CompiledSelector<Match>,
): Match | null {
  return toSelector('querySelector', selector).first(root) as Node as Match | null;
}

/** All matches below `root`, in document order. */
export function querySelectorAll<Source extends string, Match extends Node = Found<Source>>(
  root: SelectorRoot,
  selector: Source | CompiledSelector<Match>,
): Match[] {
  return toSelector('querySelectorAll', selector).all(root) as Node[] as Match[];
}

/** Whether a node matches a selector. */
export function matches(node: Node, selector: string | CompiledSelector<Node>): boolean {
  return toSelector('matches', selector).matches(node);
}

/** The node itself or its nearest ancestor that matches a selector, or null. */
export function closest<Source extends string, Match extends Node = Found<Source>>(
  node: Node,
  selector: Source | CompiledSelector<Match>,
): Match | null {
  return toSelector('closest', selector).closest(node) as Node as Match | null;
}
