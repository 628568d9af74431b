import { describe, expect, test } from 'vitest';
import { describeErrors } from '../../packages/core/src/parser/parse-errors.ts';
import { InputStream } from '../../packages/core/src/tokenizer/input-stream.ts';
import { Content, Scanner } from '../../packages/core/src/tokenizer/scanner.ts';
import { SourceMap } from '../../packages/core/src/tokenizer/source-map.ts';
import { hasData, listData, readData } from '../support/data.js';

const CDATA_STATE = 'CDATA section state';
const CONTENTS = {
  'Data state': Content.Data,
  'PLAINTEXT state': Content.Plaintext,
  'RCDATA state': Content.Rcdata,
  'RAWTEXT state': Content.RawText,
  'Script data state': Content.Script,
  [CDATA_STATE]: Content.Data,
};

function createRecorder(tokens, allowsCdata) {
  return {
    startTag(name, list, selfClosing) {
      const pairs = list.flatMap((item, index) => (index % 2 === 0 ? [[item, list[index + 1]]] : []));
      tokens.push(['StartTag', name.text, Object.fromEntries(pairs), ...(selfClosing ? [true] : [])]);
    },
    endTag: (name) => tokens.push(['EndTag', name.text]),
    text(data) {
      if (tokens.at(-1)?.[0] === 'Character') tokens.at(-1)[1] += data;
      else tokens.push(['Character', data]);
    },
    comment: (data) => tokens.push(['Comment', data]),
    instruction: (target, data) => tokens.push(['Instruction', target, data]),
    doctype: ({ name, publicId, systemId, forceQuirks }) =>
      tokens.push(['DOCTYPE', name, publicId, systemId, !forceQuirks]),
    endOfFile() {},
    allowsCdata: () => allowsCdata,
  };
}

function run(chunks, state, lastStartTag = '') {
  // A CDATA section is one token, so its state is entered through its opening, which the columns then leave out.
  const opening = state === CDATA_STATE ? '<![CDATA[' : '';
  const tokens = [];
  const scanner = Object.assign(new Scanner(), {
    handler: createRecorder(tokens, opening !== ''),
    content: CONTENTS[state],
    rawTextName: lastStartTag,
    processingInstructions: false,
    errors: [],
  });
  const input = new InputStream(scanner, new SourceMap());
  for (const chunk of [opening, ...chunks]) input.write(chunk, false);
  input.write('', true);
  const errors = describeErrors([...input.characterErrors, ...scanner.errors], input.map);
  return {
    tokens,
    errors: errors.map(({ code, line, column }) => ({ code, line, col: column - (line === 1 ? opening.length : 0) })),
  };
}

function unescapeAll(value) {
  return JSON.parse(JSON.stringify(value).replace(/\\\\u([\da-f]{4})/gi, '\\u$1'));
}

const paths = listData('html5lib-tests/tokenizer', '.test').filter((path) => !path.endsWith('xmlViolation.test'));

describe.skipIf(!hasData)('html5lib tokenizer', () => {
  test('has all its files', () => {
    expect(paths).toHaveLength(13);
  });

  test.each(paths)('%s', (path) => {
    for (const written of JSON.parse(readData(path)).tests) {
      const { input, output, errors = [], ...setup } = written.doubleEscaped ? unescapeAll(written) : written;
      for (const state of setup.initialStates ?? ['Data state']) {
        for (const chunks of [[input], input.split('')]) {
          const label = `${state}: ${JSON.stringify(chunks)}`;
          expect.soft(run(chunks, state, setup.lastStartTag), label).toEqual({ tokens: output, errors });
        }
      }
    }
  });
});
