/** The allowed values of the fields of `Work` that are choices. Links store them, so none may be renamed. */
export const CHOICES = {
  tab: ['html', 'svg'],
  mode: ['document', 'fragment'],
  structure: ['tree', 'tokens'],
  preset: ['default', 'document', 'inline', 'email', 'svg-math', 'markdown'],
  output: ['html', 'preview', 'text', 'markdown'],
} as const;

type Choices = { readonly [Field in keyof typeof CHOICES]: (typeof CHOICES)[Field][number] };

/** All that a link carries and a reload keeps. */
export interface Work extends Choices {
  readonly source: string;
  /** The file that the source came from, and the encoding it was read in. Both are empty for typed text. */
  readonly fileName: string;
  readonly encoding: string;
  /** The element that a fragment is parsed in: `td`, `svg`, `svg foreignObject`, `math mi`. */
  readonly context: string;
  readonly scripting: boolean;
  /** Whether the tree shows text nodes that hold only whitespace. */
  readonly whitespace: boolean;
  readonly selector: string;
  /** Whether `policy` applies in place of `preset`. */
  readonly customPolicy: boolean;
  /** JSON, as typed. */
  readonly policy: string;
  readonly linkify: boolean;
  /** The builder code of the SVG tab. */
  readonly code: string;
}

/** What a field is when stored work lacks it. Links leave these values out, so none may change. */
export const BLANK_WORK: Work = {
  tab: 'html',
  source: '',
  fileName: '',
  encoding: '',
  mode: 'document',
  context: 'body',
  scripting: true,
  structure: 'tree',
  whitespace: false,
  selector: '',
  preset: 'default',
  customPolicy: false,
  policy: '',
  linkify: false,
  output: 'html',
  code: '',
};

/** The longest source, in characters or bytes, that a file or a link may bring. */
export const MAX_SOURCE_LENGTH = 20_000_000;

/** Turns CRLF and CR into LF, as the editor and the HTML parser both do, so that their offsets agree. */
export function normalizeLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Checks work that was stored, and fills in what it lacks. */
export function readWork(stored: unknown): Work {
  if (typeof stored !== 'object' || stored === null || Array.isArray(stored)) throw new Error('It holds no work.');
  const fields = Object.entries(BLANK_WORK).map(([field, blank]) => {
    const value = (stored as Record<string, unknown>)[field] ?? blank;
    const choices = (CHOICES as Record<string, readonly unknown[] | undefined>)[field];
    if (typeof value !== typeof blank || choices?.includes(value) === false) {
      throw new Error(`Its field "${field}" is not valid.`);
    }
    return [field, typeof value === 'string' ? normalizeLineEnds(value) : value];
  });
  return Object.fromEntries(fields);
}

/** The fields in which `work` differs from `base`. */
export function changesFrom(base: Work, work: Work): Partial<Work> {
  return Object.fromEntries(Object.entries(work).filter(([field, value]) => base[field as keyof Work] !== value));
}
