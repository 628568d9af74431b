import type { Work } from '../state/work.ts';

const NAMESPACES = new Map([
  ['svg', 'http://www.w3.org/2000/svg'],
  ['math', 'http://www.w3.org/1998/Math/MathML'],
]);

/** The options that the work gives the parser. A context makes it a fragment. */
export interface WorkOptions {
  readonly context?: string | { name: string; namespace: string };
  readonly scripting?: false;
}

/** Turns the source pane's settings into options, leaving out what is the default. */
export function parseOptions({ mode, context, scripting }: Work): WorkOptions {
  const options = scripting ? {} : { scripting };
  if (mode === 'document') return options;
  const [first, name = first] = context.trim().split(/\s+/);
  const namespace = NAMESPACES.get(first);
  return { context: namespace ? { name, namespace } : context.trim() || 'body', ...options };
}
