import { excerptAt, StrictModeError } from '../errors.ts';
import { checkInputLength, type Input, readInput } from '../input.ts';
import type { AttributeList } from '../standard/attributes.ts';
import type { Document, DocumentFragment, ParseError } from '../tree/types.ts';
import { ChunkReader } from './chunk-reader.ts';
import type { Handle } from './open-elements.ts';
import { type Limits, resolveLimits } from './options.ts';
import { type ParseSettings, Pipeline } from './pipeline.ts';

/** Builds a tree from chunks of text or bytes, and starts again if their encoding turns out to be another. */
export class TreeParser {
  pipeline: Pipeline;
  /** Is told of each pipeline after the first. */
  onRestart: (() => void) | null = null;
  readonly #limits: Required<Limits>;
  readonly #reader: ChunkReader;
  #length = 0;
  #hasEnded = false;
  /** All text so far in the right encoding, once a `meta` has shown the last to be wrong. */
  #restartText: string | null = null;
  readonly #caller: string;
  readonly #settings: ParseSettings;

  constructor(caller: string, settings: ParseSettings) {
    this.#caller = caller;
    this.#settings = settings;
    this.#limits = resolveLimits(caller, settings.limits);
    this.#reader = new ChunkReader(caller, settings, true);
    this.pipeline = new Pipeline(settings, this.#limits);
  }

  write(input: Input, isLast: boolean): void {
    const chunk = readInput(this.#caller, input);
    this.count(chunk.length);
    this.#hasEnded = isLast;
    const text = this.#reader.read(chunk, isLast);
    this.#restartText = this.#reader.decoder?.takeRestart() ?? null;
    if (this.#restartText === null) this.#feed(text);
    this.restartIfDue();
  }

  /** Counts input against the limit. */
  count(length: number): void {
    this.#length += length;
    checkInputLength(this.#length, this.#limits.maxInputLength);
  }

  /** Parses again from the start, if the text so far was decoded wrongly. */
  restartIfDue(): void {
    while (this.#restartText !== null) {
      const text = this.#restartText;
      this.#restartText = null;
      this.pipeline = new Pipeline(this.#settings, this.#limits);
      this.onRestart?.();
      this.#feed(text);
    }
  }

  /** Completes the root once all input is parsed, or throws in strict mode. */
  finish(): Handle {
    const { pipeline } = this;
    const settings = this.#settings;
    const errors = pipeline.errors();
    if (settings.strict && errors.length > 0) throw strictModeError(errors[0], pipeline.input.map?.source as string);
    if (settings.sink === undefined) {
      const root = pipeline.root as Document;
      root.errors = errors;
      root.encoding = this.#reader.decoder?.encoding ?? null;
    }
    return pipeline.root;
  }

  #feed(text: string): void {
    const { decoder } = this.#reader;
    const { builder, input } = this.pipeline;
    if (decoder !== null) {
      // The decoder has dropped it already.
      input.dropsByteOrderMark = false;
      const onMeta = (attributes: AttributeList): void => {
        decoder.declare(attributes);
        this.#restartText = decoder.takeRestart();
        if (this.#restartText !== null) input.scanner.isPaused = true;
      };
      builder.onMeta = onMeta;
    }
    input.write(text, this.#hasEnded);
  }
}

function strictModeError(error: ParseError, source: string): StrictModeError {
  return new StrictModeError(error.code, error.message, { ...error, excerpt: excerptAt(source, error.offset) });
}

/** Parses a whole input into Coppice's tree: a fragment if the settings have a context, and else a document. */
export function parseTree(caller: string, input: Input, settings: ParseSettings): Document | DocumentFragment {
  const parser = new TreeParser(caller, settings);
  parser.write(input, true);
  return parser.finish() as Document | DocumentFragment;
}
