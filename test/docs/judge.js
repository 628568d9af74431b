import { deepStrictEqual } from 'node:assert';

/** Makes a `record` for the claims of an example, which throws on a false one, and `finish`, which misses none. */
export function createJudge(claims) {
  const unseen = new Set(claims.keys());
  return {
    record(index, actual, expected) {
      unseen.delete(index);
      try {
        deepStrictEqual(actual, expected);
      } catch ({ message }) {
        throw new Error(`The claim about ${claims[index]} is false. ${message}`);
      }
    },
    finish() {
      for (const index of unseen) throw new Error(`The claim about ${claims[index]} was never reached.`);
    },
  };
}
