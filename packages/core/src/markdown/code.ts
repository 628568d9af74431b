import { wordSet } from '../standard/ascii.ts';
import { attributeValue } from '../standard/attributes.ts';
import { PREFORMATTED_ELEMENTS } from '../standard/rendering.ts';
import type { Element, Node } from '../tree/types.ts';

/** HTML elements whose text is code. */
export const CODE_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet('code kbd listing plaintext pre samp tt xmp');

/** Whether an element is a block of code. The `code` in a `pre` is one too, for when it is converted alone. */
export function isCodeBlock({ parent }: Element, name: string): boolean {
  return PREFORMATTED_ELEMENTS.has(name) || (name === 'code' && parent?.kind === 'element' && parent.name === 'pre');
}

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

/** A wrapper's class is read again for each `pre` in it. */
const MAX_CLASS_LENGTH = 500;
const LANGUAGE_CLASS = /(?:^|\s)(?:language-|lang-|highlight-(?:source|text)-|brush:\s*(?=\w))(\S+)/;

function declaredLanguage(node: Node | null | undefined): string | null {
  if (node?.kind !== 'element') return null;
  const attributes = node.attributeList;
  const named = LANGUAGE_CLASS.exec(attributeValue(attributes, 'class')?.slice(0, MAX_CLASS_LENGTH) ?? '')?.[1];
  return named ?? attributeValue(attributes, 'data-language') ?? attributeValue(attributes, 'data-lang');
}

/** The language of a `pre`, as highlighters note it on the element, its `code` or the wrappers around it. */
export function codeLanguage(pre: Element): string {
  const code = pre.children.find((child) => child.localName === 'code');
  const wrappers = [pre.parent, pre.parent?.parent].filter((node) => node?.kind === 'element' && node.name === 'div');
  const language = [code, pre, ...wrappers].map(declaredLanguage).find((name) => name !== null) ?? '';
  return /^[^\s`\\&<>"]{1,40}$/.test(language) ? language.replace(/(?<=\w);$/, '') : '';
}
