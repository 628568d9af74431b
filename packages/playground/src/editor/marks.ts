import { type ChangeDesc, type Range, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Span, Spans } from '../analysis/results.ts';
import { kindAt } from '../analysis/spans.ts';

/** Stretches of the text to mark. Each gets the class `mark-` and its kind. */
export interface Layer {
  readonly spans: Spans;
  /** The text that the offsets refer to. */
  readonly source: string;
  /** The tooltip of a span. */
  readonly describe?: (index: number) => string;
}

/** A layer, with the edits that were made since its offsets were right. */
interface PlacedLayer extends Layer {
  readonly edits?: ChangeDesc;
}

const MAX_SPANS_IN_VIEW = 4000;
const MAX_TAG_LENGTH = 20_000;
const TAG_NAME = /^<\/?([^\s/>]*)/;
const ATTRIBUTE = /([^\s/>][^\s/>=]*)(?:\s*=\s*("[^"]*"?|'[^']*'?|[^\s>]*))?/dg;

/** Replaces the layer of a name, or removes it. */
export const setLayer = StateEffect.define<{ name: string; layer: Layer | undefined }>();

function mark(kind: string, from: number, to: number, title?: string): Range<Decoration> {
  return Decoration.mark({ class: `mark-${kind}`, attributes: title ? { title } : undefined }).range(from, to);
}

/** The tokenizer has said that this is a tag, so all that is left is to tell its parts. */
function markTagParts(text: Text, { from, to }: Span, marks: Range<Decoration>[]): void {
  const tag = text.sliceString(from, Math.min(to, from + MAX_TAG_LENGTH));
  const [opening, name] = TAG_NAME.exec(tag) ?? ['', ''];
  const rest = from + opening.length;
  if (name) marks.push(mark('name', rest - name.length, rest));
  for (const { indices } of tag.slice(opening.length).matchAll(ATTRIBUTE)) {
    const [, attribute, value] = indices as ([number, number] | undefined)[];
    if (attribute) marks.push(mark('attribute', rest + attribute[0], rest + attribute[1]));
    if (value && value[0] < value[1]) marks.push(mark('value', rest + value[0], rest + value[1]));
  }
}

function markLayer(view: EditorView, { spans, edits, describe }: PlacedLayer, marks: Range<Decoration>[]): void {
  const { doc } = view.state;
  const undo = edits?.invertedDesc;
  let room = MAX_SPANS_IN_VIEW;
  for (const visible of view.visibleRanges) {
    const start = undo?.mapPos(visible.from, -1) ?? visible.from;
    const end = undo?.mapPos(visible.to, 1) ?? visible.to;
    let last = -1;
    for (let index = 0; index < spans.from.length && room > 0; index++) {
      if (spans.to[index] < start || spans.from[index] > end) continue;
      const kind = kindAt(spans, index);
      // A match inside a match would add nothing to see, and they may nest thousands deep.
      if (kind === 'match' && spans.from[index] >= spans.from[last] && spans.to[index] <= spans.to[last]) continue;
      last = index;
      room--;
      let from = edits?.mapPos(spans.from[index], 1) ?? spans.from[index];
      let to = edits?.mapPos(spans.to[index], -1) ?? spans.to[index];
      // An error between characters, such as at the end of the input, is shown on the one before.
      if (describe && from === to) from = Math.max(0, from - 1);
      to = Math.min(to, doc.length);
      if (from >= to) continue;
      marks.push(mark(kind, from, to, describe?.(index)));
      if (kind === 'tag') markTagParts(doc, { from, to }, marks);
    }
  }
}

/** Draws layers of marks. Only those in view are made, so that a page may have any number. */
export const marks = StateField.define<ReadonlyMap<string, PlacedLayer>>({
  create: () => new Map(),
  update(layers, { changes, docChanged, effects }) {
    if (!docChanged && !effects.some((effect) => effect.is(setLayer))) return layers;
    const updated = new Map<string, PlacedLayer>();
    for (const [name, layer] of layers) {
      updated.set(
        name,
        docChanged ? { ...layer, edits: layer.edits?.composeDesc(changes.desc) ?? changes.desc } : layer,
      );
    }
    for (const effect of effects) {
      if (!effect.is(setLayer)) continue;
      const { name, layer } = effect.value;
      if (layer) updated.set(name, layer);
      else updated.delete(name);
    }
    return updated;
  },
  provide: (field) =>
    EditorView.decorations.of((view): DecorationSet => {
      const found: Range<Decoration>[] = [];
      for (const layer of view.state.field(field).values()) markLayer(view, layer, found);
      return Decoration.set(found, true);
    }),
});
