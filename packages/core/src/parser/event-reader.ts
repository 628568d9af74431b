import { checkInputLength } from '../input.ts';
import { type AttributeList, NO_ATTRIBUTES } from '../standard/attributes.ts';
import { VOID_ELEMENTS } from '../standard/elements.ts';
import { foreignAttributeNamespace, HTML_NAMESPACE } from '../standard/namespaces.ts';
import { type Name, Tag } from '../standard/tags.ts';
import type { Doctype, TokenHandler } from '../tokenizer/scanner.ts';
import type { MarkupEvent, StartEvent } from '../tree/events.ts';
import type { Attribute } from '../tree/types.ts';
import { ChunkReader } from './chunk-reader.ts';
import { Mode } from './mode.ts';
import { adjustEndTag } from './modes/foreign-content.ts';
import { Context, type OpenElement } from './open-elements.ts';
import { resolveLimits } from './options.ts';
import { type ParseSettings, Pipeline } from './pipeline.ts';
import type { TreeBuilder } from './tree-builder.ts';
import type { TreeSink } from './tree-sink.ts';

/** Builds nothing, but remembers the last element asked for. An element's handle is its namespace. */
class ForgetfulSink implements TreeSink<string> {
  name = '';
  namespace = HTML_NAMESPACE;
  attributes = NO_ATTRIBUTES;

  createElement(name: string, namespace: string, attributes: AttributeList): string {
    this.name = name;
    this.namespace = namespace;
    this.attributes = attributes;
    return namespace;
  }

  createRoot = noHandle;
  createComment = noHandle;
  createInstruction = noHandle;
  createDoctype = noHandle;
  templateContent = noHandle;
  append = noHandle;
  appendText = noHandle;
  insertBefore = noHandle;
  insertTextBefore = noHandle;
  remove = noHandle;
  moveChildren = noHandle;
  addAttributes = noHandle;

  hasParent(): boolean {
    return true;
  }
}

function noHandle(): string {
  return '';
}

function toAttributes(list: AttributeList, isHtml: boolean): Attribute[] {
  const attributes: Attribute[] = new Array(list.length >> 1);
  for (let index = 0; index < list.length; index += 2) {
    const name = list[index];
    attributes[index >> 1] = {
      name,
      value: list[index + 1],
      namespace: isHtml ? null : foreignAttributeNamespace(name),
    };
  }
  return attributes;
}

/**
 * Turns chunks into events, one for each tag as it is written. The real tree builder runs beside it and builds nothing,
 * since only its state tells where raw text and foreign content are.
 */
export class EventReader implements TokenHandler {
  protected readonly pipeline: Pipeline;
  protected readonly builder: TreeBuilder;
  protected events: MarkupEvent[] = [];
  /** Text that a CDATA section may yet go on with. */
  #heldText = '';
  readonly #sink = new ForgetfulSink();
  readonly #reader: ChunkReader;
  readonly #maxTokenLength: number;
  readonly #detached = new WeakSet<OpenElement>();

  constructor(caller: string, settings: ParseSettings) {
    const limits = resolveLimits(caller, settings.limits);
    this.#maxTokenLength = limits.maxInputLength;
    this.#reader = new ChunkReader(caller, settings, false);
    this.pipeline = new Pipeline({ ...settings, sink: this.#sink }, limits);
    this.builder = this.pipeline.builder;
    this.builder.scanner.handler = this;
  }

  /** Takes a chunk, and returns the events that it completes. */
  read(chunk: string | Uint8Array, isLast: boolean): MarkupEvent[] {
    const { input } = this.pipeline;
    const text = this.#reader.read(chunk, isLast);
    if (this.#reader.decoder !== null) input.dropsByteOrderMark = false;
    this.events = [];
    input.write(text, isLast);
    checkInputLength(input.backlog + this.#heldText.length, this.#maxTokenLength);
    this.#detachOpenElements();
    return this.events;
  }

  startTag(name: Name, written: AttributeList, selfClosing: boolean): void {
    const { builder } = this;
    const sink = this.#sink;
    sink.createElement(name.text, HTML_NAMESPACE, written);
    builder.startTag(name, written, selfClosing);
    const { namespace } = sink;
    const isHtml = namespace === HTML_NAMESPACE;
    const text = isHtml ? (name.tag === Tag.Image ? 'img' : name.text) : sink.name;
    const attributes = toAttributes(isHtml ? written : sink.attributes, isHtml);
    const empty = isHtml ? builder.stack.current.name !== name && VOID_ELEMENTS.has(text) : selfClosing;
    const event: StartEvent = { kind: 'start', name: text, namespace, attributes, empty };
    this.emit(name.tag === Tag.Noscript && builder.mode === Mode.Text ? { ...event, rawText: true } : event);
  }

  endTag(name: Name): void {
    const { builder } = this;
    const { stack } = builder;
    const foreign = stack.current.context === Context.Html ? null : stack.beforeHtml(adjustEndTag(builder, name));
    builder.endTag(name);
    if (foreign === null) this.emit({ kind: 'end', name: name.text, namespace: HTML_NAMESPACE });
    else this.emit({ kind: 'end', name: foreign.name.text, namespace: foreign.handle as string });
  }

  text(data: string): void {
    const text = this.builder.keptText(data);
    this.#heldText = this.#heldText === '' ? text : this.#heldText + text;
    this.builder.text(data);
  }

  comment(data: string): void {
    this.builder.comment(data);
    this.emit({ kind: 'comment', data });
  }

  instruction(target: string, data: string): void {
    this.builder.instruction(target, data);
    this.emit({ kind: 'instruction', target, data });
  }

  doctype(doctype: Doctype): void {
    this.builder.doctype(doctype);
    const { name, publicId, systemId } = doctype;
    this.emit({ kind: 'doctype', name: name ?? '', publicId: publicId ?? '', systemId: systemId ?? '' });
  }

  endOfFile(): void {
    this.#emitHeldText();
  }

  allowsCdata(): boolean {
    return this.builder.allowsCdata();
  }

  protected emit(event: MarkupEvent): void {
    this.#emitHeldText();
    this.events.push(event);
  }

  #emitHeldText(): void {
    if (this.#heldText === '') return;
    this.events.push({ kind: 'text', data: this.#heldText });
    this.#heldText = '';
  }

  /** Copies the attributes of the elements that stay open, since as slices they would keep their chunks alive. */
  #detachOpenElements(): void {
    const { stack, formatting } = this.builder;
    const detach = (element: OpenElement): void => {
      element.attributes = element.attributes.map((item) => ` ${item}`.slice(1));
      this.#detached.add(element);
    };
    for (let entry = formatting.last; entry && !this.#detached.has(entry.element); entry = entry.previous) {
      if (!entry.element.isOpen) detach(entry.element);
    }
    for (let element = stack.current; !this.#detached.has(element); element = element.below) detach(element);
  }
}
