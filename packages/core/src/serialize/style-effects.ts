import { splitOnAsciiWhitespace } from '../standard/ascii.ts';
import { visit } from '../tree/traverse.ts';
import type { Element, Node } from '../tree/types.ts';

// A rough reading of CSS, to learn where whitespace may show. It errs one way only: a rule counts for every element
// that its last compound selector could match, and no rule undoes another.

/** What a style may do to an element, as bit flags. */
export const enum Effect {
  /** Whitespace in it is shown as it stands. */
  Preformatted = 1,
  /** It stands within a line. */
  Inline = 2,
  /** It floats, is positioned or is hidden, so the text on its two sides can meet. */
  OutOfFlow = 4,
  /** There is generated text at its start or end. */
  Decorated = 8,
}

/** The declarations that have each effect, in the order of its bits. */
const DECLARATIONS = [
  /white-space(?:-collapse)?\s*:\s*(?!\s|no)/,
  /display\s*:\s*(?:[\w-]*inline|contents|ruby|in|unset|var)/,
  /display\s*:\s*none|float\s*:\s*[ilr]|position\s*:\s*[af]/,
  /(?<![\w-])content\s*:/,
];

function effectsOfDeclarations(css: string): number {
  return DECLARATIONS.reduce((effects, pattern, bit) => (pattern.test(css) ? effects | (1 << bit) : effects), 0);
}

/** One thing that an element must have to match: `.class`, `#id`, `[attribute`, a name, or '' for nothing. */
function subjectOf(selector: string): string {
  const compound = selector
    .trim()
    .split(/[\s>+~]/)
    .pop() as string;
  const match = /[.#](?:\\.|[^.#:[])+/.exec(compound) ?? /^[\w-]+|\[[\w-]+/.exec(compound);
  return match?.[0].replaceAll('\\', '') ?? '';
}

/** Reads the style sheets in `root`, and returns a function that gives the effects on an element. */
export function readStyleEffects(root: Node): (element: Element) => number {
  const bySubject = new Map([
    ['dialog', Effect.OutOfFlow],
    ['[hidden', Effect.OutOfFlow],
    ['[popover', Effect.OutOfFlow],
  ]);
  visit(root, (node) => {
    if (node.kind !== 'element' || node.name !== 'style') return;
    const css = node.textContent.toLowerCase().replace(/\/\*.*?(?:\*\/|$)|<!--|-->/gs, '');
    for (const rule of css.split('}')) {
      const [declarations, selectors] = rule.split('{').reverse();
      const effects = effectsOfDeclarations(declarations);
      if (!effects || !selectors) continue;
      for (const selector of selectors.replace(/\([^()]*\)|(\[[\w-]*)[^[\]]*/g, '$1').split(',')) {
        const subject = subjectOf(selector.split(';').pop() as string);
        bySubject.set(subject, (bySubject.get(subject) ?? 0) | effects);
      }
    }
  });

  const effectsOn = (subject: string): number => bySubject.get(subject.toLowerCase()) ?? 0;
  return ({ name, attributeList: list }) => {
    let effects = effectsOn('') | effectsOn(name);
    for (let index = 0; index < list.length; index += 2) {
      const attribute = list[index];
      const value = list[index + 1];
      effects |= effectsOn(`[${attribute}`);
      if (attribute === 'id') effects |= effectsOn(`#${value}`);
      if (attribute === 'class') for (const word of splitOnAsciiWhitespace(value)) effects |= effectsOn(`.${word}`);
      if (attribute === 'style') effects |= effectsOfDeclarations(value.toLowerCase());
      if (attribute === 'align' && name === 'table' && /left|right/i.test(value)) effects |= Effect.OutOfFlow;
    }
    return effects;
  };
}
