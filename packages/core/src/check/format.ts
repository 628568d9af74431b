import { checkOptions, invalidArgument } from '../options.ts';
import type { CheckMessage } from './types.ts';

/** How messages are written. */
export interface FormatOptions {
  /** `'text'`, the default, shows an excerpt under each message; `'gnu'` takes one line for each. */
  format?: 'text' | 'gnu' | 'json';
}

/** Keeps a message to one line, and keeps a page's control characters from a terminal. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, '\ufffd');
}

function headline({ file, severity, message, code }: CheckMessage, position: string | false): string {
  const place = [file, position].filter(Boolean).join(':');
  return `${printable(`${place && `${place}: `}${severity}: ${message} [${code}]`)}\n`;
}

function asText(message: CheckMessage): string {
  const lines = message.excerpt === '' ? [] : message.excerpt.split('\n');
  const excerpt = lines.map((line) => `    ${printable(line)}\n`).join('');
  return headline(message, message.line > 0 && `${message.line}:${message.column}`) + excerpt;
}

/** https://www.gnu.org/prep/standards/html_node/Errors.html, where a range includes its last column. */
function asGnu(message: CheckMessage): string {
  const { line, column, endLine, endColumn } = message;
  const lastColumn = Math.max(endColumn - 1, endLine === line ? column : 1);
  return headline(message, line > 0 && `${line}.${column}-${endLine}.${lastColumn}`);
}

/** Writes messages, of one file or of many, for a person or a tool. */
export function formatMessages(messages: readonly CheckMessage[], options?: FormatOptions): string {
  checkOptions('formatMessages', options, { format: ['text', 'gnu', 'json'] });
  if (!Array.isArray(messages) || !messages.every((message) => typeof message?.excerpt === 'string')) {
    throw invalidArgument('formatMessages', 'an array of the messages that check returns', messages);
  }
  if (options?.format === 'json') return `${JSON.stringify({ version: 1, messages }, null, 2)}\n`;
  return messages.map(options?.format === 'gnu' ? asGnu : asText).join('');
}
