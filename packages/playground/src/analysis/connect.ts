import { type Remote, wrap } from 'comlink';
import type { Session } from '../state/session.ts';
import type { Analyzer } from './analyzer.ts';
import { type JobRunner, keepAnalyzed } from './scheduler.ts';
// Inlined, because a page on another origin that embeds the playground could not start a worker from its file.
import AnalysisWorker from './worker.ts?worker&inline';

/** Starts the worker, and keeps the session's results current until `signal` aborts. */
export function connectAnalyzer(session: Session, signal: AbortSignal): Remote<Analyzer> {
  const worker = new AnalysisWorker();
  worker.onerror = () => session.warn('The playground’s worker has failed, so the panes cannot follow the source.');
  signal.addEventListener('abort', () => worker.terminate());
  const analyzer = wrap<Analyzer>(worker);
  // A new worker learns of the work through its first jobs.
  session.set({ results: {} });
  keepAnalyzed(session, analyzer as JobRunner, signal);
  return analyzer;
}
