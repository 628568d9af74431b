// The Encoding Standard's legacy decoders, step by step on its own indexes: slow, and independent of any platform.
// https://encoding.spec.whatwg.org/#legacy-single-byte-encodings and the sections after it

const ERROR = '\ufffd';
const within = (value, low, high) => value >= low && value <= high;
const character = (code) => (code == null ? null : String.fromCodePoint(code));

/** A decoder of sequences of two bytes. An ASCII byte that completes no sequence is read again. */
function doubleByte(single, isLead, pair) {
  return (queue) => {
    const lead = queue.shift();
    if (!isLead(lead)) return single(lead) ?? ERROR;
    const byte = queue.shift();
    if (byte === undefined) return ERROR;
    const text = pair(lead, byte);
    if (text == null && byte < 0x80) queue.unshift(byte);
    return text ?? ERROR;
  };
}

const ascii = (byte) => (byte < 0x80 ? character(byte) : null);
const isHigh = (byte) => within(byte, 0x81, 0xfe);

function eucKr(indexes) {
  return doubleByte(ascii, isHigh, (lead, byte) =>
    within(byte, 0x41, 0xfe) ? character(indexes['euc-kr'][(lead - 0x81) * 190 + byte - 0x41]) : null,
  );
}

function big5(indexes) {
  const combining = { 1133: '\xca\u0304', 1135: '\xca\u030c', 1164: '\xea\u0304', 1166: '\xea\u030c' };
  return doubleByte(ascii, isHigh, (lead, byte) => {
    if (!within(byte, 0x40, 0x7e) && !within(byte, 0xa1, 0xfe)) return null;
    const pointer = (lead - 0x81) * 157 + byte - (byte < 0x7f ? 0x40 : 0x62);
    return combining[pointer] ?? character(indexes.big5[pointer]);
  });
}

function shiftJis(indexes) {
  return doubleByte(
    (byte) => (byte <= 0x80 ? character(byte) : within(byte, 0xa1, 0xdf) ? character(0xff61 - 0xa1 + byte) : null),
    (byte) => within(byte, 0x81, 0x9f) || within(byte, 0xe0, 0xfc),
    (lead, byte) => {
      if (!within(byte, 0x40, 0x7e) && !within(byte, 0x80, 0xfc)) return null;
      const pointer = (lead - (lead < 0xa0 ? 0x81 : 0xc1)) * 188 + byte - (byte < 0x7f ? 0x40 : 0x41);
      return character(within(pointer, 8836, 10715) ? 0xe000 - 8836 + pointer : indexes.jis0208[pointer]);
    },
  );
}

function eucJp(indexes) {
  const isRow = (byte) => within(byte, 0xa1, 0xfe);
  const plane = (index) =>
    doubleByte(
      ascii,
      (byte) => byte === 0x8e || byte === 0x8f || isRow(byte),
      (lead, byte) => {
        if (lead === 0x8e && within(byte, 0xa1, 0xdf)) return character(0xff61 - 0xa1 + byte);
        return isRow(lead) && isRow(byte) ? character(index[(lead - 0xa1) * 94 + byte - 0xa1]) : null;
      },
    );
  const [main, supplement] = [plane(indexes.jis0208), plane(indexes.jis0212)];
  return (queue) => {
    if (queue[0] !== 0x8f || !isRow(queue[1])) return main(queue);
    queue.shift();
    return supplement(queue);
  };
}

function gb18030(indexes) {
  const isDigit = (byte) => within(byte, 0x30, 0x39);
  const short = doubleByte(
    (byte) => (byte === 0x80 ? '€' : ascii(byte)),
    isHigh,
    (lead, byte) =>
      within(byte, 0x40, 0x7e) || within(byte, 0x80, 0xfe)
        ? character(indexes.gb18030[(lead - 0x81) * 190 + byte - (byte < 0x7f ? 0x40 : 0x41)])
        : null,
  );
  return (queue) => {
    const [first, second, third, fourth] = queue;
    if (!isHigh(first) || !isDigit(second)) return short(queue);
    const isCutOff = third === undefined || (isHigh(third) && fourth === undefined);
    const isWhole = isHigh(third) && isDigit(fourth);
    queue.splice(0, isCutOff || isWhole ? 4 : 1);
    if (!isWhole) return ERROR;
    const pointer = (first - 0x81) * 12600 + (second - 0x30) * 1260 + (third - 0x81) * 10 + fourth - 0x30;
    if ((pointer > 39419 && pointer < 189000) || pointer > 1237575) return ERROR;
    const [start, code] = indexes['gb18030-ranges'].findLast(([offset]) => offset <= pointer);
    return character(pointer === 7457 ? 0xe7c7 : code + pointer - start);
  };
}

function iso2022Jp(indexes) {
  const escapes = { '(B': 'ascii', '(J': 'roman', '(I': 'katakana', '$@': 'kanji', $B: 'kanji' };
  let state = 'ascii';
  let hasJustEscaped = false;
  return (queue) => {
    const byte = queue.shift();
    const escaped = byte === 0x1b && escapes[String.fromCharCode(...queue.slice(0, 2))];
    const isRepeated = hasJustEscaped;
    hasJustEscaped = Boolean(escaped);
    if (escaped) {
      queue.splice(0, 2);
      state = escaped;
      return isRepeated ? ERROR : '';
    }
    if (state === 'katakana') return within(byte, 0x21, 0x5f) ? character(0xff61 - 0x21 + byte) : ERROR;
    if (state === 'kanji') {
      if (!within(byte, 0x21, 0x7e) || queue[0] === 0x1b) return ERROR;
      const trail = queue.shift();
      return (within(trail, 0x21, 0x7e) && character(indexes.jis0208[(byte - 0x21) * 94 + trail - 0x21])) || ERROR;
    }
    if (byte > 0x7f || [0x0e, 0x0f, 0x1b].includes(byte)) return ERROR;
    return (state === 'roman' && { 92: '¥', 126: '‾' }[byte]) || character(byte);
  };
}

const MULTI_BYTE = {
  big5,
  'euc-jp': eucJp,
  'euc-kr': eucKr,
  gb18030,
  gbk: gb18030,
  'iso-2022-jp': iso2022Jp,
  shift_jis: shiftJis,
  'x-user-defined': () => (queue) => character(queue[0] < 0x80 ? queue.shift() : 0xf700 + queue.shift()),
  replacement: () => (queue) => queue.splice(0) && ERROR,
};

function singleByte(index) {
  return (queue) => {
    const byte = queue.shift();
    return ascii(byte) ?? character(index[byte - 0x80]) ?? ERROR;
  };
}

/** Decodes an array of bytes in any encoding but UTF-8 and UTF-16. */
export function referenceDecode(indexes, encoding, bytes) {
  const step = MULTI_BYTE[encoding]?.(indexes) ?? singleByte(indexes[encoding.replace('-8-i', '-8')]);
  const queue = [...bytes];
  let text = '';
  while (queue.length > 0) text += step(queue);
  return text;
}
