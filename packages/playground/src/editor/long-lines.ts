import { Compartment, EditorState, type Extension, type Text } from '@codemirror/state';
import { EditorView, highlightSpecialChars } from '@codemirror/view';

const LONG_LINE = 100_000;

// The cost of these for each key grows with the line, and a minified page is one line.
const SHORT_LINE_FEATURES = [EditorView.lineWrapping, highlightSpecialChars()];
const NO_FEATURES: Extension = [];
const features = new Compartment();

function featuresFor(doc: Text): Extension {
  // A long line covers one of these places.
  for (let offset = 0; offset < doc.length; offset += LONG_LINE) {
    if (doc.lineAt(offset).length > LONG_LINE) return NO_FEATURES;
  }
  return SHORT_LINE_FEATURES;
}

const followEdits = EditorState.transactionExtender.of(({ startState, newDoc }) => {
  const wanted = featuresFor(newDoc);
  return wanted === features.get(startState) ? null : { effects: features.reconfigure(wanted) };
});

/** Wraps lines and shows control characters, as long as no line is too long for that. */
export function lineFeatures(doc: Text): Extension {
  return [features.of(featuresFor(doc)), followEdits];
}
