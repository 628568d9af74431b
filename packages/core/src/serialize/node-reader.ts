import { VOID_ELEMENTS } from '../standard/elements.ts';
import { HTML_NAMESPACE } from '../standard/namespaces.ts';
import type { EndEvent, MarkupEvent, StartEvent } from '../tree/events.ts';
import type { Attribute } from '../tree/types.ts';

/** The event that a node begins with. */
export type NodeEvent = Exclude<MarkupEvent, EndEvent>;

/** How `walk` reads one kind of tree. */
export interface NodeReader<Handle> {
  /** Null for a document or a fragment. */
  eventOf(node: Handle): NodeEvent | null;
  /** For a template, the first child of its content. */
  firstChild(node: Handle): Handle | null;
  nextSibling(node: Handle): Handle | null;
}

/** Makes the start event of an element. */
export function startEvent(
  name: string,
  namespace: string | null,
  attributes: readonly Attribute[],
  isRawNoscript: boolean,
): StartEvent {
  const empty = namespace === HTML_NAMESPACE && VOID_ELEMENTS.has(name);
  const event: StartEvent = { kind: 'start', name, namespace, attributes, empty };
  return isRawNoscript ? { ...event, rawText: true } : event;
}
