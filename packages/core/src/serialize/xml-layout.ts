import { HTML_NAMESPACE } from '../standard/namespaces.ts';
import { markupFirstChild } from '../tree/traverse.ts';
import type { Node } from '../tree/types.ts';

/** Common XHTML elements, between which a browser shows no white space. */
const XHTML_BLOCKS = /^(head|body|meta|link|title|div|p|h\d|[uo]l|li)$/;

/** Whether the children of `parent` can go on lines of their own unharmed. `namespace` is the default in force. */
export function canIndent(parent: Node, namespace?: string): boolean {
  // In SVG's `text`, white space shows even between elements.
  if (parent.kind === 'element' && (parent.localName === 'text' || parent.getAttribute('xml:space') === 'preserve'))
    return false;
  let hasMarkup = false;
  for (let child = markupFirstChild(parent); child !== null; child = child.nextSibling) {
    const { kind } = child;
    if (kind === 'cdata' || kind === 'entity') return false;
    // White space with a line break in it is earlier indentation. A lone space separates words.
    if (kind === 'text' && !/^[ \t]*\n[ \t\n]*$/.test(child.data)) return false;
    if (kind === 'element' && namespace === HTML_NAMESPACE && !XHTML_BLOCKS.test(child.name)) return false;
    hasMarkup ||= kind !== 'text';
  }
  return hasMarkup;
}
