import { wordSet } from '../../standard/ascii.ts';
import { ESCAPABLE_RAW_TEXT_ELEMENTS, RAW_TEXT_ELEMENTS } from '../../standard/elements.ts';
import { HTML_NAMESPACE } from '../../standard/namespaces.ts';
import { createTextNode } from '../../tree/create.ts';
import { linkBefore, linkLast, unlink } from '../../tree/links.ts';
import { ElementNode } from '../../tree/nodes.ts';
import { ancestors } from '../../tree/traverse.ts';
import type { Element, Node, ParentNode, Text } from '../../tree/types.ts';
import { readUrl } from '../../url/read.ts';
import { checkStepOptions, invalidResult } from '../arguments.ts';
import { mergeAttribute } from '../element-attributes.ts';
import type { Transform } from '../run.ts';
import { toScope } from '../scope.ts';
import { joinTexts, nodesBelow, unwrapNode } from '../walk.ts';
import { hrefName } from './elements.ts';
import { type FindSettings, findLinks } from './find.ts';
import { LINKIFY_RULES, type LinkifyOptions, toFindSettings } from './options.ts';
import { restoreParameters } from './parameters.ts';

/** The last word on a link, after the options. Returning false takes the link away. */
export type LinkHook = (link: Element, isNew: boolean) => boolean;

/** Elements that are, or act as, one thing to click, or that show only plain text. */
const WITHOUT_LINKS = /* @__PURE__ */ wordSet('a button datalist head optgroup option select');

function admitsNoLinks(node: Node): boolean {
  if (node.kind !== 'element') return false;
  const { name } = node;
  if (WITHOUT_LINKS.has(name) || RAW_TEXT_ELEMENTS.has(name) || node.rare?.rawText) return true;
  // The title of an SVG image may hold HTML, but shows as a tooltip.
  return ESCAPABLE_RAW_TEXT_ELEMENTS.has(name);
}

/** Applies the options to a link, and returns whether it is to stay. */
function dress(link: Element, href: string, isNew: boolean, options: LinkifyOptions): boolean {
  const { filterUrl, nofollow = true, target, attributes = {} } = options;
  let url = link.getAttribute(href) as string;
  if (filterUrl) {
    const result = filterUrl(url, isNew);
    if (result === null) return false;
    if (typeof result !== 'string') throw invalidResult('filterUrl', 'a string or null', result);
    url = result;
    link.setAttribute(href, url);
  }
  const { kind, scheme } = readUrl(url);
  if (scheme !== 'mailto' && scheme !== 'tel') {
    if (nofollow) mergeAttribute(link, 'rel', 'nofollow');
    if (target !== undefined && kind !== 'fragment') link.setAttribute('target', target);
  }
  for (const [name, value] of Object.entries(attributes)) {
    if (/^(?:class|rel|style)$/i.test(name)) mergeAttribute(link, name, value);
    else link.setAttribute(name, value);
  }
  return true;
}

function createLink(typed: string, prefix: string, options: LinkifyOptions): Element | null {
  const text = restoreParameters(typed);
  const link = new ElementNode('a', HTML_NAMESPACE, ['href', prefix + text]);
  if (!dress(link, 'href', true, options)) return null;
  const label = options.filterText ? options.filterText(text, link.getAttribute('href') as string) : text;
  if (typeof label !== 'string') throw invalidResult('filterText', 'a string', label);
  linkLast(link, createTextNode(label));
  return link;
}

function linkText(node: Text, settings: FindSettings, options: LinkifyOptions, hook?: LinkHook): void {
  const { data } = node;
  const parent = node.parent as ParentNode;
  let done = 0;
  for (const { start, end, prefix } of findLinks(data, settings)) {
    const link = createLink(data.slice(start, end), prefix, options);
    if (link === null || hook?.(link, true) === false) continue;
    if (start > done) linkBefore(parent, createTextNode(data.slice(done, start)), node);
    linkBefore(parent, link, node);
    done = end;
  }
  if (done === 0) return;
  if (done < data.length) linkBefore(parent, createTextNode(data.slice(done)), node);
  unlink(node);
}

/** Makes the linkify step from options that are already checked. */
export function createLinkify(options: LinkifyOptions, hook?: LinkHook): Transform {
  const settings = toFindSettings(options);
  const linkScope = toScope('linkify', options);
  const textScope = toScope('linkify', options, admitsNoLinks);
  return (root) => {
    joinTexts(root);
    // Both lists are made first: the text of a link that is taken away must not be linked anew.
    const texts = [...ancestors(root)].some(admitsNoLinks) ? [] : nodesBelow(root, textScope);
    let hasUnwrapped = false;
    for (const node of nodesBelow(root, linkScope)) {
      const href = hrefName(node);
      if (href === null || (dress(node as Element, href, false, options) && hook?.(node as Element, false) !== false))
        continue;
      unwrapNode(node);
      hasUnwrapped = true;
    }
    for (const node of texts) {
      const { parent } = node;
      if (node.kind !== 'text' || (parent?.kind === 'element' && parent.namespace !== HTML_NAMESPACE)) continue;
      linkText(node, settings, options, hook);
    }
    if (hasUnwrapped) joinTexts(root);
  };
}

/** Turns the URLs in text into links, and applies the options to the links that are already there. */
export function linkifyStep(options?: LinkifyOptions): Transform {
  checkStepOptions('linkify', options, LINKIFY_RULES);
  return createLinkify({ ...options });
}
