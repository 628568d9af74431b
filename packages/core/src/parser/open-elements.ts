import { type AttributeList, NO_ATTRIBUTES } from '../standard/attributes.ts';
import { Category, type Name, TAGS, Tag } from '../standard/tags.ts';

/** A node as the sink knows it. */
export type Handle = unknown;

/** Which rules read the content of an element. */
export const enum Context {
  Html,
  /** An SVG or MathML element whose content is HTML. */
  HtmlIntegration,
  MathTextIntegration,
  AnnotationXml,
  Math,
  Svg,
}

/** An entry of the stack. It stays valid after it has left the stack, and then says so. */
export class OpenElement {
  declare handle: Handle;
  /** Where children go: the element, or a template's content. */
  declare container: Handle;
  declare readonly name: Name;
  /** `Tag.Other` for every SVG and MathML element. */
  declare readonly tag: Tag;
  declare readonly categories: number;
  declare attributes: AttributeList;
  declare context: Context;
  declare isOpen: boolean;
  /** Rises from the root to the current node, with gaps. */
  declare order: number;
  declare below: OpenElement;
  declare above: OpenElement | null;
  /** The neighbours among the open elements of the same name. */
  declare sameBelow: OpenElement | null;
  declare sameAbove: OpenElement | null;
  /** The order of the nearest scope boundary at or below this entry. */
  declare scopeFloor: number;
  /** The nearest such elements at or below this entry, when it was pushed. */
  declare special: OpenElement;
  declare itemBoundary: OpenElement;
  declare html: OpenElement;
  /** A formatting element's entry in the formatting list, or what a `select` has selected. */
  declare record: object | null;
  declare onClose: (() => void) | null;

  constructor(handle: Handle, name: Name, attributes: AttributeList, context: Context, categories: number) {
    this.handle = handle;
    this.container = handle;
    this.name = name;
    this.tag = context === Context.Html ? name.tag : Tag.Other;
    this.categories = categories;
    this.attributes = attributes;
    this.context = context;
    this.isOpen = true;
    this.order = 0;
    this.below = this;
    this.above = null;
    this.sameBelow = null;
    this.sameAbove = null;
    this.scopeFloor = 0;
    this.special = this;
    this.itemBoundary = this;
    this.html = this;
    this.record = null;
    this.onClose = null;
  }

  /** Adds to what is called when the element leaves the stack. */
  whenClosed(listener: () => void): void {
    const earlier = this.onClose;
    const both = (): void => {
      earlier?.();
      listener();
    };
    // A function written straight into a property is taken by V8 to be long-lived, and would keep the tree alive.
    this.onClose = earlier === null ? listener : both;
  }
}

const NO_TOPS: readonly (OpenElement | null)[] = /* @__PURE__ */ Array.from({ length: Tag.Count }, () => null);

/**
 * The stack of open elements, as a linked list. Every question about it and every edit takes constant time.
 * https://html.spec.whatwg.org/multipage/parsing.html#the-stack-of-open-elements
 */
export class OpenElements {
  /** Stands for the document, below `html`. It is never popped. */
  readonly bottom: OpenElement;
  current: OpenElement;
  depth = 0;
  /** The topmost open element of each name: known HTML tags, other HTML names, and foreign names. */
  readonly #tops = NO_TOPS.slice();
  #otherTops: Map<string, OpenElement> | null = null;
  #foreignTops: Map<string, OpenElement> | null = null;

  constructor(root: Handle) {
    this.bottom = this.current = new OpenElement(root, TAGS[Tag.Other], NO_ATTRIBUTES, Context.Html, 0);
  }

  push(element: OpenElement): void {
    const below = this.current;
    element.order = below.order + 2;
    this.#link(element, below);
    this.current = element;
    const same = this.#swapTop(element, element);
    element.sameBelow = same;
    if (same !== null) same.sameAbove = element;
  }

  pop(): void {
    const element = this.current;
    const { below, sameBelow } = element;
    this.current = below;
    below.above = null;
    this.#swapTop(element, sameBelow);
    if (sameBelow !== null) sameBelow.sameAbove = null;
    this.#close(element);
  }

  /** Pops until `element` has been popped. */
  popThrough(element: OpenElement): void {
    while (element.isOpen) this.pop();
  }

  /** Pops until `element` is the current node. */
  popAbove(element: OpenElement): void {
    while (this.current !== element) this.pop();
  }

  /** Takes out an element that is no scope boundary, wherever it is. */
  remove(element: OpenElement): void {
    const { below, above, sameBelow, sameAbove } = element;
    if (above === null) return this.pop();
    below.above = above;
    above.below = below;
    if (sameBelow !== null) sameBelow.sameAbove = sameAbove;
    if (sameAbove === null) this.#swapTop(element, sameBelow);
    else sameAbove.sameBelow = sameBelow;
    this.#close(element);
  }

  /** Takes out the formatting element `old`, and puts its copy just above `block`, which is above it. */
  moveAbove(old: OpenElement, copy: OpenElement, block: OpenElement): void {
    const { above } = block;
    if (above === null) this.push(copy);
    else {
      // Copies above one block share an order. That is safe: they are only ever compared with boundaries.
      copy.order = block.order + 1;
      this.#link(copy, block);
      copy.above = above;
      above.below = copy;
      let same = old;
      while (same.sameAbove !== null && same.sameAbove.order < copy.order) same = same.sameAbove;
      copy.sameBelow = same;
      copy.sameAbove = same.sameAbove;
      if (same.sameAbove === null) this.#swapTop(copy, copy);
      else same.sameAbove.sameBelow = copy;
      same.sameAbove = copy;
    }
    this.remove(old);
  }

  /** The topmost open HTML element with a known tag. */
  top(tag: Tag): OpenElement | null {
    return this.#tops[tag];
  }

  /** The topmost open HTML element with any of the tags, or else the bottom. */
  topOf(...tags: Tag[]): OpenElement {
    let topmost = this.bottom;
    for (const tag of tags) if (this.orderOf(tag) > topmost.order) topmost = this.#tops[tag] as OpenElement;
    return topmost;
  }

  /** The order of the topmost open HTML element with a tag, or 0. */
  orderOf(tag: Tag): number {
    const element = this.#tops[tag];
    return element === null ? 0 : element.order;
  }

  isInScope(element: OpenElement): boolean {
    return element.isOpen && element.order >= this.current.scopeFloor;
  }

  /** The element with a tag that is in scope, or null. `floor` is the order of a further boundary. */
  inScope(tag: Tag, floor = 0): OpenElement | null {
    const element = this.#tops[tag];
    return element !== null && element.order >= this.current.scopeFloor && element.order >= floor ? element : null;
  }

  inButtonScope(tag: Tag): OpenElement | null {
    return this.inScope(tag, this.orderOf(Tag.Button));
  }

  inListItemScope(tag: Tag): OpenElement | null {
    return this.inScope(tag, Math.max(this.orderOf(Tag.Ol), this.orderOf(Tag.Ul)));
  }

  inTableScope(tag: Tag): OpenElement | null {
    const element = this.#tops[tag];
    const floor = Math.max(this.orderOf(Tag.Table), this.orderOf(Tag.Template));
    return element !== null && element.order >= floor ? element : null;
  }

  /** The topmost HTML element of a name, unless a special element is above it. */
  beforeSpecial(name: Name): OpenElement | null {
    const element = name.tag === Tag.Other ? this.#otherTops?.get(name.text) : this.#tops[name.tag];
    return element && (element === this.current || element.order >= this.#nearest('special').order) ? element : null;
  }

  /** The topmost foreign element of a name, unless an HTML element is above it. */
  beforeHtml(name: Name): OpenElement | null {
    const element = this.#foreignTops?.get(name.text);
    return element && element.order > this.#nearest('html').order ? element : null;
  }

  /** The topmost element that ends the search for a list item to close. */
  itemBoundary(): OpenElement {
    const { itemBoundary } = this.current;
    return itemBoundary.isOpen ? itemBoundary : this.#nearest('itemBoundary');
  }

  /** The topmost element of a kind. Those that have since been taken out of the middle are passed over for good. */
  #nearest(kind: 'special' | 'itemBoundary' | 'html'): OpenElement {
    let nearest = this.current[kind];
    while (!nearest.isOpen) nearest = nearest.below[kind];
    for (let passed = this.current; passed[kind] !== nearest; ) {
      const next = passed[kind].below;
      passed[kind] = nearest;
      passed = next;
    }
    return nearest;
  }

  #link(element: OpenElement, below: OpenElement): void {
    const { categories } = element;
    element.below = below;
    below.above = element;
    element.scopeFloor = categories & Category.ScopeBoundary ? element.order : below.scopeFloor;
    if (!(categories & Category.Special)) element.special = below.special;
    if (!(categories & Category.ItemBoundary)) element.itemBoundary = below.itemBoundary;
    if (element.context !== Context.Html) element.html = below.html;
    this.depth++;
  }

  #close(element: OpenElement): void {
    element.isOpen = false;
    this.depth--;
    if (element.onClose !== null) element.onClose();
  }

  /** Makes `top` the topmost of `element`'s name, and returns the one that was. */
  #swapTop(element: OpenElement, top: OpenElement | null): OpenElement | null {
    const { tag } = element;
    if (tag === Tag.Other) return this.#swapTopByText(element, top);
    const previous = this.#tops[tag];
    this.#tops[tag] = top;
    return previous;
  }

  #swapTopByText(element: OpenElement, top: OpenElement | null): OpenElement | null {
    const { text } = element.name;
    this.#otherTops ??= new Map();
    this.#foreignTops ??= new Map();
    const tops = element.context === Context.Html ? this.#otherTops : this.#foreignTops;
    const previous = tops.get(text) ?? null;
    if (top === null) tops.delete(text);
    else tops.set(text, top);
    return previous;
  }
}
