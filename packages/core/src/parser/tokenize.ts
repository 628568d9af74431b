import { type Input, readInput } from '../input.ts';
import { checkOptions } from '../options.ts';
import type { SourceMap } from '../tokenizer/source-map.ts';
import type { EntityEvent, MarkupEvent, StartEvent } from '../tree/events.ts';
import type { Attribute, SourceRange } from '../tree/types.ts';
import { EventReader } from './event-reader.ts';
import { CONTEXT_RULE } from './fragment.ts';
import { READ_OPTION_RULES } from './options.ts';
import type { ParseSettings } from './pipeline.ts';
import { readEvents, type StreamOptions } from './stream.ts';

/** How tokens are read. */
export type TokenizeOptions = Omit<StreamOptions, 'signal'>;

/** An event together with its place in the source. The attributes of a start tag have theirs too. */
export type Token = SourceRange &
  (
    | Exclude<MarkupEvent, StartEvent | EntityEvent>
    | (Omit<StartEvent, 'attributes'> & { readonly attributes: readonly (Attribute & SourceRange)[] })
  );

class TokenReader extends EventReader {
  constructor(settings: ParseSettings) {
    super('tokenize', { ...settings, locations: true });
    this.builder.scanner.attributeBounds = [];
  }

  override text(data: string): void {
    this.builder.text(data);
    this.emit({ kind: 'text', data });
  }

  protected override emit(event: MarkupEvent): void {
    const { base, tokenStart, position, attributeBounds } = this.builder.scanner;
    const map = this.pipeline.input.map as SourceMap;
    const bounds = attributeBounds as number[];
    const rangeOf = (start: number, end: number): SourceRange => map.range(base + start, base + end);
    if (event.kind === 'start') {
      for (const [index, attribute] of event.attributes.entries()) {
        Object.assign(attribute, rangeOf(bounds[2 * index], bounds[2 * index + 1]));
      }
    }
    super.emit(Object.assign(event, rangeOf(tokenStart, position)));
  }
}

/** Yields the tokens of HTML with their source ranges, as a highlighter needs them. */
export function tokenize(input: Input, options: TokenizeOptions = {}): Generator<Token, void> {
  checkOptions('tokenize', options, { ...READ_OPTION_RULES, context: CONTEXT_RULE });
  return readEvents(new TokenReader(options), readInput('tokenize', input), true) as Generator<Token, void>;
}
