import { visit } from './traverse.ts';
import type { Node } from './types.ts';

const MAX_LINES = 40;

function label(node: Node): string {
  if (node.kind === 'element') {
    return `<${node.name}${node.attributes.map(({ name, value }) => ` ${name}=${quote(value)}`).join('')}>`;
  }
  if (node.kind === 'text') return quote(node.data);
  return `#${node.kind}${'name' in node ? ` ${node.name}` : ''}${'data' in node && node.data ? ` ${quote(node.data)}` : ''}`;
}

function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** The top of a tree as an indented outline, for `console.log`. */
export function outline(root: Node): string {
  const lines: string[] = [];
  let depth = 0;
  visit(
    root,
    (node) => lines.length <= MAX_LINES && lines.push('  '.repeat(depth++) + label(node)),
    () => depth--,
  );
  return lines.fill('…', MAX_LINES).join('\n');
}
