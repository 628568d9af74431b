import { splitOnAsciiWhitespace, wordSet } from './ascii.ts';
import { intern } from './intern.ts';

/** A small number for each HTML tag name that the parser knows, in the order of `TAG_NAMES`. */
// biome-ignore format: a list of names
export const enum Tag {
  Other, A, Address, Applet, Area, Article, Aside, B, Base, Basefont, Bgsound, Big, Blockquote, Body, Br, Button,
  Caption, Center, Code, Col, Colgroup, Datalist, Dd, Details, Dialog, Dir, Div, Dl, Dt, Em, Embed, Fieldset,
  Figcaption, Figure, Font, Footer, Form, Frame, Frameset, H1, H2, H3, H4, H5, H6, Head, Header, Hgroup, Hr, Html, I,
  Iframe, Image, Img, Input, Keygen, Li, Link, Listing, Main, Marquee, Math, Menu, Meta, Nav, Nobr, Noembed, Noframes,
  Noscript, Object, Ol, Optgroup, Option, P, Param, Plaintext, Pre, Rb, Rp, Rt, Rtc, Ruby, S, Script, Search, Section,
  Select, Selectedcontent, Small, Source, Span, Strike, Strong, Style, Summary, Svg, Table, Tbody, Td, Template,
  Textarea, Tfoot, Th, Thead, Title, Tr, Track, Tt, U, Ul, Wbr, Xmp, Count,
}

const TAG_NAMES = `a address applet area article aside b base basefont bgsound big blockquote body br button caption center code col
colgroup datalist dd details dialog dir div dl dt em embed fieldset figcaption figure font footer form frame
frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe image img input keygen li link listing main marquee
math menu meta nav nobr noembed noframes noscript object ol optgroup option p param plaintext pre rb rp rt rtc ruby
s script search section select selectedcontent small source span strike strong style summary svg table tbody td
template textarea tfoot th thead title tr track tt u ul wbr xmp`;

/** What the tree builder needs to know of an element, as bits. */
export const enum Category {
  /** https://html.spec.whatwg.org/multipage/parsing.html#special */
  Special = 1,
  /** Ends the search of https://html.spec.whatwg.org/multipage/parsing.html#has-an-element-in-scope */
  ScopeBoundary = 2,
  /** Ends the search for a list item to close: special, but for `address`, `div` and `p`. */
  ItemBoundary = 4,
  /** https://html.spec.whatwg.org/multipage/parsing.html#generate-implied-end-tags */
  ImpliedEnd = 8,
  /** May still be open when the body or a template ends. */
  OptionalEnd = 16,
  /** Content that does not belong in it is put before its table. */
  Fosters = 32,
  /** A start tag that ends a cell or a caption. */
  TablePart = 64,
  Heading = 128,
}

/** A lowercase tag or attribute name, with what is known of it as an HTML tag. */
export interface Name {
  readonly text: string;
  readonly tag: Tag;
  readonly categories: number;
}

function createName(text: string, tag: Tag = Tag.Other, categories = 0): Name {
  return { text: intern(text), tag, categories };
}

function createTags(): Name[] {
  const heading = 'h1 h2 h3 h4 h5 h6';
  const impliedEnd = 'dd dt li optgroup option p rb rp rt rtc';
  const tablePart = 'caption col colgroup tbody td tfoot th thead tr';
  const scopeBoundary = 'applet caption html marquee object select table td template th';
  // Chromium does not count `search` as special.
  const itemBoundary = `${scopeBoundary} ${heading} ${tablePart} area article aside base basefont bgsound blockquote
body br button center dd details dir dl dt embed fieldset figcaption figure footer form frame frameset head header
hgroup hr iframe img input keygen li link listing main menu meta nav noembed noframes noscript ol param plaintext pre
script section source style summary textarea title track ul wbr xmp`;
  const members: [Category, ReadonlySet<string>][] = [
    [Category.Special, wordSet(`${itemBoundary} address div p`)],
    [Category.ScopeBoundary, wordSet(scopeBoundary)],
    [Category.ItemBoundary, wordSet(itemBoundary)],
    [Category.ImpliedEnd, wordSet(impliedEnd)],
    [Category.OptionalEnd, wordSet(`${impliedEnd} tbody td tfoot th thead tr body html`)],
    [Category.Fosters, wordSet('table tbody tfoot thead tr')],
    [Category.TablePart, wordSet(tablePart)],
    [Category.Heading, wordSet(heading)],
  ];
  return ['', ...splitOnAsciiWhitespace(TAG_NAMES)].map((text, tag) => {
    const categories = members.reduce((bits, [category, names]) => (names.has(text) ? bits | category : bits), 0);
    return createName(text, tag, categories);
  });
}

/** The known names, by their `Tag`. */
export const TAGS: readonly Name[] = /* @__PURE__ */ createTags();

const TAGS_BY_TEXT = /* @__PURE__ */ new Map(/* @__PURE__ */ TAGS.map((name) => [name.text, name]));

/** The name with the given lowercase text. */
export function nameOf(text: string): Name {
  return TAGS_BY_TEXT.get(text) ?? createName(text);
}
