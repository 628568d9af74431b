// Ten times the input should cost about ten times as much, where a cost that grew with the square would give 100×.
// There is one step up, when the tree outgrows V8's young generation and has to be copied out of it.

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

const INPUTS = {
  'deep nesting': (count) => '<div>x'.repeat(count),
  'attributes of one tag': (count) => `<p${numbered(count, (index) => ` a${index}=x`)}>`,
  'stray end tags under a deep stack': (count) => '<span>'.repeat(count) + '</p></b></x></li>'.repeat(count),
  'list items under a deep stack': (count) => '<div>'.repeat(count) + '<li>x</li>'.repeat(count),
  'foster parenting': (count) => `<table>${'x<br>'.repeat(count)}`,
  'unclosed distinct font tags': (count) => numbered(count, (index) => `<font size=${index}>x`),
  'a formatting element closed across blocks': (count) => `<b>${'<span><div>'.repeat(count)}${'</b>'.repeat(count)}`,
};

const OPERATIONS = {
  parse: [[5000, 50_000, 500_000], ({ parse }, html) => parse(html, { limits: { maxDepth: Infinity } })],
  // One figure for all of them: any that grew with the square would outweigh the rest.
  'parse, select, serialize, sanitize, linkify, convert and check': [
    [10_000, 100_000],
    (coppice, html) => {
      const document = coppice.parse(html);
      coppice.querySelectorAll(document, 'body :not(i) ~ *, :has(li)');
      coppice.toHtml(document.clone(), { pretty: true });
      for (const write of [coppice.toXml, coppice.toText, coppice.toMarkdown]) write(document);
      for (const read of [coppice.sanitize, coppice.linkify, coppice.check]) read(html);
    },
  ],
};

function bySize(sizes, prepare) {
  const setUp = (size) => async () => {
    return prepare({ ...(await import('@coppice/core')), ...(await import('@coppice/core/check')) }, size);
  };
  return Object.fromEntries(sizes.map((size) => [size.toLocaleString('en'), setUp(size)]));
}

const LONG_TOKENS = { attribute: ['<a b="', '">'], comment: ['<!--', '-->'], script: ['<script>', '</script>'] };

export default [
  ...Object.entries(OPERATIONS).flatMap(([operation, [sizes, run]]) =>
    Object.entries(INPUTS).map(([input, make]) => ({
      title: `Growth, ${input}: ${operation}`,
      contenders: bySize(sizes, (coppice, count) => {
        const html = make(count);
        return () => run(coppice, html);
      }),
    })),
  ),
  ...Object.entries(LONG_TOKENS).map(([token, [opening, closing]]) => ({
    title: `Growth, characters of one ${token}: parse in chunks of 100`,
    contenders: bySize([1_000_000, 10_000_000], ({ createParser }, length) => () => {
      const parser = createParser();
      const chunk = 'a > b <c> '.repeat(10);
      parser.write(opening);
      for (let written = 0; written < length; written += chunk.length) parser.write(chunk);
      parser.write(closing);
      parser.end();
    }),
  })),
];
