import { createRandom } from './random.js';

const words = (text) => text.trim().split(/\s+/);

// Each document draws its tags from a few families, so that the rules of those families meet often.
const FAMILIES = [
  'a b i em font nobr s small strong code u tt big strike',
  'table tbody thead tfoot tr td th caption col colgroup',
  'p div li ul ol dl dd dt h1 h2 pre listing address blockquote section search dialog main center details summary',
  'select option optgroup hr input button textarea keygen datalist form fieldset label',
  'svg math foreignObject desc title mi mtext mglyph malignmark annotation-xml clipPath g',
  'html head body frameset frame noframes meta link base basefont',
  'script style title noscript noembed iframe xmp',
  'template',
  'applet marquee object ruby rb rp rt rtc',
  'span x-y br img image area wbr embed param source sub var menuitem o:p',
].map(words);

const ATTRIBUTES = [
  ...words(`id=a id=b class="x" CLASS='y' hidden type=hidden type=HIDDEN type=text color=red encoding=text/html`),
  ...words(`viewbox=0 definitionurl=u xlink:href=#a xml:lang=en xmlns=x xmlns:xlink=y selected title="<a>&amp;'"`),
  ...words(`href=?a&copy=1&copy;&notit =x a"b c= / data-é=&#x80;`),
];

const TEXTS = [
  ...words('a text é 😀 & &amp; &lt &notin; &notit; &#0; &#x1F600; &#128; &nbsp; < > " <3 </> ]]> -- --> \0 x\0y'),
  ...[' ', '\n', '\r\n', '\r', '\t', '\f', ' a ', '\nb', '&#10;', '&#32;'],
];

const OTHERS = [
  ...words('<!--c--> <!--> <!---> <!--a--!> <!--<!--> <!x> </3> <?a> <?a?b?> <?1> <?xml?> <![CDATA[d]]> <!--'),
  ...['<?a b c?>', '<!doctype html>', '</ x>', '<plaintext>', '</p x=y>', '</br>', '<![CDATA[<b>', '<a href="'],
];

const DOCTYPES = [
  '',
  '<!DOCTYPE html>',
  '<!doctype html public "-//W3C//DTD HTML 4.01 Transitional//EN">',
  '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "x">',
];

/** Context elements for fragments, as `[namespace prefix, name]`. */
export const SOUP_CONTEXTS = [
  ...words(`div template body html head table tbody tr td caption colgroup select option frameset form p a title
    textarea script style noscript`).map((name) => ['html', name]),
  ...words('svg foreignObject title').map((name) => ['svg', name]),
  ...words('math mi annotation-xml').map((name) => ['math', name]),
];

/** Tag soup: the same for the same seed. */
export function generateSoup(seed, maxLength = 24) {
  const random = createRandom(seed);
  const tags = Array.from({ length: 2 + random.below(3) }, () => random.pick(FAMILIES)).flatMap((family) =>
    Array.from({ length: 4 }, () => random.pick(family)),
  );
  const startTag = () => {
    let tag = `<${random.pick(tags)}`;
    while (random.chance(0.2)) tag += ` ${random.pick(ATTRIBUTES)}`;
    return tag + (random.chance(0.05) ? ' />' : '>');
  };
  const piece = () => {
    const roll = random.next();
    if (roll < 0.5) return random.chance(0.05) ? startTag().toUpperCase() : startTag();
    if (roll < 0.75) return `</${random.pick(tags)}>`;
    return roll < 0.96 ? random.pick(TEXTS) : random.pick(OTHERS);
  };
  return random.pick(DOCTYPES) + Array.from({ length: 1 + random.below(maxLength) }, piece).join('');
}

/** A long run of few tags. It reaches deep into the adoption agency and the Noah's Ark clause, as short soup does not. */
export function generateMisnesting(seed) {
  const random = createRandom(seed);
  const names = words('a b i nobr b div p span form li table td object button');
  const tags = Array.from({ length: 2 + random.below(5) }, () => random.pick(names));
  const piece = () => {
    if (random.chance(0.1)) return 'x';
    return random.chance(0.3) ? `</${random.pick(tags)}>` : `<${random.pick(tags)}${random.pick(['', '', ' id=1'])}>`;
  };
  return Array.from({ length: 100 }, piece).join('');
}
