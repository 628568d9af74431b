import { LimitError } from '../errors.ts';
import { checkDepth } from '../input.ts';
import { skipAsciiWhitespace } from '../standard/ascii.ts';
import { type AttributeList, NO_ATTRIBUTES } from '../standard/attributes.ts';
import { HTML_NAMESPACE } from '../standard/namespaces.ts';
import type { ParseErrorCode } from '../standard/parse-errors.ts';
import { Category, type Name, TAGS, Tag } from '../standard/tags.ts';
import type { Content, Scanner } from '../tokenizer/scanner.ts';
import { FormattingList } from './formatting-list.ts';
import { Mode } from './mode.ts';
import { Context, type Handle, OpenElement, OpenElements } from './open-elements.ts';
import type { Limits } from './options.ts';
import type { TreeSink } from './tree-sink.ts';

/** Is told how the tokens and the elements belong together. */
export interface Locator {
  /** The current start tag has made `element`. */
  opened(element: Handle): void;
  /** As `opened`, for an element that is to be pushed. It has `closed` called when that leaves the stack. */
  track(element: OpenElement): void;
  /** `element` has ended, at the current token. */
  closed(element: Handle): void;
  /** The current token is an end tag. */
  readEndTag(name: string): void;
  /** The current token is text, of which the sink may get a part at a time. */
  readText(text: string): void;
}

/** What stays the same during a parse. */
export interface BuilderSettings {
  readonly scanner: Scanner;
  readonly sink: TreeSink<Handle>;
  readonly root: Handle;
  readonly scripting: boolean;
  readonly srcdoc: boolean;
  readonly limits: Required<Limits>;
  readonly locator: Locator | null;
}

/** Lets a short input make as many nodes as one of this length, so that only a long blow-up is refused. */
const FREE_CHARACTERS = 250_000;

/**
 * The state of tree construction, and the steps that the insertion modes share.
 * https://html.spec.whatwg.org/multipage/parsing.html#creating-and-inserting-nodes
 */
export class BuilderState {
  readonly scanner: Scanner;
  readonly sink: TreeSink<Handle>;
  readonly scripting: boolean;
  readonly srcdoc: boolean;
  readonly locator: Locator | null;
  readonly stack: OpenElements;
  readonly formatting: FormattingList = new FormattingList();
  readonly templateModes: Mode[] = [];
  mode: Mode = Mode.Initial;
  modeBeforeText: Mode = Mode.InBody;
  /** The tag of a fragment's context element, or null for a document. */
  contextTag: Tag | null = null;
  head: OpenElement | null = null;
  form: OpenElement | null = null;
  isQuirks = false;
  framesetOk = true;
  /** Whether the end of the body has been met, and its open elements reported. */
  hasEndedBody = false;
  fosterParenting = false;
  /** Whether a line feed at the start of the next token is dropped. */
  dropsNewline = false;
  /** Whether the current start tag ends in `/>`, and nothing has allowed that yet. */
  selfClosing = false;
  nodeCount = 0;
  onMeta: ((attributes: AttributeList) => void) | null = null;
  onScript: ((script: Handle) => void) | null = null;
  readonly #limits: Required<Limits>;
  #nodeAllowance = 0;
  #attributeNames: Map<OpenElement, Set<string>> | null = null;

  constructor(settings: BuilderSettings) {
    this.scanner = settings.scanner;
    this.sink = settings.sink;
    this.scripting = settings.scripting;
    this.srcdoc = settings.srcdoc;
    this.locator = settings.locator;
    this.#limits = settings.limits;
    this.stack = new OpenElements(settings.root);
  }

  /** Reports an error at the current token, past any whitespace that it starts with. */
  error(code: ParseErrorCode, name?: Name): void {
    const { scanner } = this;
    if (scanner.errors === null) return;
    const start = skipAsciiWhitespace(scanner.text, scanner.tokenStart);
    scanner.error(code, start, name?.text, scanner.position);
  }

  /** Counts nodes against the limit. */
  countNodes(count: number): void {
    this.nodeCount += count;
    if (this.nodeCount <= this.#nodeAllowance) return;
    const ratio = this.#limits.maxNodesPerCharacter;
    this.#nodeAllowance = ratio * (FREE_CHARACTERS + this.scanner.base + this.scanner.position);
    if (this.nodeCount <= this.#nodeAllowance) return;
    throw new LimitError('The markup makes too many nodes for its length', 'limits.maxNodesPerCharacter', ratio);
  }

  createElement(name: string, namespace: string, attributes: AttributeList): Handle {
    this.countNodes(1);
    return this.sink.createElement(name, namespace, attributes);
  }

  /** Makes a formatting element anew. Its attributes count too, since they multiply with it in any output. */
  copyElement({ name, attributes }: OpenElement): OpenElement {
    this.countNodes(attributes.reduce((size, text) => size + 8 + text.length, 0) >> 4);
    const handle = this.createElement(name.text, HTML_NAMESPACE, attributes);
    return new OpenElement(handle, name, attributes, Context.Html, 0);
  }

  /** Puts a node at the appropriate place for inserting a node. */
  insertNode(node: Handle, target: OpenElement = this.stack.current): void {
    if (!this.fosterParenting || !(target.categories & Category.Fosters))
      return this.sink.append(target.container, node);
    const place = this.#fosterPlace();
    if (place.tag === Tag.Table) this.sink.insertBefore(place.handle, node);
    else this.sink.append(place.container, node);
  }

  insertText(text: string): void {
    const target = this.stack.current;
    if (!this.fosterParenting || !(target.categories & Category.Fosters)) {
      return this.sink.appendText(target.container, text);
    }
    const place = this.#fosterPlace();
    if (place.tag === Tag.Table) this.sink.insertTextBefore(place.handle, text);
    else this.sink.appendText(place.container, text);
  }

  /** Inserts an element and makes it the current node. */
  open(element: OpenElement): OpenElement {
    checkDepth(this.stack.depth + 1, this.#limits.maxDepth);
    this.insertNode(element.handle);
    this.stack.push(element);
    return element;
  }

  /** Opens an HTML element for the current start tag. */
  openTag(name: Name, attributes: AttributeList): OpenElement {
    const handle = this.createElement(name.text, HTML_NAMESPACE, attributes);
    const element = new OpenElement(handle, name, attributes, Context.Html, name.categories);
    this.locator?.track(element);
    return this.open(element);
  }

  /** Opens an HTML element that the source has no start tag for. */
  openImplied(tag: Tag): OpenElement {
    const name = TAGS[tag];
    const handle = this.createElement(name.text, HTML_NAMESPACE, NO_ATTRIBUTES);
    return this.open(new OpenElement(handle, name, NO_ATTRIBUTES, Context.Html, name.categories));
  }

  /** Inserts an HTML element that has no content, for the current start tag. */
  insertVoid(name: Name, attributes: AttributeList): void {
    const handle = this.createElement(name.text, HTML_NAMESPACE, attributes);
    this.locator?.opened(handle);
    this.insertNode(handle);
    this.selfClosing = false;
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#parsing-elements-that-contain-only-text */
  openTextElement(name: Name, attributes: AttributeList, content: Content): void {
    this.openTag(name, attributes);
    this.scanner.content = content;
    this.scanner.rawTextName = name.text;
    this.modeBeforeText = this.mode;
    this.mode = Mode.Text;
  }

  /** Gives `html` or `body` those attributes of a repeated start tag that it lacks. */
  mergeAttributes(element: OpenElement, attributes: AttributeList): void {
    this.#attributeNames ??= new Map();
    const names =
      this.#attributeNames.get(element) ?? new Set(element.attributes.filter((_, index) => index % 2 === 0));
    this.#attributeNames.set(element, names);
    const added = attributes.filter((_, index) => !names.has(attributes[index & ~1]));
    for (let index = 0; index < added.length; index += 2) names.add(added[index]);
    if (added.length > 0) this.sink.addAttributes(element.handle, added);
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#reconstruct-the-active-formatting-elements */
  reconstructFormatting(): void {
    const { last } = this.formatting;
    if (last !== null && !last.element.isOpen) this.#reopenFormatting();
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#generate-implied-end-tags */
  generateImpliedEndTags(except: Tag = Tag.Other): void {
    const { stack } = this;
    while (stack.current.categories & Category.ImpliedEnd && stack.current.tag !== except) stack.pop();
  }

  /** Closes `element` and all in it, and reports any of those that need an end tag. */
  closeElement(element: OpenElement): void {
    const { stack } = this;
    if (stack.current !== element) {
      this.generateImpliedEndTags(element.tag);
      if (stack.current !== element) this.error('unclosed-element', stack.current.name);
    }
    stack.popThrough(element);
  }

  /** Closes the `p` that is in button scope, if there is one. */
  closeParagraph(): void {
    const paragraph = this.stack.inButtonScope(Tag.P);
    if (paragraph !== null) this.closeElement(paragraph);
  }

  /** Whether new elements are part of a template's content. */
  isInTemplate(): boolean {
    return this.stack.top(Tag.Template) !== null;
  }

  #reopenFormatting(): void {
    for (let entry = this.formatting.firstClosed(); entry !== null; entry = entry.next) {
      this.formatting.replace(entry, this.open(this.copyElement(entry.element)));
    }
  }

  /**
   * The table to put a node before, or the element to append it to.
   * https://html.spec.whatwg.org/multipage/parsing.html#foster-parent
   */
  #fosterPlace(): OpenElement {
    const place = this.stack.topOf(Tag.Table, Tag.Template, Tag.Html);
    return place.tag === Tag.Table && !this.sink.hasParent(place.handle) ? place.below : place;
  }
}
