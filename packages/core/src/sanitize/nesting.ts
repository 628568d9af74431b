import { VOID_ELEMENTS } from '../standard/elements.ts';
import { BREAKOUT_ELEMENTS } from '../standard/foreign.ts';
import { BLOCK_ELEMENTS } from '../standard/rendering.ts';
import { memoize } from './names.ts';

// Where the tree builder lets an element stand, given markup with every start and end tag written out.
// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody
// Where browsers differ, the strictest counts: `select` holds only what it could before 2025, and `search` is no
// boundary for list items.

/** Facts about the open elements, as bits. */
export const enum Open {
  /** Set everywhere. */
  Anything = 1 << 0,
  Paragraph = 1 << 1,
  ListItem = 1 << 2,
  Definition = 1 << 3,
  Link = 1 << 4,
  Button = 1 << 5,
  Nobr = 1 << 6,
  Form = 1 << 7,
  Select = 1 << 8,
  Ruby = 1 << 9,
  Table = 1 << 10,
  Section = 1 << 11,
  Row = 1 << 12,
  /** A cell or a caption. */
  Cell = 1 << 13,
  // From here on, the bits are about the parent alone.
  Columns = 1 << 14,
  Heading = 1 << 15,
  Option = 1 << 16,
  OptionGroup = 1 << 17,
  /** An element that holds only the parts of a table. */
  TableFrame = 1 << 18,
  /** Inside a ruby, an element whose end tag `rt` implies. */
  ImpliedEnd = 1 << 19,
  RubyTextContainer = 1 << 20,
}

/** How an element nests. The numbers are `Open` bits. */
export interface Nesting {
  /** What holds for its children. */
  readonly opens: number;
  /** What no longer holds for its children. */
  readonly hides: number;
  /** What its start tag would close. */
  readonly closes: number;
  /** Where its start tag would be ignored or misread. */
  readonly refuses: number;
  /** For a part of a table, the parent that it needs. Otherwise empty. */
  readonly tableParent: string;
  /** The bit that is set inside that parent. */
  readonly needs: number;
  readonly isVoid: boolean;
}

const PARENT_BITS = -Open.Columns;
const SCOPE_BITS = Open.Paragraph | Open.Button | Open.Nobr | Open.ListItem | Open.Definition;
const ROW_BITS = Open.Row | Open.Cell | Open.Columns;

function bitsOf(name: string, rows: readonly (readonly [names: RegExp, bits: number])[]): number {
  return rows.reduce((bits, [names, more]) => (names.test(name) ? bits | more : bits), 0);
}

/** The bits that an element both sets and closes, since it cannot stand inside its own kind. */
function ownKind(name: string): number {
  return bitsOf(name, [
    [/^li$/, Open.ListItem],
    [/^d[dt]$/, Open.Definition],
    [/^a$/, Open.Link],
    [/^button$/, Open.Button],
    [/^nobr$/, Open.Nobr],
    [/^h[1-6]$/, Open.Heading],
    [/^option$/, Open.Option],
    [/^optgroup$/, Open.OptionGroup],
  ]);
}

/** The bit that is set inside the parent that a part of a table needs. */
function tableBit(name: string): number {
  return bitsOf(name, [
    [/^table$/, Open.Table],
    [/^t(?:body|head|foot)$/, Open.Section],
    [/^tr$/, Open.Row],
    [/^colgroup$/, Open.Columns],
  ]);
}

function tableParentOf(name: string): string {
  if (/^(?:caption|colgroup|t(?:body|head|foot))$/.test(name)) return 'table';
  return name === 'col' ? 'colgroup' : name === 'tr' ? 'tbody' : /^t[dh]$/.test(name) ? 'tr' : '';
}

/** How an element of SVG or MathML nests, by its lowercase name. */
export function foreignNesting(name: string): Nesting {
  // These names end foreign content, or have been taken for HTML's by parsers that ignore the namespace.
  const isAmbiguous =
    BREAKOUT_ELEMENTS.has(name) || BLOCK_ELEMENTS.has(name) || /^(?:font|select|template)$/.test(name);
  const refuses = isAmbiguous ? Open.Anything : Open.Select;
  return { opens: 0, hides: PARENT_BITS | SCOPE_BITS, closes: 0, refuses, tableParent: '', needs: 0, isVoid: false };
}

function nestingOf(name: string): Nesting {
  const tableParent = tableParentOf(name);
  const frame = tableBit(name);
  const closesParagraph = BLOCK_ELEMENTS.has(name) && !tableParent && !/^(?:legend$|opt)/.test(name);
  const hidesItems = closesParagraph && !/^(?:address|dialog|div|p|search)$/.test(name);
  return {
    opens:
      ownKind(name) |
      (frame && frame | Open.Table | Open.TableFrame) |
      bitsOf(name, [
        [/^p$/, Open.Paragraph],
        [/^form$/, Open.Form],
        [/^select$/, Open.Select],
        [/^ruby$/, Open.Ruby],
        [/^(?:caption|t[dh])$/, Open.Cell],
        [/^(?:d[dt]|li|optgroup|option|p|r[bpt])$/, Open.ImpliedEnd],
        [/^rtc$/, Open.RubyTextContainer],
      ]),
    hides:
      PARENT_BITS |
      (hidesItems ? Open.ListItem | Open.Definition : 0) |
      bitsOf(name, [
        [/^button$/, Open.Paragraph | Open.ListItem | Open.Definition],
        [/^(?:applet|caption|marquee|object|t[dh]|template)$/, SCOPE_BITS | Open.Link],
        [/^(?:table|template)$/, SCOPE_BITS | Open.Table | Open.Section | ROW_BITS],
      ]),
    closes:
      ownKind(name) |
      (closesParagraph ? Open.Paragraph : 0) |
      (name === 'col' ? 0 : Open.Columns) |
      (tableParent ? Open.Cell : 0) |
      (tableParent && tableParent !== 'tr' ? Open.Row : 0) |
      (tableParent === 'table' || name === 'col' ? Open.Section : 0) |
      bitsOf(name, [
        [/^(?:hr|optgroup)$/, Open.Option | Open.OptionGroup],
        [/^r(?:[bpt]|tc)$/, Open.ImpliedEnd],
        [/^r(?:b|tc)$/, Open.RubyTextContainer],
      ]),
    refuses:
      (/^(?:hr|optgroup|option)$/.test(name) ? 0 : Open.Select) |
      bitsOf(name, [
        [/^form$/, Open.Form | Open.TableFrame],
        [/^(?:body|head|html|image|selectedcontent)$/, Open.Anything],
      ]),
    tableParent,
    needs: tableBit(tableParent),
    isVoid: VOID_ELEMENTS.has(name),
  };
}

/** How an HTML element nests, by its lowercase name. */
export const htmlNesting: (name: string) => Nesting = /* @__PURE__ */ memoize(nestingOf);
