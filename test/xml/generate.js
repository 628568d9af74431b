// Seeded XML documents: well-formed ones, and the same with a slip in them.

const NAMES = ['a', 'b', 'Item', 'x-y.z', '_u', 'é', '日本', 'a·1', 'p:a', 'q:b', 'svg'];
const ATTRIBUTES = ['id', 'Class', 'x1', 'ü', 'p:id', 'q:ref', 'xml:lang', 'xml:space'];
const NAMESPACES = ['urn:one', 'urn:two', 'http://www.w3.org/2000/svg', 'a&amp;b'];
const SPACES = [' ', ' ', '\n', '\t', '\r\n', '  '];
const WORDS = [
  'text',
  ' ',
  '\n',
  '\r\n',
  '\r',
  '\t',
  '>',
  ']]',
  '-',
  '?',
  'é',
  '😀',
  '\u0085',
  '\u2028',
  '\ufeff',
  '%',
];
const REFERENCES = [
  '&amp;',
  '&lt;',
  '&gt;',
  '&quot;',
  '&apos;',
  '&#65;',
  '&#x1F600;',
  '&#9;',
  '&#10;',
  '&#13;',
  '&#0038;',
];
const DECLARATIONS = [
  '<!ELEMENT a (b, (Item | é)*, _u?)+>',
  '<!ELEMENT b (#PCDATA | a)*>',
  '<!ELEMENT Item EMPTY>',
  '<!ATTLIST a kind CDATA "plain" id CDATA #IMPLIED>',
  "<!ATTLIST b size (s | m | 2x) 's' fixed CDATA #FIXED '&word;'>",
  '<!NOTATION png SYSTEM "image/png">',
  '<!ENTITY picture SYSTEM "picture.png" NDATA png>',
  '<!ENTITY word "ignored">',
  '<!-- a note -->',
  '<?in subset?>',
];
const ENTITIES = `<!ENTITY word "w&#246;rd"><!ENTITY nested '[&word;&amp;&word;]'><!ENTITY empty "">
<!ENTITY tree "<b id='&word;'>&nested;</b>tail"><!ENTITY % more "<!ENTITY late 'from a parameter'>">%more;`;
const SLIPS = [
  ...'<>&"\'/=:;!?-[] \n\0\f\uffff1x',
  ']]>',
  '--',
  '&#0;',
  '&#xD800;',
  '&none;',
  '<a>',
  '</a>',
  '<a/>',
  ' id="1"',
  ' r:x="1"',
  ' xmlns:p=""',
  '<?xml?>',
];

/** Makes a well-formed document. The part from `bodyStart` on is its root element and what follows. */
export function generateXml(random) {
  const { pick, chance, below } = random;
  const some = (most, make) => Array.from({ length: below(most + 1) }, make).join('');
  const hasEntities = chance(0.4);
  const references = hasEntities ? [...REFERENCES, '&word;', '&nested;', '&empty;', '&late;'] : REFERENCES;
  const words = () => some(4, () => pick(WORDS));
  const text = () => some(4, () => pick(chance(0.3) ? references : WORDS)).replaceAll('>', ' >');
  const aside = () =>
    chance(0.5)
      ? `<!--${words().replaceAll('-', '- ')}-->`
      : `<?${pick(['go', 'xml-x', 'é'])} d${words().replaceAll('>', ' >')}?>`;
  const miscellany = () => some(2, () => (chance(0.5) ? pick(SPACES) : aside()));

  function attribute(name, value) {
    const quote = pick(['"', "'"]);
    return `${pick(SPACES)}${name}${pick(['=', '=', ' = '])}${quote}${value}${quote}`;
  }

  function content(depth) {
    const kind = below(10);
    if (kind < 4 && depth < 4) return element(depth + 1);
    if (kind === 4) return aside();
    if (kind === 5) return `<![CDATA[${pick(['', '<&'])}${words().replaceAll('>', ' >')}]]>`;
    return kind === 6 && hasEntities ? '&tree;' : text();
  }

  function element(depth) {
    const name = pick(NAMES);
    let tag = name;
    for (const key of ATTRIBUTES) if (chance(0.15)) tag += attribute(key, text());
    for (const key of ['xmlns:p', 'xmlns:q']) if (depth === 0 || chance(0.1)) tag += attribute(key, pick(NAMESPACES));
    if (chance(0.2)) tag += attribute('xmlns', pick(['', ...NAMESPACES]));
    if (chance(0.2)) return `<${tag}${pick(['', ' '])}/>`;
    return `<${tag}>${some(4, () => content(depth))}</${name}${pick(['', '', '\n'])}>`;
  }

  const declaration = pick(['', '<?xml version="1.0"?>', "<?xml version='1.0' encoding='utf-8' standalone='no' ?>"]);
  const identifier = pick(['', ' SYSTEM "a.dtd"', ' PUBLIC "-//A//B" \'a.dtd\'']);
  const subset = hasEntities ? ` [${ENTITIES}${some(4, () => pick(DECLARATIONS) + pick(SPACES))}]` : '';
  const doctype = hasEntities || chance(0.2) ? `<!DOCTYPE a${identifier}${subset}>` : '';
  const prolog = declaration + miscellany() + doctype + miscellany();
  return { xml: prolog + element(0) + miscellany(), bodyStart: prolog.length };
}

/** Inserts, drops or replaces a little, somewhere from `start` on. */
export function addSlip(random, xml, start) {
  const characters = [...xml.slice(start)];
  const inserted = random.chance(0.7) ? random.pick(SLIPS) : '';
  characters.splice(random.below(characters.length), inserted ? random.below(2) : 1 + random.below(3), inserted);
  return xml.slice(0, start) + characters.join('');
}
