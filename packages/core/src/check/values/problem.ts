/** How to fix a value, as a sentence without its full stop. A valid value has none. */
export type Problem = string | undefined;

/** Makes the check of a syntax that a pattern describes. */
export function matching(pattern: RegExp, advice: string): (value: string) => Problem {
  return (value) => (pattern.test(value) ? undefined : advice);
}

/** The problem of the first item that has one. */
export function firstProblem<Item>(items: Iterable<Item>, check: (item: Item) => Problem): Problem {
  for (const item of items) {
    const problem = check(item);
    if (problem !== undefined) return problem;
  }
  return undefined;
}
