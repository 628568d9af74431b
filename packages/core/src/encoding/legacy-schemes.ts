// The legacy encodings that some platform's TextDecoder gets wrong. Node's lacks characters, invents others, and
// recovers from errors in its own way. So the bytes are cut into sequences here, by the rules of
// https://encoding.spec.whatwg.org/, and the platform serves only as the index to look each one up in.

import { WINDOWS_1252_FROM_80 } from '../standard/windows-1252.ts';

/** How to decode an encoding. Bytes are given as a string, with a character for each. */
export interface Scheme {
  /** Matches each sequence of bytes that does not stand for itself. */
  readonly sequences: RegExp;
  /** How many bytes after its first it takes to know a sequence. */
  readonly lookahead: number;
  read(sequence: string, isFinalByte?: boolean): string;
}

/** Gives the text for a sequence, read as a big-endian number, or something false to leave it to the platform. */
type Correction = (code: number) => string | false | undefined;

/** What malformed bytes turn into. */
export const REPLACEMENT = '\ufffd';

const ISO_8859_16_FROM_A1 =
  'ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęț';

let big5Supplement: Correction | undefined;

/** Adds the Hong Kong characters of Big5 for a platform that lacks them. They are too many to put in every bundle. */
export function supplyBig5(supplement: Correction): void {
  big5Supplement = supplement;
}

function character(code: number): string {
  return String.fromCharCode(code);
}

function lookUp(platformEncoding: string, sequences: RegExp, lookahead: number, correct?: Correction): Scheme {
  const platform = new TextDecoder(platformEncoding);
  // The index of these two has private-use characters. Elsewhere they are the platform's own.
  const invented = /^(?:gb|shift)/.test(platformEncoding) ? /^\ufffd|../u : /^[\ue000-\uf8ff\ufffd]|../u;
  const known = new Map<string, string>();

  function readAnew(sequence: string): string {
    const bytes = Uint8Array.from(sequence, (byte) => byte.charCodeAt(0));
    let text = correct?.(bytes.reduce((code, byte) => code * 256 + byte));
    if (!text) {
      text = platform.decode(bytes);
      if (invented.test(text) || (lookahead > 0 && text === sequence)) text = REPLACEMENT;
    }
    // The four-byte sequences of GB18030 are too many to remember, and fail as a whole.
    if (lookahead === 3 && /\d/.test(sequence)) return text;
    // A broken sequence must not swallow an ASCII byte, which may be a quote or a `<`.
    if (text === REPLACEMENT) text += sequence.replace(/[\x80-\xff]/g, '');
    known.set(sequence, text);
    return text;
  }

  return { sequences, lookahead, read: (sequence) => known.get(sequence) ?? readAnew(sequence) };
}

function singleByte(platformEncoding: string, correct?: Correction): Scheme {
  return lookUp(platformEncoding, /[\x80-\xff]/g, 0, correct);
}

let extendedHangul: Map<number, string> | undefined;

/** Windows adds the syllables that KS X 1001 lacks, in Unicode's order, at the codes that it leaves free. */
function listExtendedHangul(): Map<number, string> {
  const basicBytes: number[] = [];
  const freeCodes: number[] = [];
  for (let code = 0x8141; code < 0xc900; code++) {
    const trail = code & 0xff;
    if (trail === 0xff || !/[A-Za-z\x81-\xfe]/.test(character(trail))) continue;
    if (code < 0xa100 || trail < 0xa1) freeCodes.push(code);
    else basicBytes.push(code >> 8, trail);
  }
  const basic = new Set(new TextDecoder('euc-kr').decode(new Uint8Array(basicBytes)));
  const syllables = new Map<number, string>().set(0xa2e6, '€').set(0xa2e7, '®');
  for (let code = 0xac00, next = 0; code <= 0xd7a3; code++) {
    if (!basic.has(character(code))) syllables.set(freeCodes[next++], character(code));
  }
  return syllables;
}

function correctBig5(code: number): string | false | undefined {
  if (code >= 0xa3c0 && code <= 0xa3e0) return character(code === 0xa3e0 ? 0x2421 : code - 0xa3c0 + 0x2400);
  const odd = { 34914: 'Ê\u0304', 34916: 'Ê\u030c', 34979: 'ê\u0304', 34981: 'ê\u030c', 63998: '\uffed' };
  return odd[code as keyof typeof odd] ?? big5Supplement?.(code);
}

function eucJp(): Scheme {
  // Node also has IBM's additions: after the half-width katakana, and from row 83 of JIS X 0212.
  const isAddition = (code: number): boolean => (code >= 0x8ee0 && code <= 0x8eff) || code >= 0x8ff300;
  const sequences = /\x8f[\xa1-\xfe].?|[\x8e\x8f\xa1-\xfe].?|[\x80-\xff]/gs;
  return lookUp('euc-jp', sequences, 2, (code) => isAddition(code) && REPLACEMENT);
}

/** https://encoding.spec.whatwg.org/#iso-2022-jp-decoder */
function iso2022Jp(): Scheme {
  const kanji = eucJp();
  let mode = '(B';
  let lead = '';
  let hasJustShifted = false;

  function read(sequence: string, isFinalByte?: boolean): string {
    const code = sequence.charCodeAt(0);
    const isGraphic = code > 0x20 && code < 0x7f;
    const first = lead;
    const wasShift = hasJustShifted;
    lead = '';
    hasJustShifted = sequence.length > 1;
    if (hasJustShifted) {
      mode = sequence.slice(1);
      return first || wasShift ? REPLACEMENT : '';
    }
    if (code === 0x1b) return REPLACEMENT + (first && REPLACEMENT);
    if (mode === '(I') return isGraphic && code < 0x60 ? character(code + 0xff40) : REPLACEMENT;
    if (mode[0] === '(') {
      if (code > 0x7f || code === 0x0e || code === 0x0f) return REPLACEMENT;
      return mode === '(J' ? sequence.replace('\\', '¥').replace('~', '‾') : sequence;
    }
    if (!isGraphic || (isFinalByte && !first)) return REPLACEMENT;
    if (first) return kanji.read(first + character(code + 0x80));
    lead = character(code + 0x80);
    return '';
  }

  return { sequences: /\x1b(?:\([BIJ]|\$[@B])|./gs, lookahead: 2, read };
}

/** The scheme for an encoding, for one text. Nothing where every platform's decoder is right. */
export function legacyScheme(encoding: string): Scheme | undefined {
  const pairs = /[\x81-\xfe].?|[\x80\xff]/gs;
  switch (encoding) {
    case 'windows-1252':
      return singleByte('utf-8', (code) => WINDOWS_1252_FROM_80[code - 0x80] ?? character(code));
    case 'iso-8859-16':
      return singleByte('utf-8', (code) => ISO_8859_16_FROM_A1[code - 0xa1] ?? character(code));
    case 'x-user-defined':
      return singleByte('utf-8', (code) => character(code + 0xf700));
    case 'ibm866':
    case 'windows-874':
      return singleByte(encoding);
    case 'koi8-u':
      return singleByte(encoding, (code) => (code === 0xae ? 'ў' : code === 0xbe && 'Ў'));
    case 'windows-1253':
      return singleByte(encoding, (code) => code === 0xaa && REPLACEMENT);
    case 'windows-1255':
      return singleByte(encoding, (code) => code === 0xca && '\u05ba');
    case 'big5':
      return lookUp(encoding, pairs, 1, correctBig5);
    case 'euc-kr':
      extendedHangul ??= listExtendedHangul();
      return lookUp(encoding, pairs, 1, (code) => extendedHangul?.get(code));
    case 'gbk':
    case 'gb18030':
      return lookUp('gb18030', /[\x81-\xfe](?:\D|\d[\x81-\xfe]\d|\d[\x81-\xfe]?$)?|[\x80\xff]/g, 3);
    case 'shift_jis':
      return lookUp(encoding, /[\x81-\x9f\xe0-\xfc].?|[\x80-\xff]/gs, 1, (code) => code === 0x80 && '\x80');
    case 'euc-jp':
      return eucJp();
    case 'iso-2022-jp':
      return iso2022Jp();
    case 'replacement': {
      let calls = 0;
      return { sequences: /.+/gs, lookahead: 0, read: () => (calls++ === 0 ? REPLACEMENT : '') };
    }
  }
  return undefined;
}
