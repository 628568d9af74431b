import { CoppiceError } from '../errors.ts';
import { describeValue, isRecord } from '../options.ts';
import { visit } from '../tree/traverse.ts';
import type { Node } from '../tree/types.ts';
import { htmlName } from './read.ts';
import type { CheckContext, Checker, CheckerFactory } from './types.ts';

const LISTENERS = ['startElement', 'endElement', 'characters', 'endDocument'] as const;

function start(name: string, factory: CheckerFactory, context: CheckContext): Checker {
  const checker: unknown = factory(context);
  if (isRecord(checker) && LISTENERS.some((listener) => typeof checker[listener] === 'function')) return checker;
  const expected = `an object with at least one of ${LISTENERS.join(', ')}`;
  const message = `check: the checker "${name}" must return ${expected}, but returned ${describeValue(checker)}.`;
  throw new CoppiceError('invalid-option', message);
}

/** Feeds the tree to the checkers in one walk.  */
export function runCheckers(factories: Readonly<Record<string, CheckerFactory | null>>, context: CheckContext): void {
  const checkers = Object.entries(factories).flatMap(([name, factory]) =>
    factory ? start(name, factory, context) : [],
  );
  const [starts, ends, texts, finishes] = LISTENERS.map((listener) =>
    checkers.flatMap((checker) => (checker[listener] as ((node?: Node) => void) | undefined)?.bind(checker) ?? []),
  );
  const leave = (node: Node): void => {
    if (node.kind === 'element') for (const end of ends) end(node);
  };
  const enter = (node: Node): boolean => {
    if (node.kind === 'text' || node.kind === 'cdata') for (const text of texts) text(node);
    if (node.kind !== 'element') return true;
    for (const start of starts) start(node);
    // A template's content has no rules to meet, and that of selectedcontent is the parser's copy of an option's.
    const name = htmlName(node);
    const isSkipped = name === 'template' || name === 'selectedcontent';
    if (isSkipped) leave(node);
    return !isSkipped;
  };
  visit(context.root, enter, leave);
  for (const finish of finishes) finish();
}
