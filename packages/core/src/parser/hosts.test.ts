import { describe, expect, test } from 'vitest';
import { createParser, parse, querySelector, toHtml } from '../index.ts';

/** A sink whose handles are indices, from 0. */
function createArraySink() {
  const nodes = [];
  const create = (node) => nodes.push({ ...node, parent: null, children: [] }) - 1;
  const insert = (parent, node, index = nodes[parent].children.length) => {
    nodes[node].parent = parent;
    nodes[parent].children.splice(index, 0, node);
  };
  const indexOf = (node) => nodes[nodes[node].parent].children.indexOf(node);
  const insertBefore = (reference, node) => insert(nodes[reference].parent, node, indexOf(reference));
  const write = (handle) => {
    const { name, text, children } = nodes[handle];
    const inner = children.map(write).join('');
    return text ?? (name ? `<${name}>${inner}</${name}>` : inner);
  };
  return {
    write,
    createRoot: () => create({}),
    createElement: (name) => create({ name }),
    createComment: (data) => create({ text: `<!--${data}-->` }),
    createInstruction: (target, data) => create({ text: `<?${target} ${data}?>` }),
    createDoctype: (name) => create({ text: `<!DOCTYPE ${name}>` }),
    templateContent: (template) => template,
    append: insert,
    appendText: (parent, text) => insert(parent, create({ text })),
    insertBefore,
    insertTextBefore: (reference, text) => insertBefore(reference, create({ text })),
    hasParent: (node) => nodes[node].parent !== null,
    remove(node) {
      if (nodes[node].parent !== null) nodes[nodes[node].parent].children.splice(indexOf(node), 1);
      nodes[node].parent = null;
    },
    moveChildren(from, to) {
      for (const child of nodes[from].children.splice(0)) insert(to, child);
    },
    addAttributes() {},
  };
}

test('a sink may use integers as handles', () => {
  const html = '<!doctype html><!--a--><b>1<p>2</b><table>3<i>4</table><template><?c d?></template></x>';
  const sink = createArraySink();
  const parser = createParser({ sink, collectErrors: true });
  parser.write(html);
  expect(parser.end()).toBe(0);
  expect(sink.write(0)).toBe(toHtml(parse(html)));
  expect(parser.errors).toEqual(parse(html, { collectErrors: true }).errors);
});

describe('document.write', () => {
  /** Parses with each script run as a function of `write` and `seen`, the text so far. Returns the visible markup. */
  function runPage(chunks, options = {}) {
    const seen = () => querySelector(parser.root, 'body').lastChild.textContent;
    const onScript = (script) => {
      script.remove();
      new Function('write', 'seen', script.textContent)((html) => parser.insert(html), seen);
    };
    const parser = createParser({ ...options, onScript });
    for (const chunk of chunks) parser.write(chunk);
    return querySelector(parser.end(), 'body');
  }

  test.each([
    ['a<script>write("<b>b"); write("c")</script>d', 'a<b>bcd</b>'],
    ['a<script>write("<i t"); write("itle=")</script>b>c', 'a<i title="b">c</i>'],
    ['a<script>write("&am")</script>p;<script>write("\\r")</script>\nb', 'a&amp;\nb'],
    ['<p><script>write("b"); write(seen())</script>', '<p>bb</p>'],
    ['a<script>write("1<script>write(2+``)<\\/script>3"); write("4")</script>5', 'a12345'],
    ['a<script>write("<script>write(`<u`)<\\/script>>b")</script>c', 'a<u>bc</u>'],
    ['a<script>write("<textarea>")</script><b></textarea>', 'a<textarea>&lt;b&gt;</textarea>'],
  ])('%s', (html, expected) => {
    expect(toHtml(runPage([html]), { inner: true })).toBe(expected);
    expect(toHtml(runPage(html.split('')), { inner: true })).toBe(expected);
  });

  test('written text takes no room in the source', () => {
    const html = 'a<script>write("<b>long text</b>")</script><i></i>';
    const [written, next] = runPage([html], { locations: true }).children;
    const after = html.indexOf('<i>');
    expect([written.location.offset, written.location.endOffset, next.location.offset]).toEqual([after, after, after]);
  });

  test('a pause holds the input back while a script loads', () => {
    const parser = createParser({ context: 'div', onScript: () => parser.pause() });
    parser.write('1<script></script>6');
    parser.write('7');
    const root = parser.end();
    parser.insert('2<script></script>4');
    parser.insert('5');
    expect(root.textContent).toBe('12');
    parser.resume();
    parser.insert('3');
    expect(root.textContent).toBe('123');
    parser.resume();
    expect(root.textContent).toBe('1234567');
  });

  test('is refused outside a script', () => {
    const parser = createParser();
    expect(() => parser.insert('a')).toThrow('only in onScript');
    expect(() => parser.pause()).toThrow('only in onScript');
    expect(() => parser.resume()).toThrow('without a pause');
  });
});
