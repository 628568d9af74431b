import type { Work } from '../state/work.ts';
import type { Results, Values } from './results.ts';

/** One piece of a worker's work. */
export type Job = keyof Values;

const PARSING = ['source', 'mode', 'context', 'scripting'] as const;

const INPUTS: Record<Job, readonly (keyof Work)[]> = {
  syntax: PARSING,
  outline: PARSING,
  matches: [...PARSING, 'selector'],
  tokens: [...PARSING, 'structure'],
  problems: PARSING,
  cleaned: ['source', 'preset', 'customPolicy', 'policy', 'linkify', 'output'],
};

/** Whether a job that was done for some work would give the same for the present work. */
export function isCurrent(job: Job, doneFor: Work | undefined, work: Work): boolean {
  return INPUTS[job].every((field) => doneFor?.[field] === work[field]);
}

/** Whether any result lags behind the work. */
export function isBehind(results: Partial<Results>, work: Work): boolean {
  return (Object.keys(INPUTS) as Job[]).some((job) => !isCurrent(job, results[job]?.work, work));
}
