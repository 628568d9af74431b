import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { search, searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { marks } from './marks.ts';

const highlighting = HighlightStyle.define([
  { tag: [tags.keyword, tags.tagName], class: 'mark-name' },
  { tag: [tags.propertyName, tags.attributeName], class: 'mark-attribute' },
  { tag: [tags.string, tags.attributeValue], class: 'mark-value' },
  { tag: [tags.number, tags.bool, tags.null], class: 'mark-literal' },
  { tag: [tags.comment, tags.processingInstruction], class: 'mark-comment' },
  { tag: [tags.angleBracket, tags.punctuation], class: 'mark-tag' },
]);

const theme = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'var(--code)', overflow: 'auto' },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--text)' },
  '.cm-line': { padding: '0 12px' },
  '.cm-gutters': { background: 'var(--surface)', border: 'none', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '34px', padding: '0 0 0 10px' },
  '.cm-activeLineGutter': { background: 'transparent' },
  '&.cm-focused .cm-activeLineGutter': { color: 'var(--accent)', fontWeight: '700' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '.cm-specialChar': { color: 'var(--error)' },
  '.cm-panels': { background: 'var(--raised)', color: 'var(--text)', zIndex: '1' },
  '.cm-panels-top': { borderBottom: '1px solid var(--line)' },
  '.cm-textfield, .cm-button': {
    background: 'var(--surface)',
    border: '1px solid var(--edge)',
    borderRadius: '5px',
    fontSize: '12px',
  },
  '.cm-searchMatch': { background: 'var(--match)' },
  '.cm-searchMatch-selected': { outline: '1px solid var(--accent)' },
});

/** What every editor has. Tab is left unbound, so that it moves the focus. */
export const setup: Extension = [
  history(),
  search({ top: true }),
  keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
  lineNumbers(),
  highlightActiveLineGutter(),
  indentOnInput(),
  syntaxHighlighting(highlighting),
  marks,
  theme,
];
