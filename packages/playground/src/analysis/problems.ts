import type { Node } from '@coppice/core';
import { check } from '@coppice/core/check';
import { pack } from './packed.ts';
import type { Values } from './results.ts';
import { SpanList } from './spans.ts';

/** Lists the parse errors and the checker's messages, in source order. */
export function listProblems(root: Node): Values['problems'] {
  const messages = check(root);
  const spans = new SpanList<'error' | 'warning' | 'info'>();
  for (const message of messages) spans.add(message.severity, message);
  const rows = pack(
    messages.map(({ message, code, line, column }) => ({ message, code, position: `${line}:${column}` })),
  );
  return { rows, spans: spans.finish() };
}
