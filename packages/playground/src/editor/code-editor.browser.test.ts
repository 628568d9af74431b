import { afterEach, describe, expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { SpanList } from '../analysis/spans.ts';
import { CodeEditor } from './code-editor.ts';

function layer(kind, source, offset, endOffset) {
  const spans = new SpanList();
  spans.add(kind, { offset, endOffset });
  return { spans: spans.finish(), source };
}

async function mount(value, layers) {
  const editor = Object.assign(new CodeEditor(), { value, layers });
  document.body.append(editor);
  await editor.updateComplete;
  return editor;
}

const marked = (kind) => [...document.querySelectorAll(`.mark-${kind}`)].map((mark) => mark.textContent);

afterEach(() => document.body.replaceChildren());

describe('CodeEditor', () => {
  it('colours the parts of a tag', async () => {
    const source = `<a b='>' c = d e>`;
    await mount(source, { syntax: layer('tag', source, 0, source.length) });
    expect([marked('name'), marked('attribute'), marked('value')]).toEqual([['a'], ['b', 'c', 'e'], ["'>'", 'd']]);
  });

  it('moves marks along with typing, and ignores marks that were made for older text', async () => {
    const editor = await mount('one two', { matches: layer('match', 'one two', 4, 7) });
    editor.reveal({ from: 0, to: 0 }, { focus: true });
    await userEvent.keyboard('zero ');
    editor.layers = { matches: layer('match', 'one two', 0, 3) };
    await editor.updateComplete;
    expect(editor.value).toBe('zero one two');
    expect(marked('match')).toEqual(['two']);
  });

  it('wraps lines unless one is very long', async () => {
    const editor = await mount('x'.repeat(150_000), {});
    const wraps = () => editor.querySelector('.cm-lineWrapping') !== null;
    expect(wraps()).toBe(false);
    editor.reveal({ from: 0, to: 0 }, { focus: true });
    await userEvent.keyboard('{ControlOrMeta>}a{/ControlOrMeta}short');
    expect([editor.value, wraps()]).toEqual(['short', true]);
  });

  it('shows an error at the end of the input on the last character', async () => {
    await mount('<p', { problems: { ...layer('error', '<p', 2, 2), describe: () => 'Unfinished' } });
    expect(document.querySelector('[title=Unfinished]').textContent).toBe('p');
  });
});
