import { splitOnAsciiWhitespace } from '../standard/ascii.ts';
import { attributeValue } from '../standard/attributes.ts';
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

const DECLARATIONS =
  /(?:^|[\s;])(?:(white-space(?:-collapse)?\s*:\s*(?!no))|(display\s*:\s*(?:[\w-]*inline|contents|ruby|in|unset|var))|(display\s*:\s*none|float\s*:\s*[ilr]|position\s*:\s*[af])|content\s*:)/g;

function effectsOfDeclarations(css: string): number {
  let effects = 0;
  for (const [, whiteSpace, inline, outOfFlow] of css.replace(/:\s+/g, ':').matchAll(DECLARATIONS)) {
    effects |= whiteSpace
      ? Effect.Preformatted
      : inline
        ? Effect.Inline
        : outOfFlow
          ? Effect.OutOfFlow
          : Effect.Decorated;
  }
  return effects;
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

  return ({ name, attributeList }) => {
    const value = (attribute: string): string => attributeValue(attributeList, attribute)?.toLowerCase() ?? '';
    const subjects = [
      '',
      name,
      `#${value('id')}`,
      ...splitOnAsciiWhitespace(value('class')).map((word) => `.${word}`),
      ...attributeList.filter((_, index) => index % 2 === 0).map((attribute) => `[${attribute}`),
    ];
    let effects = effectsOfDeclarations(value('style'));
    if (name === 'table' && /left|right/.test(value('align'))) effects |= Effect.OutOfFlow;
    for (const subject of subjects) effects |= bySubject.get(subject) ?? 0;
    return effects;
  };
}
