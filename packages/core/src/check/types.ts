import type { CDATASection, Element, Node, SourceRange, Text } from '../tree/types.ts';

/** An error breaks a rule of the standard. A warning is probably a mistake. An info is advice. */
export type Severity = 'error' | 'warning' | 'info';

/** One finding, as plain data. In a tree without locations, every number of the range is 0. */
export interface CheckMessage extends SourceRange {
  readonly severity: Severity;
  /** Names the rule. Unlike the message, it stays the same in every release. */
  readonly code: string;
  /** What is wrong, and how to fix it. */
  readonly message: string;
  /** The name of the element in question; for text, of the element that holds it. */
  readonly element: string | null;
  /** The name of the attribute in question, which may be a missing one. */
  readonly attribute: string | null;
  /** The option `file`. */
  readonly file: string | null;
  /** The line of the source, with a caret under the place. Empty when a tree was checked. */
  readonly excerpt: string;
}

/** Adds a message about `node`, or about one of its attributes. */
export type Report = (code: string, message: string, node: Node, attribute?: string) => void;

/** What a checker is given for one run. */
export interface CheckContext {
  /** The node being checked. Unless it is a document, the rest of the page is unknown. */
  readonly root: Node;
  readonly error: Report;
  readonly warning: Report;
  readonly info: Report;
}

/** Receives a tree in document order, and must not change it. */
export interface Checker {
  startElement?(element: Element): void;
  endElement?(element: Element): void;
  characters?(text: Text | CDATASection): void;
  endDocument?(): void;
}

/** Makes a checker, with fresh state, for one run. */
export type CheckerFactory = (context: CheckContext) => Checker;

/** A new severity for a rule, `'off'` to silence it, or a function that changes or drops each message. */
export type RuleSetting =
  Severity | 'off' | ((message: CheckMessage) => { severity?: Severity; message?: string } | 'off' | undefined);
