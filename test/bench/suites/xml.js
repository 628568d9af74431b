import { hasIcons, readIcons } from '../../xml/icons.js';

const ELEMENTS = 100_000;
const ROW_LENGTH = 100;

/** A feed of about 2 MB: many small elements, with text, references and CDATA. */
function feed() {
  const item = (index) => `
    <item id="i${index}" rank="${index % 7}">
      <title>Notes &amp; queries, number ${index}</title>
      <link>https://example.com/notes/${index}?from=feed&amp;page=2</link>
      <dc:date>2026-01-01T00:00:00Z</dc:date>
      <description><![CDATA[<p>Hazel is cut about every seventh winter, and grows again from the stool.</p>]]></description>
    </item>`;
  const items = Array.from({ length: 6000 }, (_, index) => item(index)).join('');
  return `<rss xmlns:dc="http://purl.org/dc/elements/1.1/"><channel>${items}</channel></rss>`;
}

function parsing(title, readTexts) {
  const parseAll = (parse) => {
    const texts = readTexts();
    return () => texts.map((text) => parse(text));
  };
  // The quickest settings that still keep the attributes: no validation, and no conversion of numbers.
  const peer = (preserveOrder) => async () => {
    const { XMLParser } = await import('fast-xml-parser');
    const parser = new XMLParser({ ignoreAttributes: false, parseTagValue: false, preserveOrder });
    return parseAll((text) => parser.parse(text));
  };
  const contenders = {
    coppice: async () => parseAll((await import('@coppice/core')).parseXml),
    'fast-xml-parser': peer(false),
    'fast-xml-parser, preserveOrder': peer(true),
  };
  return { title, contenders };
}

const rows = Array.from({ length: ELEMENTS / ROW_LENGTH }, (_, y) => y);
const cells = Array.from({ length: ROW_LENGTH - 1 }, (_, x) => x);

/** A grid of elements called `name`. Counting the bytes makes the engine join the string, as any use of it would. */
function building(title, name, attributesOf, textOf) {
  const contenders = {
    async coppice() {
      const { svg, toXml } = await import('@coppice/xml-builder');
      const row = (y) =>
        svg.g(
          { id: `row-${y}` },
          cells.map((x) => svg[name](attributesOf(x, y), textOf?.(x))),
        );
      return () => Buffer.byteLength(toXml(svg(rows.map(row))));
    },
    async xmlbuilder2() {
      const { create } = await import('xmlbuilder2');
      return () => {
        const root = create().ele('http://www.w3.org/2000/svg', 'svg');
        for (const y of rows) {
          const group = root.ele('g', { id: `row-${y}` });
          for (const x of cells) {
            const cell = group.ele(name, attributesOf(x, y));
            if (textOf) cell.txt(textOf(x));
          }
        }
        return Buffer.byteLength(root.end({ headless: true }));
      };
    },
  };
  return { title, contenders };
}

export default [
  ...(hasIcons
    ? [parsing('Parse the SVG icons of Adwaita', () => readIcons().map(({ bytes }) => bytes.toString()))]
    : []),
  parsing('Parse an XML feed', () => [Buffer.from(feed()).toString()]),
  building('Build and write 100,000 shapes', 'rect', (x, y) => ({ x, y, width: 1, height: 1, fill: 'green' })),
  building(
    'Build and write 100,000 elements with text',
    'text',
    (x, y) => ({ x, y, fill: 'green' }),
    (x) => `Cell ${x} & co`,
  ),
];
