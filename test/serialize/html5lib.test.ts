import { HTML_NAMESPACE, serializeEvents } from '@coppice/core';
import { collapseWhitespace, injectMetaCharset, omitOptionalTags, sortAttributes } from '@coppice/core/filters';
import { describe, expect, test } from 'vitest';
import { hasData, listData, readData } from '../support/data.js';

function toEvent([type, ...fields]) {
  const start = (namespace, name, list, empty) => {
    return { kind: 'start', name, namespace, attributes: Array.isArray(list) ? list : [], empty };
  };
  if (type === 'StartTag') return start(...fields, false);
  if (type === 'EmptyTag') return start(HTML_NAMESPACE, ...fields, true);
  if (type === 'EndTag') return { kind: 'end', namespace: fields[0], name: fields[1] };
  if (type === 'Doctype')
    return { kind: 'doctype', name: fields[0], publicId: fields[1] ?? '', systemId: fields[2] ?? '' };
  return { kind: { Characters: 'text', Comment: 'comment' }[type], data: fields[0] };
}

/** Runs the filters and the serializer as html5lib's defaults and a case's options have them. */
function serializeAsHtml5lib(input, options) {
  let events = input.map(toEvent);
  if (options.inject_meta_charset && options.encoding)
    events = injectMetaCharset(events, { encoding: options.encoding });
  if (options.strip_whitespace) events = collapseWhitespace(events);
  return serializeEvents(omitOptionalTags(sortAttributes(events)), {
    quote: options.quote_char ?? 'auto',
    omitOptionalQuotes: !options.quote_attr_values,
    minimizeBooleanAttributes: options.minimize_boolean_attributes ?? true,
    trailingSolidus: options.use_trailing_solidus,
    escapeRawText: options.escape_rcdata,
    escapeCarriageReturns: false,
  });
}

describe.skipIf(!hasData)("html5lib's serializer suite", () => {
  const cases = listData('html5lib-tests/serializer', '.test').flatMap((file) => JSON.parse(readData(file)).tests);

  test.each(cases)('$description', ({ input, options = {}, expected }) => {
    expect(expected).toContain(serializeAsHtml5lib(input, options));
  });
});
