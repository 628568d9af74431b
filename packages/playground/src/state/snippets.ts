import { parseOptions } from '../analysis/parse-options.ts';
import type { Work } from './work.ts';

function templateLiteral(text: string): string {
  return `\`${text.replace(/\\|`|\$\{/g, '\\$&')}\``;
}

function literal(value: unknown): string {
  if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1).replace(/\\.|'/g, requote)}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  return `{ ${Object.entries(value)
    .map(([name, item]) => `${name}: ${literal(item)}`)
    .join(', ')} }`;
}

function requote(piece: string): string {
  return { "'": "\\'", '\\"': '"' }[piece] ?? piece;
}

function program(work: Work, imports: string[], lines: string[]): string {
  const head = `import { ${imports.sort().join(', ')} } from '@coppice/core';`;
  return `${head}\n\nconst html = ${templateLiteral(work.source)};\n\n${lines.join('\n')}\n`;
}

function parsing(work: Work): { parser: string; statement: string } {
  const options = parseOptions(work);
  const parser = options.context ? 'parseFragment' : 'parse';
  const rest = Object.keys(options).length > 0 ? `, ${literal(options)}` : '';
  return { parser, statement: `const tree = ${parser}(html${rest});` };
}

/** A program that prints the tree. */
export function parseSnippet(work: Work): string {
  const { parser, statement } = parsing(work);
  return program(work, [parser, 'toTestFormat'], [statement, 'console.log(toTestFormat(tree));']);
}

/** A program that prints a selector's matches. */
export function selectSnippet(work: Work, selector: string): string {
  const { parser, statement } = parsing(work);
  const query = `const matches = querySelectorAll(tree, ${literal(selector.trim() || '*')});`;
  const print = 'for (const match of matches) console.log(toHtml(match));';
  return program(work, [parser, 'querySelectorAll', 'toHtml'], [statement, query, print]);
}

/** A program that prints the sanitizer's output. `whole` says whether the policy is for whole documents. */
export function sanitizeSnippet(work: Work, whole: boolean): string {
  const imports = ['sanitize'];
  const lines: string[] = [];
  let call = 'sanitize(html)';
  if (work.customPolicy) {
    imports.push('policyFromJson');
    lines.push(`const policy = policyFromJson(${templateLiteral(work.policy)});`);
    call = 'sanitize(html, policy)';
  } else if (work.preset !== 'default') {
    imports.push('presets');
    call = `sanitize(html, presets${work.preset.includes('-') ? `[${literal(work.preset)}]` : `.${work.preset}`})`;
  }
  if (work.linkify) imports.push('linkify');
  lines.push(`const clean = ${work.linkify ? `linkify(${call})` : call};`);
  if (work.output === 'text' || work.output === 'markdown') {
    const writer = work.output === 'text' ? 'toText' : 'toMarkdown';
    const parser = whole ? 'parse' : 'parseFragment';
    imports.push(writer, parser);
    lines.push(`console.log(${writer}(${parser}(clean)));`);
  } else lines.push('console.log(clean);');
  return program(work, imports, lines);
}
