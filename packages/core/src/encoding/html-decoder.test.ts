import { describe, expect, test } from 'vitest';
import { charsetOfContentType } from './content-type.ts';
import { HtmlDecoder } from './html-decoder.ts';

const bytesOf = (binary) => new Uint8Array(Buffer.from(binary, 'latin1'));
const PADDING = ' '.repeat(1100);

/** Decodes through one reused buffer, as a reader of files does. */
function decode(binary, options, chunkSize) {
  const decoder = new HtmlDecoder(options);
  const buffer = new Uint8Array(chunkSize);
  let text = '';
  const take = (more) => {
    text = decoder.takeRestart() ?? text + more;
  };
  for (let start = 0; start < binary.length; start += chunkSize) {
    const chunk = bytesOf(binary.slice(start, start + chunkSize));
    buffer.set(chunk);
    take(decoder.write(buffer.subarray(0, chunk.length)));
    buffer.fill(0);
  }
  take(decoder.end());
  return { encoding: decoder.encoding, text };
}

function expectForAnySplit(binary, options, encoding, ending) {
  const whole = decode(binary, options, binary.length + 1);
  expect(whole.encoding).toBe(encoding);
  expect(whole.text.slice(-ending.length || 0)).toBe(ending);
  expect(whole.text).not.toMatch(/^\ufeff/);
  for (const size of [1, 2, 3, 700]) expect(decode(binary, options, size)).toEqual(whole);
}

describe.each([true, false])('with canRestart: %s', (canRestart) => {
  test.each([
    ['no bytes', '', {}, 'utf-8', ''],
    ['ASCII', 'a', {}, 'utf-8', 'a'],
    ['undeclared UTF-8', 'a\xf0\x9f\x8c\xb3', {}, 'utf-8', 'a🌳'],
    ['an undeclared U+FFFD', '\xef\xbf\xbd', {}, 'utf-8', '\ufffd'],
    ['other undeclared bytes', `${PADDING}\x93a\x94`, {}, 'windows-1252', '“a”'],
    ['UTF-8 that is cut off', 'a\xc3', {}, 'windows-1252', 'aÃ'],
    ['a fallback', '\xc3\xa9', { fallbackEncoding: 'latin2' }, 'iso-8859-2', 'ĂŠ'],
    ['a fallback of UTF-16', 'a\0b\0', { fallbackEncoding: 'utf-16' }, 'utf-16le', 'ab'],
    ['a meta over a fallback', '<meta charset=koi8-r>\xc1', { fallbackEncoding: 'latin2' }, 'koi8-r', 'а'],
    ['a meta after other bytes', '\xc1<meta charset=koi8-r>\xc1', {}, 'koi8-r', 'а'],
    ['a pragma', '<META content="a;charset = \'sjis\'" HTTP-EQUIV=Content-Type>\x82\xa0', {}, 'shift_jis', 'あ'],
    ['a meta in a comment or a value', '<!--<meta charset=big5>--><p a="<meta charset=big5>">', {}, 'utf-8', '>'],
    ['a meta that is cut off', '<meta charset=big5 ', {}, 'utf-8', ' '],
    ['a meta of UTF-16', '<meta charset=utf-16>\xff', {}, 'utf-8', '\ufffd'],
    ['a meta of x-user-defined', '<meta charset=x-user-defined>\x80', {}, 'windows-1252', '€'],
    ['a meta of ISO-2022-JP', `<meta charset=iso-2022-jp>\x1b$B$"\x1b(B${PADDING}`, {}, 'iso-2022-jp', `あ${PADDING}`],
    ['an XML declaration', '<?xml version="1.0" encoding="koi8-r"?>\xc1', {}, 'koi8-r', 'а'],
    ['an XML declaration in UTF-16', '<\0?\0x\0', {}, 'utf-16le', '<?x'],
    ['the transport over a meta', '<meta charset=big5>\xc1', { transportEncoding: 'KOI8-R' }, 'koi8-r', 'а'],
    ['an unknown transport', '\xc3\xa9', { transportEncoding: 'none' }, 'utf-8', 'é'],
    ['the option over the transport', '\xc1', { encoding: 'koi8-r', transportEncoding: 'big5' }, 'koi8-r', 'а'],
    ['a mark over the option', '\xef\xbb\xbf\xc3\xa9', { encoding: 'koi8-r' }, 'utf-8', 'é'],
    ['only the first mark is dropped', '\xff\xfea\0\xff\xfe', {}, 'utf-16le', 'a\ufeff'],
    ['a big-endian mark', '\xfe\xff\0a', {}, 'utf-16be', 'a'],
    ['a refused encoding', '<p>abc', { encoding: 'iso-2022-kr' }, 'replacement', '\ufffd'],
  ])('%s', (_, binary, options, encoding, ending) => {
    expectForAnySplit(binary, { ...options, canRestart }, encoding, ending);
  });
});

describe('a wrong guess', () => {
  const lateError = `\xc3\xa9${PADDING}\xe9 `;

  test('is put right by a restart', () => {
    expectForAnySplit(lateError, { canRestart: true }, 'windows-1252', `Ã©${PADDING}é `);
  });

  test('stands if there can be none', () => {
    expectForAnySplit(lateError, { canRestart: false }, 'utf-8', `é${PADDING}\ufffd `);
  });

  test('needs no restart while the text is the same', () => {
    const decoder = new HtmlDecoder({ canRestart: true });
    expect(decoder.write(bytesOf(PADDING))).toBe(PADDING);
    expect(decoder.write(bytesOf('\xe9 '))).toBe('é ');
    decoder.declare(['charset', 'latin2']);
    expect(decoder.takeRestart()).toBeNull();
    expect(decoder.write(bytesOf('\xa9'))).toBe('Š');
  });

  test('gives way to the first meta that declares something', () => {
    const decoder = new HtmlDecoder({ canRestart: true });
    decoder.write(bytesOf(`\xc1${PADDING}`));
    decoder.end();
    for (const label of ['none', 'koi8-r', 'big5']) decoder.declare(['charset', label]);
    expect([decoder.takeRestart(), decoder.takeRestart(), decoder.encoding]).toEqual([`а${PADDING}`, null, 'koi8-r']);
  });

  test('is no longer a guess once UTF-8 is declared', () => {
    const decoder = new HtmlDecoder({ canRestart: true });
    decoder.write(bytesOf(`${PADDING}\xc3`));
    decoder.declare(['charset', 'utf8']);
    expect(decoder.write(bytesOf('\xa9\xff'))).toBe('é\ufffd');
  });
});

test('without restarts, ASCII is given out at once, and a late meta before any other byte counts', () => {
  expect(new HtmlDecoder({ canRestart: false }).write(bytesOf('<p>'))).toBe('<p>');
  expectForAnySplit(`${PADDING}<meta charset=koi8-r>\xc1`, { canRestart: false }, 'koi8-r', 'а');
});

test.each(['encoding', 'fallbackEncoding'])('an unknown %s is named', (option) => {
  expect(() => new HtmlDecoder({ [option]: 'utf-9', canRestart: true })).toThrow(
    expect.objectContaining({ code: 'unknown-encoding', message: expect.stringMatching(`"${option}".*"utf-9"`) }),
  );
});

test.each([
  ['text/html; charset=utf-8', 'utf-8'],
  ['text/html;CHARSET="big\\5";a=b', 'big5'],
  ['text/html; a=";charset=no"; charset=gbk', 'gbk'],
  ['text/html; x-charset=no; charset=', undefined],
  [null, undefined],
])('the charset of %j', (header, expected) => {
  expect(charsetOfContentType(header)).toBe(expected);
});
