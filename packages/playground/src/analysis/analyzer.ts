import { parse, parseFragment, SelectorError, toHtml, toTestFormat } from '@coppice/core';
import { transfer } from 'comlink';
import { applySplice, type Splice } from '../state/splice.ts';
import { BLANK_WORK, normalizeLineEnds, type Work } from '../state/work.ts';
import { clean } from './clean.ts';
import { toFault } from './fault.ts';
import { isCurrent } from './jobs.ts';
import { listMatches, selectAll } from './matches.ts';
import { type OutlinedTree, outlineTree } from './outline.ts';
import { parseOptions } from './parse-options.ts';
import { listProblems } from './problems.ts';
import type { Matches, Outcome, Values } from './results.ts';
import { findSyntax, listTokens } from './tokens.ts';

/** Does all the work on the source. It lives in the worker, and keeps the tree between jobs. */
export class Analyzer {
  #work = BLANK_WORK;
  #parsed: OutlinedTree | undefined;
  #validSelector = '';

  readonly #jobs: { [Job in keyof Values]: (work: Work) => Values[Job] } = {
    syntax: (work) => findSyntax(work.source, parseOptions(work)),
    outline: () => {
      // An earlier outline has given its rows away.
      this.#parsed = undefined;
      return this.#tree.outline;
    },
    matches: (work) => this.#match(work.selector),
    tokens: (work) => (work.structure === 'tokens' ? listTokens(work.source, parseOptions(work)) : null),
    cleaned: clean,
    problems: () => listProblems(this.#tree.root),
  };

  get #tree(): OutlinedTree {
    if (this.#parsed === undefined) {
      const options = { ...parseOptions(this.#work), locations: true, collectErrors: true };
      const start = performance.now();
      const root = (options.context ? parseFragment : parse)(this.#work.source, options);
      this.#parsed = outlineTree(root, performance.now() - start);
    }
    return this.#parsed;
  }

  #match(selector: string): Matches {
    try {
      const matches = listMatches(this.#tree, selector);
      this.#validSelector = selector;
      return matches;
    } catch (error) {
      if (!(error instanceof SelectorError)) throw error;
      return { ...listMatches(this.#tree, this.#validSelector), fault: toFault(error) };
    }
  }

  /** Takes the fields of the work that have changed, and an edit of the source. */
  update(changes: Partial<Work>, splice?: Splice): void {
    const before = this.#work;
    this.#work = { ...before, ...changes, ...(splice && { source: applySplice(before.source, splice) }) };
    if (!isCurrent('outline', before, this.#work)) this.#parsed = undefined;
  }

  run(job: keyof Values): Outcome<Values[keyof Values]> {
    try {
      const value = this.#jobs[job](this.#work);
      const listing = value && 'removals' in value ? value.removals : value;
      return transfer({ value }, listing && 'rows' in listing ? [listing.rows.bytes.buffer] : []);
    } catch (error) {
      return { fault: toFault(error) };
    }
  }

  /** The tree, as html5lib's tests write it. */
  dumpTree(): string {
    return toTestFormat(this.#tree.root);
  }

  /** The markup of each match, one after another. */
  dumpMatches(): string {
    return selectAll(this.#tree, this.#validSelector)
      .map((element) => toHtml(element))
      .join('\n');
  }

  /** Reads a file in the encoding that the parser detects. */
  async decode(file: Blob): Promise<{ source: string; encoding: string }> {
    const bytes = await file.arrayBuffer();
    const encoding = parse(bytes).encoding ?? 'utf-8';
    // https://encoding.spec.whatwg.org/#replacement, which TextDecoder refuses.
    const text = encoding === 'replacement' ? '\uFFFD' : new TextDecoder(encoding).decode(bytes);
    return { source: normalizeLineEnds(text), encoding };
  }
}
