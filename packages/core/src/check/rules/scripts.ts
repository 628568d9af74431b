import { trimAsciiWhitespace, wordSet } from '../../standard/ascii.ts';
import type { Element } from '../../tree/types.ts';
import { table } from '../facts/table.ts';
import { childText, has, isBlank, keyword } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { JAVASCRIPT_TYPE } from '../values/mime-type.ts';
import type { Problem } from '../values/problem.ts';
import { importMapProblem, speculationRulesProblem } from '../values/script-json.ts';
import { quote } from '../words.ts';
import { byName } from './dispatch.ts';

/** The kinds of script that each attribute is for. https://html.spec.whatwg.org/multipage/scripting.html#the-script-element */
const ATTRIBUTE_KINDS = /* @__PURE__ */ table(
  {
    'src blocking fetchpriority integrity': 'external-classic external-module',
    async: 'external-classic external-module inline-module',
    'crossorigin referrerpolicy': 'external-classic external-module inline-classic inline-module',
    defer: 'external-classic',
    nomodule: 'external-classic inline-classic',
  },
  wordSet,
);

function kindOf(script: Element): string {
  const type = trimAsciiWhitespace(keyword(script, 'type') ?? '');
  const place = has(script, 'src') ? 'external' : 'inline';
  if (type === '' || JAVASCRIPT_TYPE.test(type)) return `${place}-classic`;
  if (type === 'module') return `${place}-module`;
  return type === 'importmap' || type === 'speculationrules' ? type : 'data';
}

function contentProblem(script: Element, kind: string): Problem {
  if (kind === 'importmap') return importMapProblem(childText(script));
  if (kind === 'speculationrules') return speculationRulesProblem(childText(script));
  if (!kind.startsWith('external')) return undefined;
  const code = childText(script).replace(/\/\/[^\n]*|\/\*.*?(\*\/|$)/gs, (_, close) => (close === '' ? '*' : ''));
  return isBlank(code) ? undefined : 'With "src", the content is never run: keep only comments in it';
}

/** Checks the attributes and the content of each kind of `script`. */
export function checkScripts({ error, warning }: CheckContext): Checker {
  return {
    startElement: byName({
      script(script): void {
        const kind = kindOf(script);
        for (const [attribute, kinds] of ATTRIBUTE_KINDS) {
          if (!has(script, attribute) || kinds.has(kind)) continue;
          const message = `Remove ${quote(attribute)}: it does not apply to ${kind.replace('-', ' ')} scripts.`;
          error('attribute-conflict', message, script, attribute);
        }
        if (kind.endsWith('classic') && has(script, 'type')) {
          warning('needless-attribute', 'Remove "type": a script is JavaScript without it.', script, 'type');
        } else if (!kind.endsWith('classic') && has(script, 'language')) {
          error('attribute-conflict', 'Remove "language", which contradicts "type".', script, 'language');
        }
        const problem = contentProblem(script, kind);
        if (problem !== undefined)
          error('bad-content', `The content of this <script> is not valid. ${problem}.`, script);
      },
      style(style): void {
        if (keyword(style, 'type') !== 'text/css') return;
        warning('needless-attribute', 'Remove "type": a style sheet is CSS without it.', style, 'type');
      },
    }),
  };
}
