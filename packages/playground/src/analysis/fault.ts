import type { Fault } from './results.ts';

/** Describes an error for the user. The excerpt of an error with a place is left out, as the pane shows the place. */
export function toFault(error: unknown): Fault {
  if (!(error instanceof Error)) return { message: String(error) };
  const { message, offset } = error as Error & { offset?: number };
  if (offset === undefined) return { message };
  return { message: message.replace(/ \(line \d+, column \d+\)\n[\s\S]*$/, ''), offset };
}
