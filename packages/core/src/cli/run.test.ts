import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { fromJson, shape } from '../json/index.ts';
import { toHtml } from '../serialize/index.ts';
import { CHECK_FLAGS } from './check.ts';
import { CONVERT_FLAGS } from './convert.ts';
import { run } from './run.ts';

let folder = '';
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'coppice-cli-'));
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

function file(name, content) {
  fs.writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function coppice(args, input = '', overrides = {}) {
  const result = { out: '', err: '' };
  const status = await run(args, {
    stdin: Readable.from([Buffer.from(input)]),
    write: async (text) => {
      result.out += text;
    },
    warn: (line) => {
      result.err += line;
    },
    ...overrides,
  });
  return { status, ...result };
}

const ok = (out) => ({ status: 0, out, err: '' });
const failed = (line) => ({ status: 2, out: '', err: `coppice: ${line}\n` });
const PAGE =
  '<!doctype html><title>T</title><p class=x>a <b>b</b><p><a>no</a><a href="/1?a&amp;b">1</a><a href=/2>2</a>';

describe('converting', () => {
  test.each([
    [[], '<p>a', '<html><head></head><body><p>a</p></body></html>\n'],
    [['--fragment', '-'], '<td>a', '<td>a</td>\n'],
    [['--fragment', '--pretty'], '<ul><li>a', '<ul>\n  <li>a</li>\n</ul>\n'],
    [['--selector', 'a[href]'], PAGE, '<a href="/1?a&amp;b">1</a>\n<a href="/2">2</a>\n'],
    [['-s', 'p', '--first', '--format=text'], PAGE, 'a b\n'],
    [['-s', 'a', '--attribute', 'href'], PAGE, '/1?a&b\n/2\n'],
    [['-1', '-a', 'href'], PAGE, '/1?a&b\n'],
    [['-a', 'href', '-f', 'json'], PAGE, '["/1?a&b","/2"]\n'],
    [['-a', 'class', '-pf', 'json'], PAGE, '[\n  "x"\n]\n'],
    [['-s', '.x, a:last-child', '-f', 'markdown'], PAGE, 'a **b**\n\n[2](/2)\n'],
    [['-f', 'tree', '--fragment'], '<b>a', '| <b>\n|   "a"\n'],
    [['-s', ':comment'], '<p><!--c-->', '<!--c-->\n'],
    [['-s', '> p', '--fragment'], '<p>a</p><div><p>b', '<p>a</p>\n'],
  ])('%j', async (args, input, expected) => {
    expect(await coppice(args, input)).toEqual(ok(expected));
  });

  test('JSON can be read back into a tree', async () => {
    const whole = JSON.parse((await coppice(['--fragment', '-f', 'json'], '<p>a')).out);
    expect(toHtml(fromJson(whole, shape.node))).toBe('<p>a</p>');
    const matches = JSON.parse((await coppice(['-s', 'b', '-f', 'json'], PAGE)).out);
    expect(matches.map((json) => toHtml(fromJson(json, shape.node)))).toEqual(['<b>b</b>']);
  });

  test('no match gives status 1', async () => {
    expect(await coppice(['-s', 'table'], PAGE)).toEqual({ status: 1, out: '', err: '' });
    expect(await coppice(['-s', 'p', '-a', 'id', '-f', 'json'], PAGE)).toEqual({ status: 1, out: '[]\n', err: '' });
  });

  test('--first holds for each file, and a missing file does not stop the others', async () => {
    const files = [file('a.html', '<p>1<p>2'), join(folder, 'none.html'), folder, file('b.html', '<p>3')];
    expect(await coppice(['-s', 'p', '-1', '-f', 'text', ...files])).toEqual({
      status: 2,
      out: '1\n3\n',
      err: `coppice: ${files[1]}: no such file or directory\ncoppice: ${folder}: illegal operation on a directory\n`,
    });
  });
});

describe('encodings', () => {
  test.each([
    ['UTF-8', [], Buffer.from('<p>é')],
    ['windows-1252', [], Buffer.from('<p>é', 'latin1')],
    ['UTF-16 with a mark', [], Buffer.from('\ufeff<p>é', 'utf16le')],
    ['a declared encoding', [], Buffer.from('<meta charset=macintosh><p>\x8e', 'latin1')],
    ['a given encoding', ['--encoding', 'macintosh'], Buffer.from('<p>\x8e', 'latin1')],
    ['a given encoding to sanitize', ['--sanitize', '-e', 'macintosh'], Buffer.from('<p>\x8e', 'latin1')],
  ])('reads %s', async (_, args, bytes) => {
    expect(await coppice(['-f', 'text', ...args], bytes)).toEqual(ok('é\n'));
  });

  test.each([
    [[], '', 'Ã©Ã©ë\n', /^coppice: .*: warning: line 2 has the byte 0xeb, .* give --encoding utf-8\n$/],
    [['--sanitize'], '', 'Ã©Ã©ë\n', /give --encoding utf-8/],
    [[], '<meta charset=utf-8>', 'éé\ufffd\n', /warning: line 2 has the byte 0xeb, .* read as U\+FFFD/],
    [['-e', 'utf-8'], '', 'éé\ufffd\n', /^$/],
  ])('a stray byte in UTF-8, with %j %s', async (args, meta, out, warning) => {
    const bytes = Buffer.concat([Buffer.from(`${meta}\n<p>éé`), Buffer.of(0xeb)]);
    expect(await coppice(['-f', 'text', ...args], bytes)).toEqual({
      status: 0,
      out,
      err: expect.stringMatching(warning),
    });
  });

  test.each(['<meta charset=latin1>', '<meta http-equiv=Content-Type content="text/html; charset=latin1">'])(
    'output reads back the same after %s',
    async (meta) => {
      const { out } = await coppice([], Buffer.from(`${meta}<p>é`, 'latin1'));
      expect(await coppice(['-f', 'text'], out)).toEqual(ok('é\n'));
    },
  );
});

describe('sanitizing', () => {
  const dirty = '<p class=x onclick=f()>a<script>f()</script><a href="javascript:f()">b</a><a href=/c>c</a>';

  test.each([
    [['--sanitize'], '<p>a<a>b</a><a href="/c">c</a></p>\n'],
    [['--policy', 'inline'], 'a<a>b</a><a href="/c">c</a>\n'],
    [['--sanitize', '-s', '.x, .x > a:last-child'], '<p>a<a>b</a><a href="/c">c</a></p>\n<a href="/c">c</a>\n'],
    [['--sanitize', '-s', 'script'], '\n'],
    [['--sanitize', '-a', 'href'], '/c\n'],
    [['--policy', 'document'], '<html><head></head><body><p>a<a>b</a><a href="/c">c</a></p></body></html>\n'],
  ])('%j', async (args, expected) => {
    expect(await coppice(args, dirty)).toEqual(ok(expected));
  });

  test('a selected row keeps its cells if the policy allows tables', async () => {
    const table = '<table><tr onclick=f()><td class=a>1<td>2</table>';
    expect(await coppice(['--sanitize', '-s', 'tr'], table)).toEqual(ok('<tr><td>1</td><td>2</td></tr>\n'));
    expect(await coppice(['--policy', 'inline', '-s', 'tr'], table)).toEqual(ok('1 2\n'));
  });

  test('--strict accepts a sound page', async () => {
    expect(await coppice(['--sanitize', '--strict'], '<!doctype html><title>T</title><p>a')).toEqual(ok('<p>a</p>\n'));
  });

  const json = '{\r\n"tags": ["p"]\r\n}';
  test.each([
    ['UTF-8', Buffer.from(json)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${json}`)],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${json}`, 'utf16le')],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${json}`, 'utf16le').swap16()],
    ['UTF-16LE', Buffer.from(json, 'utf16le')],
  ])('reads a policy in %s', async (_, bytes) => {
    expect(await coppice(['--policy', file('p.json', bytes)], dirty)).toEqual(ok('<p>abc</p>\n'));
  });

  test.each([
    ['{"tags":\n[}', /JSON/],
    ['{"tagz": []}', /tagz/],
    ['{"tags": ["script"]}', /script/],
    [Buffer.from('{"idPrefix": "é"}', 'latin1'), /save the policy as UTF-8/],
  ])('names the fault of the policy %s', async (content, cause) => {
    const { status, err } = await coppice(['--policy', file('p.json', content)], dirty);
    expect([status, err]).toEqual([2, expect.stringMatching(/^coppice: .*p\.json: .*\n$/)]);
    expect(err).toMatch(cause);
  });
});

describe('errors', () => {
  test.each([
    [['--selecter', 'p'], 'unknown option --selecter; see coppice --help'],
    [['--constructor'], 'unknown option --constructor; see coppice --help'],
    [['check', '--pretty'], 'unknown option --pretty; see coppice check --help'],
    [['-s'], '--selector needs a value'],
    [['-s', ''], '--selector needs a value'],
    [['-o', '--pretty'], '--output needs a value'],
    [['--pretty=no'], '--pretty takes no value'],
    [['-s', 'a', '-s', 'b'], '--selector is given twice'],
    [['-f', 'pdf'], '--format must be one of html, text, markdown, tree, json, but is "pdf"'],
    [['-e', 'klingon'], '--encoding: there is no encoding "klingon"'],
    [['--first'], '--first needs --selector or --attribute'],
    [['-p', '-f', 'text'], '--pretty does not go with --format text'],
    [['-a', 'id', '-f', 'tree'], '--attribute does not go with --format tree'],
    [['-s', 'p >'], '--selector, at character 4: Expected a selector, but found the end of the selector'],
    [
      ['--policy', 'mail'],
      '--policy: "mail" is neither a file nor one of default, document, inline, email, svg-math, markdown',
    ],
    [['a\n\x1b[2J'], 'a [2J: no such file or directory'],
    [
      ['https://example.com/'],
      'https://example.com/: coppice fetches nothing; pipe the page in, as in curl URL | coppice',
    ],
  ])('%j', async (args, line) => {
    expect(await coppice(args, PAGE)).toEqual(failed(line));
  });

  test('--strict gives the place and the code', async () => {
    const { status, out, err } = await coppice(['--strict'], '<!doctype html>\n<p a=1 a=2>');
    expect([status, out]).toEqual([2, '']);
    expect(err).toMatch(/^coppice: \(standard input\):2:\d+: .+ \[duplicate-attribute\]\n$/);
  });

  test('compressed input is not taken for HTML', async () => {
    expect(await coppice([], gzipSync(PAGE))).toEqual(
      failed('(standard input): this is compressed with gzip; unpack it first'),
    );
  });

  test('it does not wait at a terminal', async () => {
    expect(await coppice([], '', { stdin: { isTTY: true } })).toEqual(
      failed('name a file or pipe HTML in; see coppice --help'),
    );
  });

  test('a closed pipe is no error, but a full disk is', async () => {
    const rejecting = (code) => ({ write: () => Promise.reject(Object.assign(new Error(code), { code })) });
    expect(await coppice(['-s', 'p', '-', 'unread.html'], PAGE, rejecting('EPIPE'))).toEqual(ok(''));
    expect(await coppice([], PAGE, rejecting('ENOSPC'))).toEqual(failed('standard output: ENOSPC'));
  });
});

describe('--output', () => {
  test('may name the input', async () => {
    const page = file('a.html', '<p>a');
    expect(await coppice(['--fragment', '-o', page, page])).toEqual(ok(''));
    expect([fs.readFileSync(page, 'utf8'), fs.readdirSync(folder)]).toEqual(['<p>a</p>\n', ['a.html']]);
  });

  test('leaves the file alone if any input fails', async () => {
    const output = file('out.html', 'before');
    expect((await coppice(['-o', output, file('a.html', PAGE), join(folder, 'none.html')])).status).toBe(2);
    expect(fs.readFileSync(output, 'utf8')).toBe('before');
  });

  test.skipIf(process.platform === 'win32')('keeps permissions and links', async () => {
    const target = file('target.txt', 'before');
    fs.chmodSync(target, 0o660);
    fs.symlinkSync('target.txt', join(folder, 'link.txt'));
    await coppice(['-f', 'text', '-o', join(folder, 'link.txt')], 'after');
    expect([fs.readFileSync(target, 'utf8'), fs.statSync(target).mode & 0o777]).toEqual(['after\n', 0o660]);
  });

  test('names a place that cannot be written', async () => {
    const output = join(folder, 'none', 'out.html');
    expect(await coppice(['-o', output], PAGE)).toEqual(failed(`${output}: no such file or directory`));
    expect(await coppice(['-o', folder], PAGE)).toEqual(failed(`${folder}: illegal operation on a directory`));
  });
});

describe('check', () => {
  const sound = '<!doctype html><html lang=en><meta charset=utf-8><title>T</title>\n<p id=a>a';
  const faulty = `${sound}<p id=a>b`;

  test('is quiet about a sound page or fragment', async () => {
    expect(await coppice(['check'], sound)).toEqual(ok(''));
    expect(await coppice(['check', '--fragment'], '<p>a</p>')).toEqual(ok(''));
  });

  test('exits with 1 on errors, in each format', async () => {
    const files = [file('a.html', sound), file('b.html', faulty)];
    const text = await coppice(['check', ...files]);
    expect([text.status, text.out]).toEqual([
      1,
      expect.stringMatching(/^.*b\.html:2:\d+: error: .*\n.*<p id=a>b\n *\^+\n$/),
    ]);
    expect((await coppice(['check', '-f', 'gnu', ...files])).out).toMatch(/^.*b\.html:2\.\d+-2\.\d+: error: .*\n$/);
    const { messages } = JSON.parse((await coppice(['check', '--format', 'json', ...files])).out);
    expect(messages).toMatchObject([{ file: files[1], severity: 'error', line: 2 }]);
    expect(await coppice(['check', '--ignore', `other,${messages[0].code}`, ...files])).toEqual(ok(''));
  });

  test('exits with 2 if a file is missing, and checks the others', async () => {
    const result = await coppice(['check', join(folder, 'none.html'), '-'], faulty);
    expect(result).toMatchObject({ status: 2, out: expect.stringContaining('(standard input):2:') });
  });
});

test.each([
  [[], CONVERT_FLAGS],
  [['check'], CHECK_FLAGS],
])('the help of coppice %s names every option and choice', async (command, flags) => {
  const { status, out } = await coppice([...command, '--help']);
  expect(status).toBe(0);
  for (const [name, { short, choices = [] }] of Object.entries(flags)) {
    for (const text of [short ? `-${short}, --${name}` : `--${name}`, ...choices]) expect(out).toContain(text);
  }
});
