import { invertedTable, table } from './table.ts';

// https://html.spec.whatwg.org/multipage/obsolete.html#non-conforming-features

/** The obsolete elements, each with what to do instead. */
export const OBSOLETE_ELEMENTS: ReadonlyMap<string, string> = /* @__PURE__ */ invertedTable({
  'Style the content with CSS': 'basefont big blink center font marquee multicol nobr spacer tt',
  'Write <abbr>': 'acronym',
  'Write <embed> or <object>': 'applet noembed',
  'Write <audio>': 'bgsound',
  'Write <ul>': 'dir',
  'Lay the page out with CSS, and embed other pages with <iframe>': 'frame frameset noframes',
  'Write a <form> with a text field': 'isindex',
  'Make keys with the Web Cryptography API': 'keygen',
  'Write <pre> and <code>, and escape "<" and "&"': 'listing plaintext xmp',
  'Handle the contextmenu event in a script': 'menuitem',
  'Remove it': 'nextid',
  'Give the address in the "data" attribute of the <object>': 'param',
  'Write <del> for an edit, or else <s>': 'strike',
});

/** The obsolete attributes that only set the look, each with its elements. */
const PRESENTATIONAL: Readonly<Record<string, string>> = {
  align: `caption col colgroup div embed h1 h2 h3 h4 h5 h6 hr iframe img input legend object p table tbody td tfoot th
    thead tr`,
  'alink bottommargin leftmargin link rightmargin text topmargin vlink': 'body',
  'allowtransparency frameborder framespacing scrolling': 'iframe',
  background: 'body table tbody td tfoot th thead tr',
  bgcolor: 'body table td th tr',
  border: 'img input object table',
  'bordercolor cellpadding cellspacing frame rules': 'table',
  'char charoff valign': 'col colgroup tbody td tfoot th thead tr',
  clear: 'br',
  'color noshade size': 'hr',
  compact: 'dl menu ol ul',
  height: 'table tbody td tfoot th thead tr',
  'hspace vspace': 'embed iframe img input object',
  'marginheight marginwidth': 'body iframe',
  nowrap: 'td th',
  type: 'li ul',
  width: 'col colgroup hr pre table td th',
};

/** The other obsolete attributes, as `attribute@element`, under what to do instead. */
const REPLACED: Readonly<Record<string, string>> = {
  'Write "id"': 'name@a name@embed name@img name@option',
  'Send a Content-Type header with the resource': 'charset@a charset@link charset@script',
  'Write <area> for an image map': 'coords@a shape@a',
  'Put it on each <input>': 'accept@form',
  'Register a service worker': 'manifest@html',
  'Write <img> for an image map': 'ismap@input usemap@input usemap@object',
  'Link to the description with <a>': 'longdesc@iframe longdesc@img',
  'Describe the table in a <caption>': 'summary@table',
  'Make the cell a <th>': 'abbr@td axis@td axis@th scope@td',
  'Write "data" and "type"': 'archive@object classid@object code@object codebase@object codetype@object',
  'Handle the event in a script': 'contextmenu@* dropzone@* event@script for@script onshow@*',
  'Remove it': `datafld@* dataformatas@* datapagesize@table datasrc@* declare@object label@menu language@script
    lowsrc@img methods@a methods@link nohref@area profile@head scheme@meta standby@object target@link type@menu
    typemustmatch@object urn@a urn@link version@html`,
};

type AdviceByElement = ReadonlyMap<string, string>;

function obsoleteAttributes(): ReadonlyMap<string, AdviceByElement> {
  const attributes = new Map<string, Map<string, string>>();
  for (const [attribute, elements] of table(PRESENTATIONAL)) {
    attributes.set(attribute, new Map(invertedTable({ 'Set the look with CSS': elements })));
  }
  for (const [pair, advice] of invertedTable(REPLACED)) {
    const [attribute, element] = pair.split('@');
    attributes.set(attribute, new Map(attributes.get(attribute)).set(element, advice));
  }
  return attributes;
}

/** What to do instead of each obsolete attribute, by its name and then by the element's, which is `*` for any. */
export const OBSOLETE_ATTRIBUTES: ReadonlyMap<string, AdviceByElement> = /* @__PURE__ */ obsoleteAttributes();

/**
 * The values with which an obsolete attribute is needless rather than wrong.
 * https://html.spec.whatwg.org/multipage/obsolete.html#obsolete-but-conforming-features
 */
export const TOLERATED_VALUES: ReadonlyMap<string, RegExp> = /* @__PURE__ */ table({
  'border@img': /^0$/,
  'border@table': /^1?$/,
  'charset@script': /^utf-8$/i,
  'language@script': /^javascript$/i,
  'name@a': /./s,
});
