import { createParser, descendants, parse, stream, toHtml, tokenize, toTestFormat } from '@coppice/core';
import { expect, test } from 'vitest';
import { createRandom } from '../support/random.js';
import { generateSoup } from '../support/soup.js';

// COPPICE_FUZZ sets the number of documents, and COPPICE_SEED the first seed.
const count = Number(process.env.COPPICE_FUZZ ?? 1000);
const firstSeed = Number(process.env.COPPICE_SEED ?? 0);

/** Soup with stretches dropped and repeated, so that tokens are cut and joined at any place. */
function damagedSoup(seed) {
  const random = createRandom(seed);
  let html = generateSoup(seed, 60);
  while (random.chance(0.6)) {
    const cut = random.below(html.length);
    html = html.slice(0, cut) + html.slice(Math.max(0, cut + random.below(12) - 6));
  }
  return html;
}

function splitAtRandom(whole, random) {
  const chunks = [];
  for (let start = 0; start < whole.length; ) {
    const end = start + 1 + random.below(random.chance(0.5) ? 3 : 60);
    chunks.push(whole.slice(start, end));
    start = end;
  }
  return chunks;
}

function describeRoot(root) {
  const locations = [...descendants(root)].map((node) => node.location);
  return JSON.stringify([toTestFormat(root), root.mode, root.encoding, root.errors, locations]);
}

function hasSoundLinks(node) {
  const { parent, previousSibling, nextSibling } = node;
  return (
    (previousSibling?.nextSibling ?? parent.firstChild) === node &&
    (nextSibling?.previousSibling ?? parent.lastChild) === node
  );
}

async function* inTurn(chunks) {
  yield* chunks;
}

test(`${count} generated documents give one result however they are read`, { timeout: 0 }, async () => {
  const options = { collectErrors: true, locations: true };
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const html = damagedSoup(seed);
    const label = `seed ${seed}: ${JSON.stringify(html)}`;
    const random = createRandom(seed);
    const document = parse(html);
    expect([...descendants(document)].every(hasSoundLinks), label).toBe(true);
    expect(toHtml(parse(html, options)), label).toBe(toHtml(document));

    for (const input of [html, new TextEncoder().encode(html)]) {
      const parser = createParser(options);
      for (const chunk of splitAtRandom(input, random)) parser.write(chunk);
      if (input.length > 0) expect(describeRoot(parser.end()), label).toBe(describeRoot(parse(input, options)));
    }

    const events = [];
    for await (const event of stream(inTurn(splitAtRandom(html, random)))) events.push(event);
    expect(JSON.stringify(events), label).toBe(JSON.stringify([...stream(html)]));

    const tokens = [...tokenize(html)];
    expect(
      tokens.every((token, index) => token.offset >= (tokens[index - 1]?.endOffset ?? 0)),
      label,
    ).toBe(true);
  }
});
