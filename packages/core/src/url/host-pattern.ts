import { urlHost } from './read.ts';

/**
 * Compiles a pattern for the hosts that `urlHost` gives, or returns null if it is malformed.
 * `*` is one label anywhere, and may be missing at the start. `**` is any number of leading labels.
 */
export function compileHostPattern(pattern: string): RegExp | null {
  const [, lead, rest] = /^(\*\*?\.)?(.*)/s.exec(pattern) as string[];
  if (!/^(?:(?:\*|[^\s*./\\:@?#]+)(?:\.|$))+$|^\[[\da-f:]+\]$/i.test(rest)) return null;
  // Some URL parsers refuse a star, so a label that no real host has stands in for it.
  const host = urlHost(`//${rest.replaceAll('*', '_any_')}`);
  if (!host) return null;
  const labels = host.replace(/[^\w-]/g, '\\$&').replaceAll('_any_', '[^.]+');
  return new RegExp(`^${lead ? `(?:${lead === '*.' ? '[^.]' : '.'}+\\.)?` : ''}${labels}$`);
}
