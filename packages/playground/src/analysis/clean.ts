import {
  type Finding,
  linkify,
  parse,
  parseFragment,
  policyFromJson,
  presets,
  sanitizeWithReport,
  toMarkdown,
  toText,
} from '@coppice/core';
import type { Work } from '../state/work.ts';
import { shorten } from './labels.ts';
import { pack } from './packed.ts';
import { preparePreview } from './preview.ts';
import type { Cleaned, Remark } from './results.ts';
import { SpanList } from './spans.ts';
import { findSyntax } from './tokens.ts';

// A finding's own message repeats the markup, which the row already shows.
const REASONS: Partial<Record<Finding['code'], string>> = {
  'tag-not-allowed': 'Tag not allowed',
  'tag-misplaced': 'Tag cannot stand here',
  'attribute-not-allowed': 'Attribute not allowed',
  'class-not-allowed': 'Class not allowed',
  'style-not-allowed': 'Style not allowed',
  'comment-not-allowed': 'Comments not allowed',
  'scheme-not-allowed': 'URL scheme not allowed',
  'host-not-allowed': 'Host not allowed',
  'relative-url-not-allowed': 'Relative URLs not allowed',
  'url-not-allowed': 'URL not allowed',
};

const NODE_MARKUP = new Map([
  ['#comment', '<!-- -->'],
  ['#doctype', '<!DOCTYPE>'],
  ['#instruction', '<? ?>'],
]);

function describe({ code, message, tag, attribute, value, location }: Finding): Remark {
  const node = NODE_MARKUP.get(tag) ?? `<${tag}>`;
  const subject = attribute === null ? node : `${attribute}="${value ?? ''}"`;
  return {
    code,
    message: REASONS[code] ?? message,
    subject: shorten(subject),
    position: location ? `${location.line}:${location.column}` : '',
  };
}

function listRemovals(findings: readonly Finding[]): Cleaned['removals'] {
  const spans = new SpanList<'removed'>();
  for (const { location } of findings) spans.add('removed', location);
  return { rows: pack(findings.map(describe)), spans: spans.finish() };
}

/** Sanitizes the source, and writes the result in the chosen format. */
export function clean(work: Work): Cleaned {
  const policy = work.customPolicy ? policyFromJson(work.policy) : presets[work.preset];
  const report = sanitizeWithReport(work.source, policy);
  const html = work.linkify ? linkify(report.html) : report.html;
  const common = { whole: policy.document === true, removals: listRemovals(report.findings) };
  if (work.output === 'html') return { output: html, syntax: findSyntax(html), ...common };
  if (work.output === 'preview') return { output: html, preview: preparePreview(html), ...common };
  const tree = common.whole ? parse(html) : parseFragment(html);
  return { output: work.output === 'text' ? toText(tree) : toMarkdown(tree), ...common };
}
