import type { Node } from '../tree/types.ts';
import { memoOf, type Test } from './search.ts';

/** Tests whether a node's `textContent` includes `wanted`, without reading any text twice. */
export function containsTest(wanted: string): Test {
  // An element's digest stands for its text: the wanted text if that is there, or else the two ends, where a match
  // could still overlap a neighbour. NUL parts them, as it cannot occur in a selector.
  function digest(text: string): string {
    if (text.includes(wanted)) return wanted;
    return text.length > 2 * wanted.length ? `${text.slice(0, wanted.length)}\0${text.slice(-wanted.length)}` : text;
  }

  return (node, search) => {
    if (node.kind !== 'element') return node.textContent.includes(wanted);
    const digests = memoOf<string>(search, digest);
    const pending: Node[] = digests.has(node) ? [] : [node];
    for (const element of pending) {
      for (const child of element.children) if (!digests.has(child)) pending.push(child);
    }
    for (const element of pending.reverse()) {
      let text = '';
      for (let child = element.firstChild; child !== null; child = child.nextSibling) {
        text += child.kind === 'text' || child.kind === 'cdata' ? child.data : (digests.get(child) ?? '');
      }
      digests.set(element, digest(text));
    }
    return (digests.get(node) as string).includes(wanted);
  };
}
