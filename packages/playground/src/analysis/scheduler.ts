import type { Session } from '../state/session.ts';
import { changesFrom, type Work } from '../state/work.ts';
import type { Outcome, Values } from './results.ts';

type Job = keyof Values;

/** The part of the worker that the scheduler drives. */
export interface JobRunner {
  update(changes: Partial<Work>): Promise<void>;
  run(job: Job): Promise<Outcome<Values[Job]>>;
}

const PARSING = ['source', 'mode', 'context', 'scripting'] as const;

/** The fields that each job depends on. The most urgent job comes first. */
const INPUTS: Record<Job, readonly (keyof Work)[]> = {
  syntax: PARSING,
  outline: PARSING,
  matches: [...PARSING, 'selector'],
  tokens: [...PARSING, 'structure'],
  cleaned: ['source', 'preset', 'customPolicy', 'policy', 'linkify', 'output'],
  problems: PARSING,
};

// The quick jobs go together. The slow ones are not even started if the user has typed on meanwhile.
const JOBS_AT_ONCE = 4;

/** Keeps the session's results up with its work, until `signal` aborts. A result that is out of date is dropped. */
export function keepAnalyzed(session: Session, runner: JobRunner, signal: AbortSignal): void {
  let sent: Partial<Work> = {};
  let running = false;

  const isCurrent = (job: Job, work: Work | undefined): boolean =>
    INPUTS[job].every((field) => work?.[field] === session.work[field]);
  const dueJobs = (): Job[] =>
    (Object.keys(INPUTS) as Job[]).filter((job) => !isCurrent(job, session.results[job]?.work));

  async function runJob(job: Job, work: Work): Promise<void> {
    const outcome = await runner.run(job);
    if (signal.aborted || !isCurrent(job, work)) return;
    session.set({ results: { ...session.results, [job]: { ...outcome, work } } });
  }

  async function catchUp(): Promise<void> {
    if (running || dueJobs().length === 0) return;
    running = true;
    session.set({ busy: true });
    for (let jobs = dueJobs(); jobs.length > 0 && !signal.aborted; jobs = dueJobs()) {
      const { work } = session;
      void runner.update(changesFrom(sent, work));
      sent = work;
      await Promise.all(jobs.slice(0, JOBS_AT_ONCE).map((job) => runJob(job, work)));
    }
    running = false;
    session.set({ busy: false });
  }

  session.subscribe(catchUp, signal);
  session.set({ results: {} });
}
