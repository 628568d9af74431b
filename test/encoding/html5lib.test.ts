import { createParser, parse } from '@coppice/core';
import { describe, expect, test } from 'vitest';
import { hasData, listData, readDataBytes } from '../support/data.js';

function casesOf(file) {
  const binary = Buffer.from(readDataBytes(file)).toString('latin1');
  return [...binary.matchAll(/#data\n(.*?)\n#encoding\n(\S+)/gs)].map(([, data, encoding]) => ({
    bytes: Buffer.from(data, 'latin1'),
    encoding: encoding.toLowerCase(),
  }));
}

// The suite was written for browsers, in which windows-1252 is the default even for ASCII.
const options = { fallbackEncoding: 'windows-1252' };

describe.skipIf(!hasData)("html5lib's encoding suite", () => {
  const cases = listData('html5lib-tests/encoding', '.dat').flatMap(casesOf);

  test('is read in full', () => {
    expect(cases).toHaveLength(82);
  });

  test.each(cases)('case %# is $encoding, whole and in chunks', ({ bytes, encoding }) => {
    expect(parse(bytes, options).encoding).toBe(encoding);
    const parser = createParser(options);
    for (let start = 0; start < bytes.length; start += 7) parser.write(bytes.subarray(start, start + 7));
    expect(parser.end().encoding).toBe(encoding);
  });
});
