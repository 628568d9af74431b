import { splitOnAsciiWhitespace } from '../../standard/ascii.ts';
import type { Element } from '../../tree/types.ts';
import {
  ATTRIBUTE_DEPENDENCIES,
  ELEMENT_ATTRIBUTES,
  GLOBAL_ATTRIBUTES,
  GLOBAL_EVENTS,
  INPUT_ATTRIBUTE_TYPES,
  REQUIRED_ATTRIBUTES,
} from '../facts/attributes.ts';
import { htmlName, keyword } from '../read.ts';
import { readDeclarations, type Syntax } from '../values/syntaxes.ts';

/** An attribute's tie to others: it `needs` one of them, or else it excludes them. */
export interface Dependency {
  readonly attribute: string;
  readonly needs: boolean;
  readonly others: readonly string[];
}

/** What the tables say about the attributes of one element. */
export interface Declarations {
  /** Its attributes beside the global ones. */
  readonly syntaxes: ReadonlyMap<string, Syntax | null>;
  /** Lists of which it needs one attribute each. */
  readonly required: readonly string[][];
  readonly dependencies: readonly Dependency[];
}

/** The words of all rows that name the element. */
function rowsFor(rows: Readonly<Record<string, string>>, variant: string): string[] {
  const namesIt = (names: string): boolean => splitOnAsciiWhitespace(names).includes(variant);
  return Object.entries(rows).flatMap(([names, row]) => (namesIt(names) ? splitOnAsciiWhitespace(row) : []));
}

function declare(variant: string): Declarations {
  return {
    syntaxes: readDeclarations(rowsFor(ELEMENT_ATTRIBUTES, variant).join(' ')),
    required: rowsFor(REQUIRED_ATTRIBUTES, variant).map((choice) => choice.split('|')),
    dependencies: rowsFor(ATTRIBUTE_DEPENDENCIES, variant).map((rule) => {
      const [attribute, ...others] = rule.split(/[>!|]/);
      return { attribute, needs: rule.includes('>'), others };
    }),
  };
}

const DECLARATIONS = /* @__PURE__ */ (() => {
  const names = Object.keys({ ...ELEMENT_ATTRIBUTES, ...REQUIRED_ATTRIBUTES, ...ATTRIBUTE_DEPENDENCIES });
  return new Map([...new Set(splitOnAsciiWhitespace(names.join(' ')))].map((variant) => [variant, declare(variant)]));
})();
const NO_DECLARATIONS = /* @__PURE__ */ declare('');

/** The syntax of each attribute that every HTML element may have. */
export const GLOBAL_SYNTAXES: ReadonlyMap<string, Syntax | null> = /* @__PURE__ */ (() =>
  readDeclarations([GLOBAL_ATTRIBUTES, ...GLOBAL_EVENTS].join(' on')))();

/** The declarations for the HTML element called `name`, in the place where it stands. */
export function declarationsOf(element: Element, name: string): Declarations {
  let variant = name;
  if (name === 'source') variant = htmlName(element.parent) === 'picture' ? 'source:picture' : 'source:media';
  if (name === 'li' && !/^(?:ul|menu)$/.test(htmlName(element.parent))) variant = 'li:ol';
  return DECLARATIONS.get(variant) ?? NO_DECLARATIONS;
}

/** The type of an `input`. An unknown one counts as text, as it does in browsers. */
export function inputType(input: Element): string {
  const type = keyword(input, 'type') ?? 'text';
  return /^(?:file|image)$/.test(type) || INPUT_ATTRIBUTE_TYPES.get('value')?.has(type) ? type : 'text';
}
