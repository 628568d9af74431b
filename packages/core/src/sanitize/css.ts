import { asciiLowercase } from '../standard/ascii.ts';
import { decodeCssEscapes } from '../standard/css-escapes.ts';

// Tokens as in https://drafts.csswg.org/css-syntax/#tokenization. A declaration is kept only if each of its tokens
// is well-formed, so the ways in which browsers recover from errors do not matter.

// `\*` is left out because it can end a comment, in which a backslash escapes nothing.
const ESCAPE = /\\(?:[\da-f]{1,6}(?:\r\n|[\t\n\f\r ])?|[^\n\f\r*])/gi;

// Whitespace or a comment; a string; a name, number, hash or function; any other character.
const TOKEN = /([\t\n\f\r ]+|\/\*.*?(?:\*\/|$))|"[^"\n\f\r]*"|'[^'\n\f\r]*'|[#@]?[\w\0\x80-\uffff-]+\(?|./sy;

// What follows `url(`, quoted or not.
const URL_REST = /[\t\n\f\r ]*("[^"\n\f\r]*"|'[^'\n\f\r]*'|[^"'()\\\0- \x7f]+)[\t\n\f\r ]*\)/y;

// Functions that only compute. Others, such as `image-set`, `attr` and `expression`, can load or run something.
const PURE_FUNCTION =
  /^(?:|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|calc|min|max|clamp|round|var|env|minmax|repeat|fit-content|[a-z-]+-gradient|(?:matrix|translate|scale|rotate|skew)(?:[xyz]|3d)?|perspective|cubic-bezier|steps|rect|inset|circle|ellipse|polygon|path|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia)\($/;

/** What stands between the brackets of a `url()`, and the URL that it means. */
export type CssUrl = readonly [start: number, end: number, url: string];

/** One declaration of a `style` attribute, without its semicolon. */
export interface Declaration {
  readonly start: number;
  readonly end: number;
  /** In lowercase, with escapes decoded. Empty if the declaration is malformed or calls a function that is not pure. */
  readonly property: string;
  readonly urls: readonly CssUrl[];
}

/** Splits the value of a `style` attribute. Empty declarations are left out. */
export function readDeclarations(css: string): Declaration[] {
  // With its escapes masked as letters, the text can be matched by patterns that hardly backtrack.
  const masked = css.replace(ESCAPE, (escaped) => '_'.repeat(escaped.length));
  const declarations: Declaration[] = [];
  let index = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = index;
    const match = pattern.exec(masked);
    if (match) index = pattern.lastIndex;
    return match;
  };
  const decode = (start: number, end: number): string => {
    const text = css.slice(start, end);
    return /[\\\0]/.test(text) ? decodeCssEscapes(text) : text;
  };

  for (; index < css.length; index++) {
    const start = index;
    const urls: CssUrl[] = [];
    let property = '';
    let count = 0;
    let depth = 0;
    let isSound = true;
    while (index < css.length && (depth > 0 || masked[index] !== ';')) {
      const tokenStart = index;
      const [token, blank] = take(TOKEN) as RegExpExecArray;
      if (blank) continue;
      if (++count === 1) property = asciiLowercase(decode(tokenStart, index));
      if (token.endsWith('(')) {
        const name = asciiLowercase(decode(tokenStart, index));
        const rest = name === 'url(' && take(URL_REST);
        if (rest) {
          const quotes = Number(/^["']/.test(rest[1]));
          const urlStart = rest.index + rest[0].indexOf(rest[1]);
          urls.push([rest.index, index - 1, decode(urlStart + quotes, urlStart + rest[1].length - quotes)]);
        } else depth++;
        isSound &&= !!rest || PURE_FUNCTION.test(name);
      } else if (token === ')' ? --depth < 0 : /^(?:["'\\{};]$|@)/.test(token)) isSound = false;
      if (count === 2 && token !== ':') isSound = false;
    }
    isSound &&= depth === 0 && count > 1 && /^[\w-]+$/.test(property);
    if (count > 0) declarations.push({ start, end: index, property: isSound ? property : '', urls });
  }
  return declarations;
}

/** Writes what goes between the brackets of a `url()`. */
export function cssUrl(url: string): string {
  if (/^[\w#%./:=?-]+$/.test(url)) return url;
  return `"${url.replace(/["\\\n\f\r]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}
