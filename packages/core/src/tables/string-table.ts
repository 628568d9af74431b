import { KeyError, placeAt, SourceError } from '../errors.ts';
import { checkOptions, invalidArgument, isRecord, type OptionRules } from '../options.ts';
import { asciiLowercase } from '../standard/ascii.ts';
import { type Entries, type Store, Table } from './table.ts';

/** Which keys count as the same. `style-insensitive` ignores underscores as well as ASCII case. */
export type StringTableMode = 'case-sensitive' | 'case-insensitive' | 'style-insensitive';

/** The modes of a `StringTable`. */
export const STRING_TABLE_MODES: readonly StringTableMode[] = [
  'case-sensitive',
  'case-insensitive',
  'style-insensitive',
];

/** The options of `StringTable.format`. */
export interface FormatOptions {
  /** What becomes of a key that is found nowhere: a `KeyError` (the default), nothing, or the placeholder as typed. */
  missing?: 'throw' | 'empty' | 'keep';
  /** Where to look for a key that the table lacks, such as `process.env`. */
  environment?: Readonly<Record<string, string | undefined>> | { get(key: string): string | null | undefined };
}

const FORMAT_OPTION_RULES: OptionRules<FormatOptions> = {
  missing: ['throw', 'empty', 'keep'],
  environment: { expected: 'an object, a Map or a table', accepts: isRecord },
};

const PLACEHOLDER = /\$(?:\$|\{([^}]*)(\}?)|([\p{L}_][\p{L}\p{M}\p{N}_]*))/gu;

function checkString(value: string): string {
  if (typeof value !== 'string') throw invalidArgument('StringTable', 'a string', value);
  return value;
}

/** Keeps each value under its folded key, together with the key as it was first spelled. */
class FoldingStore implements Store<string, string> {
  mode: StringTableMode = 'case-sensitive';
  readonly #pairs = new Map<string, [string, string]>();

  get size(): number {
    return this.#pairs.size;
  }

  get(key: string): string | undefined {
    return this.#pairs.get(this.#fold(key))?.[1];
  }

  has(key: string): boolean {
    return this.#pairs.has(this.#fold(key));
  }

  set(key: string, value: string): void {
    const folded = this.#fold(key);
    this.#pairs.set(folded, [this.#pairs.get(folded)?.[0] ?? key, value]);
  }

  delete(key: string): boolean {
    return this.#pairs.delete(this.#fold(key));
  }

  clear(): void {
    this.#pairs.clear();
  }

  *keys(): IterableIterator<string> {
    for (const [key] of this.#pairs.values()) yield key;
  }

  *values(): IterableIterator<string> {
    for (const [, value] of this.#pairs.values()) yield value;
  }

  *entries(): IterableIterator<[string, string]> {
    for (const [key, value] of this.#pairs.values()) yield [key, value];
  }

  #fold(key: string): string {
    checkString(key);
    if (this.mode === 'case-sensitive') return key;
    return asciiLowercase(this.mode === 'style-insensitive' ? key.replaceAll('_', '') : key);
  }
}

function lookUp(environment: NonNullable<FormatOptions['environment']>, key: string): unknown {
  if (typeof environment.get === 'function') return environment.get(key);
  return Object.hasOwn(environment, key) ? (environment as Record<string, unknown>)[key] : undefined;
}

/** A table of strings by strings, in the order of insertion, whose keys may ignore case or style. */
export class StringTable extends Table<string, string> {
  constructor(
    entries?: Entries<string, string> | Readonly<Record<string, string>> | null,
    options?: { mode?: StringTableMode },
  ) {
    super(new FoldingStore());
    checkOptions('StringTable', options, { mode: STRING_TABLE_MODES });
    this.clear(options?.mode);
    const isObject = isRecord(entries) && !(Symbol.iterator in entries);
    this.setAll('StringTable', isObject ? Object.entries(entries) : (entries as Entries<string, string>));
  }

  /** Which keys count as the same. */
  get mode(): StringTableMode {
    return (this.forReading() as FoldingStore).mode;
  }

  override set(key: string, value: string): this {
    return super.set(checkString(key), checkString(value));
  }

  /** Removes all entries, and changes the mode if one is given. */
  override clear(mode: StringTableMode = this.mode): void {
    if (!STRING_TABLE_MODES.includes(mode)) throw invalidArgument('clear', STRING_TABLE_MODES.join(' or '), mode);
    super.clear();
    (this.store as FoldingStore).mode = mode;
  }

  /** Replaces each `$key` and `${key}` with its value, and `$$` with `$`. Values are not searched for placeholders. */
  format(template: string, options: FormatOptions = {}): string {
    if (typeof template !== 'string') throw invalidArgument('format', 'a string', template);
    checkOptions('format', options, FORMAT_OPTION_RULES);
    const { missing = 'throw', environment = {} } = options;
    return template.replace(PLACEHOLDER, (typed, braced?: string, brace?: string, bare?: string, offset = 0) => {
      const key = braced ?? bare;
      if (key === undefined) return '$';
      if (brace === '') {
        throw new SourceError('unclosed-placeholder', 'format: a placeholder has no "}"', placeAt(template, offset));
      }
      const value = this.get(key) ?? lookUp(environment, key);
      if (value !== undefined && value !== null) return String(value);
      if (missing === 'throw') throw new KeyError(key, `format: there is no value for ${typed}.`);
      return missing === 'keep' ? typed : '';
    });
  }

  /** The mode, and the entries as an object. */
  override toJSON(): { mode: StringTableMode; table: Record<string, string> } {
    return { mode: this.mode, table: Object.fromEntries(this) };
  }

  /** @internal */
  override hasKeysOf(other: this): boolean {
    return this.mode === other.mode && super.hasKeysOf(other);
  }
}
