import { describeValue } from '../options.ts';
import { visit } from './traverse.ts';
import type { Node } from './types.ts';

const MAX_LINES = 40;

function label(node: Node): string {
  if (node.kind === 'element') {
    return `<${node.name}${node.attributes.map(({ name, value }) => ` ${name}=${describeValue(value)}`).join('')}>`;
  }
  if (node.kind === 'text') return describeValue(node.data);
  return `#${node.kind}${'name' in node ? ` ${node.name}` : ''}${'data' in node && node.data ? ` ${describeValue(node.data)}` : ''}`;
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
