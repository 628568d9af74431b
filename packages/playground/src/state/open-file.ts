import type { Remote } from 'comlink';
import type { Analyzer } from '../analysis/analyzer.ts';
import type { Session } from './session.ts';
import { MAX_SOURCE_LENGTH } from './work.ts';

/** Makes a file the source, or says why it cannot. */
export async function openFile(session: Session, analyzer: Remote<Analyzer>, file: File): Promise<void> {
  try {
    if (file.size > MAX_SOURCE_LENGTH) throw new Error('It is larger than 20 MB.');
    const decoded = await analyzer.decode(file);
    const work = { ...session.work, ...decoded, fileName: file.name, tab: 'html' } as const;
    session.open(work, { from: file.name, trusted: session.saved.current.trusted });
  } catch (error) {
    session.warn(`${file.name} could not be opened. ${(error as Error).message}`);
  }
}
