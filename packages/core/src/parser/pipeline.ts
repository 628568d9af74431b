import { InputStream } from '../tokenizer/input-stream.ts';
import { Scanner } from '../tokenizer/scanner.ts';
import { SourceMap } from '../tokenizer/source-map.ts';
import type { ParseError } from '../tree/types.ts';
import { type FragmentContext, startFragment } from './fragment.ts';
import { LocatingSink } from './locating-sink.ts';
import { NodeSink } from './node-sink.ts';
import type { Handle } from './open-elements.ts';
import type { Limits, ParseOptions } from './options.ts';
import { describeErrors } from './parse-errors.ts';
import { type ShowAsText, TextEscape } from './text-escape.ts';
import { TreeBuilder } from './tree-builder.ts';
import type { TreeSink } from './tree-sink.ts';

/** All that can be set for a parse. Nothing of it is checked. */
export interface ParseSettings extends ParseOptions {
  /** If given, the input is a fragment. */
  context?: FragmentContext;
  sink?: TreeSink<Handle>;
  showAsText?: ShowAsText;
  /** Default: for a document, but not for a fragment. */
  dropsByteOrderMark?: boolean;
  /** The charset of the Content-Type that came with the bytes. */
  transportEncoding?: string;
}

/** An input stream, a tokenizer and a tree builder, joined for one pass over a text. */
export class Pipeline {
  readonly input: InputStream;
  readonly builder: TreeBuilder;
  readonly root: Handle;

  constructor(settings: ParseSettings, limits: Required<Limits>) {
    const { scripting = true, srcdoc = false, context, showAsText } = settings;
    const scanner = new Scanner();
    scanner.processingInstructions = settings.processingInstructions ?? true;
    if (settings.collectErrors || settings.strict) scanner.errors = [];
    const map = scanner.errors !== null || settings.locations ? new SourceMap() : null;
    const locator =
      map !== null && settings.locations && !settings.sink ? new LocatingSink(scripting, scanner, map) : null;
    const sink: TreeSink<Handle> = settings.sink ?? locator ?? new NodeSink(scripting);

    this.root = sink.createRoot(context === undefined ? 'document' : 'fragment');
    this.builder = new TreeBuilder({ scanner, sink, root: this.root, scripting, srcdoc, limits, locator });
    scanner.handler = showAsText ? new TextEscape(this.builder, showAsText, map) : this.builder;
    this.input = new InputStream(scanner, map);
    this.input.dropsByteOrderMark = settings.dropsByteOrderMark ?? context === undefined;
    if (context !== undefined) startFragment(this.builder, context);
  }

  /** The errors so far, in source order. */
  errors(): ParseError[] {
    const { scanner, characterErrors, map } = this.input;
    return scanner.errors && map ? describeErrors(characterErrors.concat(scanner.errors), map) : [];
  }
}
