import type { AttributeList } from '../standard/attributes.ts';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../standard/namespaces.ts';
import { markupFirstChild, markupParent } from '../tree/traverse.ts';
import type { Element, Node, ParentNode } from '../tree/types.ts';
import { escapeHtml, VALUE_SPECIALS } from './html-escape.ts';
import { attributeStartsOf, type Tag, tagOf } from './html-names.ts';
import { HtmlWriter } from './html-writer.ts';

/** Decides the whitespace of pretty output. */
export interface Layout {
  /** Called before a node is written. Returns the text to write ahead of it, or for a text node, instead of it. */
  enter(node: Node): string;
  /** Returns the text to write ahead of an element's end tag. */
  leave(element: Element): string;
}

/** The name that HTML has for an element: in the namespaces that it knows, there are no prefixes. */
export function htmlName(element: Element): string {
  if (element.rare === null) return element.name;
  const { namespace } = element;
  const isKnown = namespace === HTML_NAMESPACE || namespace === SVG_NAMESPACE || namespace === MATHML_NAMESPACE;
  return isKnown ? element.localName : element.name;
}

/** Adds a start tag in as few pieces as it can: joining the pieces is most of the cost of serializing. */
function withStartTag(before: string, tag: Tag, list: AttributeList): string {
  if (list.length === 0) return before + tag.plainStart;
  let html = before + tag.start;
  for (let index = 0; index < list.length; index += 2) {
    html = html + attributeStartsOf(list[index])[index === 0 ? 0 : 1] + escapeHtml(list[index + 1], VALUE_SPECIALS);
  }
  return `${html}">`;
}

/** Writes a node as HTML, or with `inner` only what is inside it. */
export function writeTree(root: Node, inner: boolean, layout?: Layout): string {
  const writer = new HtmlWriter();
  const openTags: Tag[] = [];
  let node = root;
  if (inner && root.kind !== 'element' && root.firstChild === null) return '';

  for (;;) {
    let child: Node | null = null;
    let isVoid = false;
    if (node.kind === 'text' || node.kind === 'cdata') writer.text(layout ? layout.enter(node) : node.data);
    else {
      if (layout) writer.text(layout.enter(node));
      if (node.kind === 'element') {
        const tag = tagOf(htmlName(node));
        const list = node.attributeList;
        writer.html = withStartTag(writer.html, tag, list);
        isVoid = writer.opened(tag, node.namespace, list, node.rare?.rawText);
        if (inner && node === root) writer.dropStartTag();
        openTags.push(tag);
        if (!isVoid) child = markupFirstChild(node);
      } else if (node.kind === 'document' || node.kind === 'fragment') child = node.firstChild;
      else writer.leaf(node);
    }

    while (child === null) {
      if (node.kind === 'element') {
        const tag = openTags.pop() as Tag;
        if (layout && !isVoid) writer.text(layout.leave(node));
        writer.closing(tag, node);
        if (!isVoid && !(inner && node === root)) writer.html += tag.end;
        isVoid = false;
      }
      if (node === root) return writer.html;
      child = node.nextSibling;
      if (child === null) node = node.parent === root ? root : (markupParent(node) as ParentNode);
    }
    node = child;
  }
}
