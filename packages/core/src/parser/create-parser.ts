import { CoppiceError } from '../errors.ts';
import type { Input } from '../input.ts';
import { checkOptions, isRecord, type OptionRule } from '../options.ts';
import { InsertionPoint } from '../tokenizer/insertion-point.ts';
import { expectString } from '../tree/nodes.ts';
import type { Document, DocumentFragment, Element, ParseError } from '../tree/types.ts';
import type { FragmentContext } from './fragment.ts';
import type { Handle } from './open-elements.ts';
import type { ParseOptions } from './options.ts';
import { FRAGMENT_OPTION_RULES } from './parse.ts';
import { TreeParser } from './parse-tree.ts';
import type { TreeSink } from './tree-sink.ts';

/** How chunks are parsed. */
export interface ParserOptions<Script = Element> extends ParseOptions {
  /** If given, the input is a fragment inside this element. */
  context?: FragmentContext;
  /** Builds the tree in place of Coppice. */
  sink?: TreeSink<Script>;
  /** Is called after each `</script>`, before anything further is parsed. It may call `insert` and `pause`. */
  onScript?: (script: Script) => void;
}

/** Parses markup a chunk at a time. Any split gives the same tree and the same errors. */
export interface Parser<Root = Document> {
  /** The tree so far. It is a new one if the encoding has changed. */
  readonly root: Root;
  /** The errors so far, if `collectErrors` is on. */
  readonly errors: readonly ParseError[];
  /** Takes the next chunk. The chunks must be all text or all bytes. */
  write(chunk: Input): void;
  /** Ends the input, and returns the root. If the parser is paused, the last `resume` completes the tree. */
  end(): Root;
  /** Parses text just after the current script, as `document.write` does. For use in `onScript` or in a pause. */
  insert(html: string): void;
  /** Stops the parser after the current script until `resume`. Chunks that come meanwhile are kept. */
  pause(): void;
  /** Ends one pause. */
  resume(): void;
}

const SINK_METHODS =
  'createRoot, createElement, createComment, createInstruction, createDoctype, templateContent, append, appendText, ' +
  'insertBefore, insertTextBefore, hasParent, remove, moveChildren, addAttributes';

const SINK_RULE: OptionRule = {
  expected: `a tree sink with the methods ${SINK_METHODS}`,
  accepts: (value) => isRecord(value) && SINK_METHODS.split(', ').every((name) => typeof value[name] === 'function'),
};

function misuse(problem: string): CoppiceError {
  return new CoppiceError('invalid-state', `createParser: ${problem}.`);
}

class ChunkParser implements Parser<Handle> {
  readonly #parser: TreeParser;
  /** For each script that runs, innermost last, its insertion point once it has inserted something. */
  readonly #scripts: (InsertionPoint | null)[] = [];
  /** The insertion point of a script that the host runs during a pause. */
  #pausedPoint: InsertionPoint | null = null;
  #pauses = 0;
  /** The pauses that hold back only the input, and not what the script of that pause inserts. */
  #ownPauses = 0;
  #hasEnded = false;
  readonly #options: ParserOptions<Handle>;

  constructor(options: ParserOptions<Handle>) {
    this.#options = options;
    this.#parser = new TreeParser('createParser', options);
    this.#parser.onRestart = this.#watchScripts.bind(this);
    this.#watchScripts();
  }

  get root(): Handle {
    return this.#parser.pipeline.root;
  }

  get errors(): readonly ParseError[] {
    return this.#parser.pipeline.errors();
  }

  write(chunk: Input): void {
    this.#assertWritable('write');
    this.#parser.write(chunk, false);
  }

  end(): Handle {
    this.#assertWritable('end');
    this.#hasEnded = true;
    this.#parser.write('', true);
    return this.#pauses === 0 ? this.#parser.finish() : this.root;
  }

  insert(html: string): void {
    const scripts = this.#scripts;
    const { scanner } = this.#parser.pipeline.input;
    if (scripts.length === 0 && this.#pauses === 0) throw misuse('insert works only in onScript or during a pause');
    this.#parser.count(expectString('insert', html).length);
    if (scripts.length > 0) {
      const point = scripts[scripts.length - 1] ?? new InsertionPoint(scanner);
      scripts[scripts.length - 1] = point;
      point.insert(html);
      return;
    }
    this.#pausedPoint ??= new InsertionPoint(scanner);
    this.#setPauses(this.#pauses, 1);
    this.#pausedPoint.insert(html);
    this.#setPauses(this.#pauses, 0);
  }

  pause(): void {
    if (this.#scripts.length === 0) throw misuse('pause works only in onScript');
    this.#setPauses(this.#pauses + 1);
  }

  resume(): void {
    if (this.#pauses === 0) throw misuse('resume was called without a pause');
    this.#setPauses(this.#pauses - 1);
    if (this.#scripts.length > 0) return;
    this.#pausedPoint?.close();
    this.#pausedPoint = null;
    this.#parser.pipeline.input.run();
    this.#parser.restartIfDue();
    if (this.#hasEnded && this.#pauses === 0) this.#parser.finish();
  }

  #setPauses(pauses: number, ownPauses = this.#ownPauses): void {
    this.#pauses = pauses;
    this.#ownPauses = ownPauses;
    this.#parser.pipeline.input.scanner.isPaused = pauses > ownPauses;
  }

  #assertWritable(method: string): void {
    if (this.#hasEnded) throw misuse(`${method} was called after end`);
    if (this.#scripts.length > 0) throw misuse(`${method} was called in onScript, where only insert adds text`);
  }

  #watchScripts(): void {
    const { onScript } = this.#options;
    this.#pausedPoint = null;
    this.#setPauses(this.#pauses);
    if (onScript === undefined) return;
    const runScript = (script: Handle): void => {
      this.#scripts.push(null);
      try {
        onScript(script);
      } finally {
        this.#scripts.pop()?.close();
      }
    };
    this.#parser.pipeline.builder.onScript = runScript;
  }
}

/** Makes a parser that takes its input in chunks, can build any kind of tree, and can stop at scripts. */
export function createParser<Handle>(options: ParserOptions<Handle> & { sink: TreeSink<Handle> }): Parser<Handle>;
export function createParser(options: ParserOptions & { context: FragmentContext }): Parser<DocumentFragment>;
export function createParser(options?: ParserOptions): Parser;
export function createParser(options: ParserOptions<never> | ParserOptions = {}): Parser<unknown> {
  const settings = options as ParserOptions<Handle>;
  checkOptions('createParser', settings, { ...FRAGMENT_OPTION_RULES, sink: SINK_RULE, onScript: 'function' });
  if (settings.sink && settings.locations) {
    throw new CoppiceError('invalid-option', 'createParser: the option "locations" does not work with a sink.');
  }
  return new ChunkParser({ ...settings });
}
