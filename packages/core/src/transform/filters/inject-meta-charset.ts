import { resolveEncoding } from '../../encoding/labels.ts';
import { checkOptions } from '../../options.ts';
import { HTML_NAMESPACE } from '../../standard/namespaces.ts';
import type { MarkupEventSource } from '../../tree/event-source.ts';
import type { MarkupEvent, StartEvent } from '../../tree/events.ts';
import { type Filtered, runFilter } from './filter.ts';
import { HEAD_ELEMENTS } from './head-elements.ts';

/** The options of `injectMetaCharset`. */
export interface MetaCharsetOptions {
  /** The label of the encoding that the output will be stored in. The default is `utf-8`. */
  readonly encoding?: string;
}

/** The event with `encoding` as its declaration, or null if it declares no encoding. */
function redeclare(event: MarkupEvent, encoding: string): StartEvent | null {
  if (event.kind !== 'start' || event.name !== 'meta') return null;
  const isPragma = event.attributes.some(({ name, value }) => name === 'http-equiv' && /^content-type$/i.test(value));
  const attributes = event.attributes.map((attribute) => {
    if (attribute.name === 'charset') return { ...attribute, value: encoding };
    return isPragma && attribute.name === 'content'
      ? { ...attribute, value: `text/html; charset=${encoding}` }
      : attribute;
  });
  return attributes.some((attribute, index) => attribute !== event.attributes[index]) ? { ...event, attributes } : null;
}

function isBeforeHead(event: MarkupEvent): boolean {
  if (event.kind === 'text') return !/[^\t\n\f\r ]/.test(event.data);
  return event.kind === 'start' ? event.name === 'html' : event.kind !== 'end' && event.kind !== 'entity';
}

function endsHead(event: MarkupEvent): boolean {
  return event.kind === 'start' ? !HEAD_ELEMENTS.has(event.name) : event.kind === 'end' && event.name === 'head';
}

/**
 * Makes a document declare an encoding. It corrects every declaration, and adds `<meta charset>` at the start of a
 * head that has none. A fragment, which has no doctype, `html` or `head`, gets no new element.
 */
export function injectMetaCharset<Source extends MarkupEventSource>(
  events: Source,
  options?: MetaCharsetOptions,
): Filtered<Source> {
  checkOptions('injectMetaCharset', options, {
    encoding: {
      expected: 'the label of an encoding',
      accepts: (label) => typeof label === 'string' && resolveEncoding(label) !== null,
    },
  });
  const encoding = options?.encoding ?? 'utf-8';
  const attributes = [{ name: 'charset', value: encoding, namespace: null }];
  const meta: StartEvent = { kind: 'start', name: 'meta', namespace: HTML_NAMESPACE, attributes, empty: true };
  let place: 'start' | 'prolog' | 'head' | 'done' = 'start';
  // The content of the head waits here until it is known whether it holds a declaration.
  const held: MarkupEvent[] = [];

  return runFilter('injectMetaCharset', events, (event) => {
    if (event === null) return place === 'prolog' || place === 'head' ? [meta, ...held] : [];
    if (place === 'start' || place === 'prolog') {
      if (isBeforeHead(event)) {
        if (event.kind === 'doctype' || event.kind === 'start') place = 'prolog';
        return [event];
      }
      const isHeadTag = event.kind === 'start' && event.name === 'head';
      place = isHeadTag || place === 'prolog' ? 'head' : 'done';
      if (isHeadTag) return [event];
    }
    const declaration = redeclare(event, encoding);
    if (place === 'done') return [declaration ?? event];
    held.push(declaration ?? event);
    if (!declaration && !endsHead(event)) return [];
    place = 'done';
    return declaration ? held : [meta, ...held];
  });
}
