const PIECES = [
  ...'*_`~[]()<>&!#\\|-+=:."\'/@;',
  ...'*_`[]\\',
  ...['a', 'b', 'x', 'word', '1', '2.', '3)', '中', '文', '。', '：', '「', '€', '😀', '𠀀', 'é'],
  ...[' ', ' ', ' ', ' ', '\n', '\t', '\u00a0', '\u3000', '    '],
  ...['**', '__', '~~', '```', '~~~', '---', '===', '- ', '# ', '> ', '| - |', '[x] ', '](', ']:', '!['],
  ...['&amp;', '&#42;', '&copy', '<b>', '</p>', '<!--', '<pre', '<?', 'http://', 'www.', 'a.bc', 'a@b.cd'],
];

const URL_PIECES = [...'/ab ()<>\\&"*_`|[]#?', 'é', '&amp;', '&#58', 'https://example.com'];

function escapeHtml(text) {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Makes HTML whose text is full of what Markdown could take for markup. */
export function createGenerator(random) {
  const some = (most, make) => Array.from({ length: 1 + random.below(most) }, make).join('');
  const text = () => escapeHtml(some(5, () => random.pick(PIECES)));
  const url = () => escapeHtml(`/u${some(4, () => random.pick(URL_PIECES))}`);
  const title = () => (random.chance(0.3) ? ` title="${text()}"` : '');
  const wrap = (name, content, attributes = '') => `<${name}${attributes}>${content}</${name}>`;

  function inline(depth, isInLink = false) {
    return some(3, () => {
      const choice = random.below(depth === 0 ? 9 : 20);
      if (choice < 6) return text();
      if (choice === 6) return random.chance(0.5) ? '<br>' : `<img src="${url()}" alt="${text()}"${title()}>`;
      if (choice === 7) return wrap('code', text());
      if (choice === 8) return random.pick(['a', '中', 'word']);
      if (choice < 11 && !isInLink) return wrap('a', inline(depth - 1, true), ` href="${url()}"${title()}`);
      return wrap(random.pick(['b', 'i', 'b', 'i', 's', 'span', 'sup']), inline(depth - 1, isInLink));
    });
  }

  function table(cell) {
    const row = () =>
      wrap(
        'tr',
        some(3, () => wrap(random.pick(['td', 'th']), cell())),
      );
    return wrap('table', some(3, row));
  }

  function blocks(depth) {
    const items = () => some(3, () => wrap('li', random.chance(0.1) ? '' : blocks(depth - 1)));
    return some(3, () => {
      const choice = random.below(depth === 0 ? 9 : 14);
      if (choice < 3) return inline(1);
      if (choice < 5) return wrap(random.pick(['p', 'div']), inline(1));
      if (choice === 5) return wrap(random.pick(['h1', 'h3']), inline(1));
      if (choice === 6) return wrap('pre', some(3, text));
      if (choice === 7) return '<hr>';
      if (choice === 8) return table(() => inline(1));
      if (choice === 9) return wrap('blockquote', blocks(depth - 1));
      if (choice === 10) return wrap('ol', items(), random.chance(0.3) ? ' start="9"' : '');
      if (choice === 11 && random.chance(0.3)) return table(() => blocks(0));
      return wrap('ul', items());
    });
  }

  return { text: () => some(4, text), inline, blocks };
}
