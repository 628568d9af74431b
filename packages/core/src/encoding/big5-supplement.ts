import { BIG5_SUPPLEMENT } from './big5-supplement-data.ts';

let characters: Map<number, string> | undefined;

function byCode(): Map<number, string> {
  const table = new Map<number, string>();
  for (const [first, run] of BIG5_SUPPLEMENT) {
    let pointer = first;
    for (const character of run.replaceAll('\n', '')) {
      const column = pointer % 157;
      const code = (0x81 + Math.floor(pointer++ / 157)) * 256 + column + (column < 0x3f ? 0x40 : 0x62);
      if (character !== '.') table.set(code, character);
    }
  }
  return table;
}

/** The character of Big5's Hong Kong supplement for a pair of bytes, read as a big-endian number. */
export function big5Supplement(code: number): string | undefined {
  characters ??= byCode();
  return characters.get(code);
}
