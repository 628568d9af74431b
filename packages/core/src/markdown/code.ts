import { attributeValue } from '../standard/attributes.ts';
import type { Element, Node } from '../tree/types.ts';

function backtickRuns(code: string): number[] {
  return (code.match(/`+/g) ?? []).map((run) => run.length);
}

/** Writes one line of code between backticks. https://spec.commonmark.org/0.31.2/#code-spans */
export function codeSpan(code: string): string {
  const taken = new Set(backtickRuns(code));
  let length = 1;
  while (taken.has(length)) length++;
  const losesSpaces = code.startsWith(' ') && code.endsWith(' ') && /[^ ]/.test(code);
  const padding = losesSpaces || code.startsWith('`') || code.endsWith('`') ? ' ' : '';
  return '`'.repeat(length) + padding + code + padding + '`'.repeat(length);
}

/** Writes code between fences. https://spec.commonmark.org/0.31.2/#fenced-code-blocks */
export function fencedCode(code: string, language: string): string {
  const fence = '`'.repeat(backtickRuns(code).reduce((longest, length) => Math.max(longest, length + 1), 3));
  const lines = code.replace(/\r\n?/g, '\n');
  return `${fence}${language}\n${lines}${lines === '' || lines.endsWith('\n') ? '' : '\n'}${fence}`;
}

const LANGUAGE_CLASS = /(?:^|\s)(?:language-|lang-|highlight-(?:source|text)-|brush:\s*(?=\w))(\S+)/;

function declaredLanguage(node: Node | null | undefined): string | null {
  if (node?.kind !== 'element') return null;
  const attributes = node.attributeList;
  const named = LANGUAGE_CLASS.exec(attributeValue(attributes, 'class') ?? '')?.[1];
  return named ?? attributeValue(attributes, 'data-language') ?? attributeValue(attributes, 'data-lang');
}

/** The language of a `pre`, as highlighters note it on the element, its `code` or the wrappers around it. */
export function codeLanguage(pre: Element): string {
  const code = pre.children.find((child) => child.localName === 'code');
  const wrappers = [pre.parent, pre.parent?.parent].filter((node) => node?.kind === 'element' && node.name === 'div');
  const language = [code, pre, ...wrappers].map(declaredLanguage).find((name) => name !== null) ?? '';
  return /^[^\s`\\&<>"]{1,40}$/.test(language) ? language.replace(/(?<=\w);$/, '') : '';
}
