import { parse, serializeEvents, stream, toHtml, toTestFormat, walk } from '@coppice/core';
import { lint, omitOptionalTags } from '@coppice/core/filters';
import { describe, expect, test } from 'vitest';
import { hasData, readPages } from '../support/data.js';

const dump = (html) => toTestFormat(parse(html));

describe.skipIf(!hasData)('real pages', () => {
  const pages = readPages();

  test.each(pages)('$name: events give the same HTML, and the same tree without optional tags', ({ html }) => {
    const document = parse(html);
    const written = toHtml(document);
    const expected = dump(written);
    expect(serializeEvents(lint(walk(document))) === written).toBe(true);
    expect(dump(serializeEvents(omitOptionalTags(walk(document)), { omitOptionalQuotes: true })) === expected).toBe(
      true,
    );
    expect(dump(serializeEvents(stream(html))) === toTestFormat(document)).toBe(true);
  });
});
