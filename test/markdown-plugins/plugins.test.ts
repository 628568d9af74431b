import { extendPolicy, markdownPolicy, PolicyError, parseFragment, toTestFormat } from '@coppice/core';
import { sanitizePlugin } from '@coppice/core/markdown-it';
import { sanitizeExtension } from '@coppice/core/marked';
import MarkdownIt from 'markdown-it';
import { Marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { hasData, readData } from '../support/data.js';

const EVERY_CONSTRUCT = `# One
###### Six
*a* **b** ~~c~~ \`d\` [e](/e "f") ![g](g.png "h") <https://example.com> <ann@example.com> ![i](data:image/png;base64,AA==)\\
j

3. k
   - [x] l
   - [ ] m

> n

---
\`\`\`c++
o < p
\`\`\`

| q | r | s |
|:--|:-:|--:|
| 1 | 2 | 3 |
`;

const libraries = {
  'markdown-it': {
    plain: (text) => new MarkdownIt({ html: true }).render(text),
    create(options) {
      const md = new MarkdownIt({ html: true }).use(sanitizePlugin, options);
      return { render: (text) => md.render(text), renderInline: (text) => md.renderInline(text) };
    },
  },
  marked: {
    plain: (text) => new Marked().parse(text),
    create(options) {
      const marked = new Marked(sanitizeExtension(options));
      return { render: marked.parse, renderInline: marked.parseInline };
    },
  },
};

const treeOf = (html) => toTestFormat(parseFragment(html));

describe.each(Object.entries(libraries))('%s', (_, { plain, create }) => {
  const { render, renderInline } = create();

  test('keeps all that Markdown produces', () => {
    expect(treeOf(render(EVERY_CONSTRUCT))).toBe(treeOf(plain(EVERY_CONSTRUCT)));
  });

  test.skipIf(!hasData)("keeps the output of CommonMark's examples that have no raw HTML", () => {
    const examples = [...readData('commonmark/spec.txt').matchAll(/^`{32} example\n(.*?)^\.$/gms)]
      .map(([, text]) => text.replaceAll('→', '\t'))
      .filter((text) => !new MarkdownIt({ html: true }).parse(text, {}).some(hasRawHtml));
    const changed = examples.filter((text) => treeOf(render(text)) !== treeOf(plain(text)));
    expect(examples.length).toBeGreaterThan(550);
    // Autolinks to schemes that no policy could know.
    expect(changed).toEqual(['<a+b+c:d>\n', '<made-up-scheme://foo,bar>\n', '<localhost:5001/foo>\n']);
  });

  test('cleans raw HTML, in blocks and inline', () => {
    expect(render('<script>a()</script>\n\nb <img src=c onerror=d()>').trim()).toBe('<p>b <img src="c"></p>');
    expect(renderInline('*a* <b onclick=c()>d')).toBe('<em>a</em> <b>d</b>');
    expect(render('[a](javascript:b()) <a href="javascript:b()">c</a>')).not.toMatch(/href/);
  });

  test('cleans the whole, so that a tag may span blocks', () => {
    expect(render('<details>\n\n*a*\n\n</details>').replaceAll('\n', '')).toBe('<details><p><em>a</em></p></details>');
  });

  test('a raw input can only be a disabled checkbox', () => {
    expect(renderInline('<input type=password name=a>')).toBe('<input disabled="" type="checkbox">');
  });

  test("takes a policy, or Bleach's options", () => {
    const policy = extendPolicy(markdownPolicy, { without: { tags: ['img'] } });
    expect(create({ policy }).renderInline('*a*![b](c)')).toBe('<em>a</em>');
    expect(create({ bleach: { tags: ['em'] } }).renderInline('*a* <u>')).toBe('<em>a</em> &lt;u&gt;');
  });

  test('refuses bad options at once', () => {
    expect(() => create({ tags: [] })).toThrow(/unknown option "tags". The options are policy, bleach/);
    expect(() => create({ policy: {}, bleach: {} })).toThrow(/not both/);
    expect(() => create({ policy: { tags: ['script'] } })).toThrow(PolicyError);
  });
});

function hasRawHtml(token) {
  return token.type.startsWith('html_') || token.children?.some(hasRawHtml);
}

describe('markdown-it', () => {
  test('cleans what other plugins add, before it or after', () => {
    const append = (md) => {
      const render = md.renderer.render.bind(md.renderer);
      md.renderer.render = (...parameters) => `${render(...parameters)}<b onclick=a>`;
    };
    expect(new MarkdownIt().use(append).use(sanitizePlugin).use(append).render('')).toBe('<b><b></b></b>');
  });

  test('cleans tokens that are rendered apart, and leaves pieces until they are whole', () => {
    const md = new MarkdownIt({ html: true }).use(sanitizePlugin);
    md.renderer.rules.hr = () => `${md.renderInline('<b id=a>')}b`;
    expect(md.renderer.render(md.parse('---', {}), md.options, {})).toBe('<b>b</b>');
  });

  test('goes on cleaning after a rule has thrown', () => {
    const md = new MarkdownIt({ html: true }).use(sanitizePlugin);
    md.renderer.rules.hr = () => expect.fail('broken rule');
    expect(() => md.render('---')).toThrow('broken rule');
    expect(md.render('<script></script>')).toBe('');
  });

  test('says how to use it', () => expect(() => sanitizePlugin({})).toThrow(/md\.use\(sanitizePlugin/));
});

describe('marked', () => {
  test('cleans in asynchronous mode', async () => {
    expect(await new Marked({ async: true }, sanitizeExtension()).parseInline('<b id=a>b')).toBe('<b>b</b>');
  });

  test('cleans what the hooks of later extensions add', () => {
    const append = { hooks: { postprocess: (html) => `${html}<b onclick=a>` } };
    expect(new Marked(sanitizeExtension(), append).parse('')).toBe('<b></b>');
  });
});
