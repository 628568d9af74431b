import type { DocumentMode } from '@coppice/core';
import type { Work } from '../state/work.ts';
import type { Packed } from './packed.ts';

/** A stretch of text, by offsets. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Stretches of text, each with one of a few kinds. One without a place has `from` and `to` of -1. */
export interface Spans<Kind extends string = string> {
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** Indexes into `kinds`. */
  readonly kind: Uint8Array;
  readonly kinds: readonly Kind[];
}

/** A list whose rows stand for stretches of the source. */
export interface Listing<Row, Kind extends string = string> {
  readonly rows: Packed<Row>;
  readonly spans: Spans<Kind>;
}

/** What a row shows of a node or a token. Long values are cut. */
export interface Label {
  readonly name?: string;
  readonly attributes?: readonly (readonly [name: string, value: string])[];
  readonly data?: string;
  /** Set for elements that are not HTML's. */
  readonly namespace?: 'svg' | 'math';
}

/** The kinds of row in the tree. `space` is text that holds only whitespace; `content` is a template's. */
export type NodeKind = 'element' | 'implied' | 'text' | 'space' | 'comment' | 'doctype' | 'instruction' | 'content';

/** The tree, with its nodes in document order. */
export interface Outline extends Listing<Label, NodeKind> {
  /** Each node's parent, or -1. */
  readonly parents: Int32Array;
  /** For each node, the first row that is not below it. */
  readonly ends: Int32Array;
  readonly depths: Int32Array;
  /** Names each node by its path, so that it stays collapsed while the source is edited. */
  readonly keys: Int32Array;
  /** Whether it is a document rather than a fragment. */
  readonly whole: boolean;
  readonly mode: DocumentMode;
  readonly parseMs: number;
}

/** The elements that a selector matches. */
export interface Matches extends Listing<Label, 'match'> {
  /** Their rows in the outline. */
  readonly nodes: Int32Array;
  /** The selector that found them: the last valid one. */
  readonly selector: string;
  /** What is wrong with the selector as it stands now. */
  readonly fault?: Fault;
}

/** Why something that the user typed cannot be used. */
export interface Fault {
  readonly message: string;
  readonly offset?: number;
}

/** A parse error, a message of the checker, or something that the sanitizer took out. */
export interface Remark {
  readonly message: string;
  readonly code: string;
  /** Line and column, as `3:14`. Empty if it has no place. */
  readonly position: string;
  /** The markup in question. */
  readonly subject?: string;
}

/** The sanitizer's output, in the chosen format. */
export interface Cleaned {
  readonly output: string;
  /** Whether the policy is for whole documents. */
  readonly whole: boolean;
  /** The tokens of the output, if it is HTML. */
  readonly syntax?: Spans;
  /** The output as the preview shows it, if that was asked for, and whether it had to be cut. */
  readonly preview?: { readonly markup: string; readonly cut: boolean };
  readonly removals: Listing<Remark, 'removed'>;
}

/** A job's result, or the reason that it has none. */
export type Outcome<Value> = { value: Value; fault?: undefined } | { value?: undefined; fault: Fault };

/** What each job of the worker yields. */
export interface Values {
  readonly syntax: Spans;
  readonly outline: Outline;
  readonly matches: Matches;
  readonly tokens: Listing<Label> | null;
  readonly cleaned: Cleaned;
  readonly problems: Listing<Remark, 'error' | 'warning' | 'info'>;
}

/** The outcome of each job, with the work that it was done for. */
export type Results = { readonly [Job in keyof Values]: Outcome<Values[Job]> & { readonly work: Work } };
