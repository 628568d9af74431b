const FORMATS = { b: 'b', strong: 'b', i: 'i', em: 'i', s: 's', del: 's', sup: 'sup', code: 'code' };
const CONTAINERS = /^(?:blockquote|ul|ol|li|h\d|pre|table)$/;
const SEPARATING = /^(?:p|div|br|hr|thead|tbody|tr|td|th)$/;

function urlOf(element, name) {
  return decodeURI(element.getAttribute(name)).trim();
}

function words(text) {
  return (text ?? '').replace(/\s+/g, ' ').trim();
}

/**
 * What a small tree says, in a form that does not depend on how it is marked up: each visible character and image
 * with its formats and the blocks around it, and the gaps between words.
 */
export function meaningOf(root) {
  const pieces = [];
  let label = '';
  let hasGap = false;
  function add(content, blocks, formats) {
    const next = `«${blocks}|${[...new Set(formats)].sort()}»`;
    pieces.push(hasGap && pieces.length > 0 ? ' ' : '', next === label ? '' : next, content);
    label = next;
    hasGap = false;
  }
  function read(node, blocks, formats) {
    if (node.kind === 'text') {
      for (const character of node.data) {
        if (/\s/.test(character)) hasGap = true;
        else add(character, blocks, formats);
      }
      return;
    }
    if (node.kind !== 'element') {
      add(node.kind, blocks, formats);
      return;
    }
    const { name } = node;
    const title = words(node.getAttribute('title'));
    if (name === 'img')
      add(`image(${urlOf(node, 'src')}, ${words(node.getAttribute('alt'))}, ${title})`, blocks, formats);
    const isBlock = CONTAINERS.test(name) || SEPARATING.test(name);
    const format = name === 'a' ? `link(${urlOf(node, 'href')}, ${title})` : (FORMATS[name] ?? name);
    const isNeutral = isBlock || name === 'span' || (name === 'code' && blocks.at(-1) === 'pre');
    hasGap ||= isBlock;
    for (const child of node.childNodes) {
      read(child, CONTAINERS.test(name) ? [...blocks, name] : blocks, isNeutral ? formats : [...formats, format]);
    }
    hasGap ||= isBlock;
  }
  for (const child of root.childNodes) read(child, [], []);
  return pieces.join('');
}
