import { excerptAt } from '../errors.ts';
import { invalidArgument } from '../options.ts';
import { assertNode } from '../tree/traverse.ts';
import type { AttributeLocation, ElementLocation, Node, SourceRange } from '../tree/types.ts';
import type { CheckContext, CheckMessage, Report, RuleSetting, Severity } from './types.ts';

/** Every severity, gravest first. */
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];

const NOWHERE: SourceRange = { offset: 0, line: 0, column: 0, endOffset: 0, endLine: 0, endColumn: 0 };
const START: SourceRange = { offset: 0, line: 1, column: 1, endOffset: 0, endLine: 1, endColumn: 1 };

function startOf(node: Node | null | undefined): SourceRange | null | undefined {
  return node?.kind === 'element' ? node.location?.startTag : node?.location;
}

/** Gathers the messages of one run, and applies the user's rule settings to them. */
export class Collector {
  readonly #messages: CheckMessage[] = [];
  readonly #rules: ReadonlyMap<string, RuleSetting | undefined>;
  readonly #source: string | null;
  readonly #file: string | null;
  readonly #attributeRanges = new Map<ElementLocation, Map<string, AttributeLocation>>();
  /** What checkers report through. */
  readonly context: CheckContext;

  constructor(root: Node, source: string | null, file: string | null, rules: Record<string, RuleSetting | undefined>) {
    this.#rules = new Map(Object.entries(rules));
    this.#source = source;
    this.#file = file;
    const [error, warning, info] = SEVERITIES.map((severity) => this.#reporter(severity));
    this.context = { root, error, warning, info };
    for (const parseError of 'errors' in root ? root.errors : []) {
      this.#add('error', parseError.code, parseError.message, parseError, null, null);
    }
  }

  /** The messages in source order. Those at one place stay in the order of their reports. */
  finish(): CheckMessage[] {
    return this.#messages.sort((first, second) => first.offset - second.offset);
  }

  #reporter(severity: Severity): Report {
    return (code, message, node, attribute) => {
      if (typeof code !== 'string') throw invalidArgument(severity, 'a code', code);
      if (typeof message !== 'string') throw invalidArgument(severity, 'a message after the code', message);
      assertNode(severity, node);
      const element = node.kind === 'element' ? node : node.parent;
      const name = element?.kind === 'element' ? element.name : null;
      this.#add(severity, code, message, this.#rangeOf(node, attribute), name, attribute ?? null);
    };
  }

  #rangeOf(node: Node, attribute: string | undefined): SourceRange {
    if (node.kind === 'element' && node.location !== null && attribute !== undefined) {
      return this.#attributeRange(node.location, attribute) ?? node.location.startTag;
    }
    // An element that the parser implied borrows the place of a neighbour.
    const near = startOf(node) ?? startOf(node.firstChild) ?? startOf(node.nextSibling) ?? startOf(node.parent);
    return near ?? (this.#source === null ? NOWHERE : START);
  }

  #attributeRange(location: ElementLocation, name: string): SourceRange | undefined {
    const { attributes } = location;
    if (attributes.length < 16) return attributes.find((attribute) => attribute.name === name);
    const ranges = this.#attributeRanges.get(location) ?? new Map(attributes.map((range) => [range.name, range]));
    this.#attributeRanges.set(location, ranges);
    return ranges.get(name);
  }

  #add(
    severity: Severity,
    code: string,
    message: string,
    { offset, line, column, endOffset, endLine, endColumn }: SourceRange,
    element: string | null,
    attribute: string | null,
  ): void {
    const setting = this.#rules.get(code);
    if (setting === 'off') return;
    const found: CheckMessage = {
      severity: typeof setting === 'string' ? setting : severity,
      code,
      message,
      element,
      attribute,
      file: this.#file,
      offset,
      line,
      column,
      endOffset,
      endLine,
      endColumn,
      excerpt: this.#source === null ? '' : excerptAt(this.#source, offset),
    };
    const change = typeof setting === 'function' ? setting(found) : undefined;
    if (change !== 'off') this.#messages.push(change === undefined ? found : applyChange(found, change));
  }
}

function applyChange(found: CheckMessage, change: { severity?: Severity; message?: string }): CheckMessage {
  const { severity = found.severity, message = found.message } = change ?? {};
  if (typeof change !== 'object' || !change || !SEVERITIES.includes(severity) || typeof message !== 'string') {
    const expected = `the rule "${found.code}" to return "off", undefined or a valid { severity, message }`;
    throw invalidArgument('check', expected, change);
  }
  return { ...found, severity, message };
}
