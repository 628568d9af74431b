import { isWellKnownEnding } from './endings.ts';

// Every repetition here is bounded, so that one attempt costs the same however long the text is.

/** No host name is longer. */
export const MAX_HOST_LENGTH = 253;

const NAME = /[\p{L}\p{N}\p{M}_.\p{Join_C}-]{0,254}/uy;
// After a scheme, a symbol in a label that more labels follow is taken for part of the name.
const SYMBOLS_IN_NAME = /(?:[\p{L}\p{N}\p{M}_-]{0,8}\p{So}{1,8}(?=[\p{L}\p{N}\p{M}-]{0,63}\.[a-z]{2}))?/uy;
const UNSPACED = /[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}ー]/u;
const PORT = /:\d{1,20}(?![\d\p{sc=Latn}])/uy;

function matchAt(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0] ?? '';
}

/** Whether `index` lies between an ASCII letter or digit and a script that is written without spaces, in either order. */
export function isScriptChange(text: string, index: number): boolean {
  const [before, after] = [text[index - 1], text[index]];
  const [latin, other] = before < after ? [before, after] : [after, before];
  return other > '\u0dff' && /\w/.test(latin) && UNSPACED.test(other);
}

/** Cuts `example.com获取` where the sentence goes on. After a scheme, labels before the last may mix scripts. */
function withoutFollowingWords(name: string, hasScheme: boolean): string {
  if (!UNSPACED.test(name)) return name;
  for (let index = 1; index < name.length; index++) {
    if (!isScriptChange(name, index)) continue;
    const head = name.slice(0, index);
    const ending = /\.(\w+)$/.exec(head)?.[1].toLowerCase();
    if (!hasScheme || (ending && (isWellKnownEnding(ending) || !name.includes('.', index)))) return head;
  }
  return name;
}

/** Cuts `example.com.Then`, where a space is missing after the full stop. */
function withoutNextSentence(name: string): string {
  const [, ending, word] = /\.([a-z]+)(\.[A-Z][a-z]*)\.?$/.exec(name) ?? [];
  return ending && isWellKnownEnding(ending) ? name.slice(0, name.lastIndexOf(word)) : name;
}

/** The run of name characters at `start`, without the dots and dashes that belong to the sentence. */
export function readName(text: string, start: number, hasScheme = false): string {
  const lead = hasScheme ? matchAt(SYMBOLS_IN_NAME, text, start) : '';
  const run = lead + matchAt(NAME, text, start + lead.length);
  const name = withoutNextSentence(withoutFollowingWords(run.split('..', 1)[0], hasScheme));
  let end = name.length;
  while (name[end - 1] === '.' || name[end - 1] === '-') end--;
  const lastDot = name.lastIndexOf('.', end - 1);
  const dash = lastDot < 0 || name.startsWith('xn--', lastDot + 1) ? -1 : name.indexOf('--', lastDot);
  return name.slice(0, dash < 0 ? end : Math.min(dash, end));
}

/** Whether a name has the shape of a host. An underscore is tolerated below the registered domain, as in browsers. */
export function isHostName(name: string): boolean {
  return name !== '' && name.length <= MAX_HOST_LENGTH && !/^[._-]|\.-|-\.|_[^.]*(?:\.[^.]*)?$/.test(name);
}

/** Whether a name is four numbers from 0 to 255. */
export function isIpv4Address(name: string): boolean {
  return /^\d{1,3}(?:\.\d{1,3}){3}$/.test(name) && name.split('.').every((part) => Number(part) < 256);
}

/** Whether a host has several labels, of which the last could be a top-level domain. */
export function hasEnding(host: string): boolean {
  return /\.(?:[\p{L}\p{M}]{2,}|xn--[a-z\d-]+)$/iu.test(host);
}

/** The index after the port at `index`, `index` if there is none, or -1 if the number is too large for one. */
export function skipPort(text: string, index: number): number {
  const port = text[index] === ':' ? matchAt(PORT, text, index) : '';
  return Number(port.slice(1)) > 0xffff ? -1 : index + port.length;
}

/** The index after the user, host and port that follow `//` at `start`, or -1. */
export function skipAuthority(text: string, start: number): number {
  const hostStart = start + matchAt(/[\w.~%+:!$*=-]{1,256}@(?=[\p{L}\p{N}[])/uy, text, start).length;
  const address = matchAt(/\[[\da-f]{0,4}:[\da-f:.]{1,44}\]/iy, text, hostStart);
  const host = address || readName(text, hostStart, true);
  return address || isHostName(host) ? skipPort(text, hostStart + host.length) : -1;
}
