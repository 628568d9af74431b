import { describe, expect, it } from 'vitest';
import { Analyzer } from './analyzer.ts';
import { itemAt } from './packed.ts';
import { kindAt } from './spans.ts';

function analyze(work) {
  const analyzer = new Analyzer();
  analyzer.update({ mode: 'fragment', ...work });
  return analyzer;
}

function list({ rows, spans }, source) {
  return Array.from({ length: rows.length }, (_, index) => ({
    ...itemAt(rows, index),
    kind: kindAt(spans, index),
    source: source.slice(spans.from[index], spans.to[index]),
  }));
}

const run = (job, work) => list(analyze(work).run(job).value, work.source);

describe('the outline', () => {
  it('gives an implied element the source of its content', () => {
    expect(run('outline', { source: '<table><td>a</td></table>' }).slice(0, 4)).toEqual([
      { kind: 'element', name: 'table', source: '<table><td>a</td></table>' },
      { kind: 'implied', name: 'tbody', source: '<td>a</td>' },
      { kind: 'implied', name: 'tr', source: '<td>a</td>' },
      { kind: 'element', name: 'td', source: '<td>a</td>' },
    ]);
  });

  it('enters templates, and tells the kinds of node apart', () => {
    const rows = run('outline', { source: '<template><!--c--> <?pi d?>x</template>' });
    expect(rows.map(({ kind }) => kind)).toEqual(['element', 'content', 'comment', 'space', 'instruction', 'text']);
  });

  it.each([
    ['svg', 'svg'],
    ['svg foreignObject', undefined],
    ['math', 'math'],
    ['', undefined],
  ])('parses in the context "%s"', (context, namespace) => {
    expect(run('outline', { source: '<a></a>', context })[0].namespace).toBe(namespace);
  });

  it('copes with deep nesting', () => {
    const { value } = analyze({ source: '<div>'.repeat(20_000), selector: 'div' }).run('matches');
    expect(value.nodes.at(-1)).toBe(19_999);
  });

  it('reports a limit as a fault', () => {
    expect(analyze({ source: '<b>'.repeat(300_000) }).run('outline').fault.message).toContain('limit');
  });
});

describe('the matches', () => {
  it('follow the source by the last valid selector while the selector is bad', () => {
    const analyzer = analyze({ source: '<p>a', selector: 'p' });
    analyzer.run('matches');
    analyzer.update({ source: '<p>a<p>b', selector: 'p > !' });
    expect(analyzer.run('matches').value).toMatchObject({ selector: 'p', rows: { length: 2 }, fault: { offset: 4 } });
    expect(analyzer.dumpMatches()).toBe('<p>a</p>\n<p>b</p>');
  });
});

describe('the tokens', () => {
  it('are decoded, and follow the scripting flag', () => {
    const work = { source: '<noscript><i>&lt;</noscript>', structure: 'tokens' };
    expect(run('tokens', work).map(({ name, data }) => name ?? data)).toEqual(['noscript', '<i>&lt;', 'noscript']);
    expect(run('tokens', { ...work, scripting: false }).map(({ name, data }) => name ?? data)).toEqual([
      'noscript',
      'i',
      '<',
      'noscript',
    ]);
  });
});

describe('the sanitizer', () => {
  it('places removals in the source as typed, also when linkifying', () => {
    const source = 'www.example.org <b onclick=x>b</b>';
    const { output, removals } = analyze({ source, linkify: true }).run('cleaned').value;
    expect(output).toContain('>www.example.org</a>');
    expect(list(removals, source)).toMatchObject([{ subject: 'onclick="x"', source: 'onclick=x', position: '1:20' }]);
  });

  it('keeps a whole document whole when linkifying', () => {
    const source = '<!DOCTYPE html><html lang="en"><head><title>t</title></head><body>www.example.org</body></html>';
    const { output } = analyze({ source, preset: 'document', linkify: true }).run('cleaned').value;
    expect(output.replace(/<\/?a\b.*?>/g, '')).toBe(source);
    expect(output).toContain('<a href=');
  });
});

describe('decode', () => {
  it('reads a file in its declared encoding, with the line ends of the editor', async () => {
    const file = new Blob(['<meta charset=koi8-r>\r\n', new Uint8Array([0xc4, 0xc1])]);
    expect(await new Analyzer().decode(file)).toEqual({ source: '<meta charset=koi8-r>\nда', encoding: 'koi8-r' });
  });
});
