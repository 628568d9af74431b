import { asciiLowercase } from '../standard/ascii.ts';
import {
  ESCAPABLE_RAW_TEXT_ELEMENTS,
  NEWLINE_DROPPING_ELEMENTS,
  RAW_TEXT_ELEMENTS,
  VOID_ELEMENTS,
} from '../standard/elements.ts';
import { checkName } from './html-escape.ts';

/** What there is to know about an element name, worked out once. */
export interface Tag {
  /** The name in lowercase, as a parser compares it. */
  readonly key: string;
  /** `<name` */
  readonly start: string;
  /** `<name>` */
  readonly plainStart: string;
  /** `</name>` */
  readonly end: string;
  readonly isVoid: boolean;
  /** A parser may read its content as text, up to the first end tag of its name. */
  readonly holdsText: boolean;
  /** It changes how a parser reads what follows. */
  readonly isSpecial: boolean;
}

/** ` name="`, and the same after the closing quote of an earlier value. */
type AttributeStarts = readonly [first: string, later: string];

const MAX_CACHED_NAMES = 2000;
const MAX_CACHED_LENGTH = 64;

const tags = /* @__PURE__ */ new Map<string, Tag>();
const attributeStarts = /* @__PURE__ */ new Map<string, AttributeStarts>();

function remember<Value>(cache: Map<string, Value>, name: string, value: Value): Value {
  if (cache.size >= MAX_CACHED_NAMES) cache.clear();
  if (name.length <= MAX_CACHED_LENGTH) cache.set(name, value);
  return value;
}

/** Unlike `+`, this gives one piece of memory, which is quicker to copy into the output. */
function flat(...parts: string[]): string {
  return parts.join('');
}

function describeAttribute(name: string): AttributeStarts {
  checkName('attribute', name, /^(?!$)=?[^\0\t\n\f\r />=]*$/);
  return [flat(' ', name, '="'), flat('" ', name, '="')];
}

function describeTag(name: string): Tag {
  const key = asciiLowercase(checkName('element', name, /^[a-z][^\0\t\n\f\r />]*$/i));
  const holdsText = RAW_TEXT_ELEMENTS.has(key) || ESCAPABLE_RAW_TEXT_ELEMENTS.has(key) || key === 'noscript';
  return {
    key,
    start: flat('<', name),
    plainStart: flat('<', name, '>'),
    end: flat('</', name, '>'),
    isVoid: VOID_ELEMENTS.has(key),
    holdsText,
    isSpecial: holdsText || NEWLINE_DROPPING_ELEMENTS.has(key) || /^(?:svg|math|template|col|frameset)$/.test(key),
  };
}

/** Looks up an element name. Throws if a parser would not read it back. */
export function tagOf(name: string): Tag {
  return tags.get(name) ?? remember(tags, name, describeTag(name));
}

/** Looks up an attribute name. Throws if a parser would not read it back. */
export function attributeStartsOf(name: string): AttributeStarts {
  return attributeStarts.get(name) ?? remember(attributeStarts, name, describeAttribute(name));
}
