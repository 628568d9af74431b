import type { Session } from '../state/session.ts';
import { type Splice, spliceBetween } from '../state/splice.ts';
import { BLANK_WORK, changesFrom, type Work } from '../state/work.ts';
import { isCurrent, type Job } from './jobs.ts';
import type { Outcome, Values } from './results.ts';

/** The part of a worker that the scheduler drives. */
export interface JobRunner {
  update(changes: Partial<Work>, splice?: Splice): Promise<void>;
  run(job: Job): Promise<Outcome<Values[Job]>>;
}

// A long source is worked on in stages, so that the quick results need not wait for the slow ones,
// which are not even started if the user has typed on meanwhile. For a short one, drawing once is quicker.
const STAGES: readonly Job[][] = [['syntax', 'outline', 'matches', 'tokens'], ['cleaned'], ['problems']];
const LONG_SOURCE = 200_000;

/** Keeps the session's results up with its work, until `signal` aborts. A result that is out of date is dropped. */
export function keepAnalyzed(session: Session, runner: JobRunner, signal: AbortSignal): void {
  let sent = BLANK_WORK;
  let running = false;

  function send(work: Work): void {
    // Copying a large source to the worker for each key would hold up the page.
    const { source, ...changes } = changesFrom(sent, work);
    void runner.update(changes, source === undefined ? undefined : spliceBetween(sent.source, source));
    sent = work;
  }

  async function runNextStage(): Promise<void> {
    if (running || signal.aborted) return;
    const { work, results } = session;
    const stages = work.source.length > LONG_SOURCE ? STAGES : [STAGES.flat()];
    const due = stages.map((stage) => stage.filter((job) => !isCurrent(job, results[job]?.work, work)));
    const jobs = due.find((stage) => stage.length > 0);
    if (jobs === undefined) return;
    running = true;
    send(work);
    const outcomes = await Promise.all(jobs.map(async (job) => [job, { ...(await runner.run(job)), work }] as const));
    running = false;
    const fresh = outcomes.filter(([job]) => isCurrent(job, work, session.work));
    if (fresh.length > 0) session.set({ results: { ...session.results, ...Object.fromEntries(fresh) } });
    else void runNextStage();
  }

  session.subscribe(runNextStage, signal);
  void runNextStage();
}
