import { type TokenizeOptions, tokenize } from '@coppice/core';
import { shorten, tagLabel } from './labels.ts';
import { pack } from './packed.ts';
import type { Label, Listing, Spans } from './results.ts';
import { SpanList } from './spans.ts';

/** Where the tags, comments and declarations of some markup stand, for highlighting. */
export function findSyntax(source: string, options?: TokenizeOptions): Spans {
  const spans = new SpanList<string>();
  for (const token of tokenize(source, options)) {
    if (token.kind !== 'text') spans.add(token.kind === 'start' || token.kind === 'end' ? 'tag' : token.kind, token);
  }
  return spans.finish();
}

/** Lists every token. */
export function listTokens(source: string, options: TokenizeOptions): Listing<Label> {
  const labels: Label[] = [];
  const spans = new SpanList<string>();
  for (const token of tokenize(source, options)) {
    spans.add(token.kind, token);
    if (token.kind === 'start') labels.push(tagLabel(token.name, token.attributes));
    else if (token.kind === 'end' || token.kind === 'doctype') labels.push({ name: shorten(token.name) });
    else if (token.kind === 'instruction') labels.push({ name: shorten(token.target), data: shorten(token.data) });
    else labels.push({ data: shorten(token.data) });
  }
  return { rows: pack(labels), spans: spans.finish() };
}
