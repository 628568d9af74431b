import type { Element, Node } from '../tree/types.ts';
import { type Direction, once, type Search, step, type Test } from './search.ts';

/** Reads An+B, given with single spaces between its tokens, as A and B. Null if it is malformed. */
export function readFormula(text: string): [number, number] | null {
  const formula = text === 'odd' ? '2n+1' : text === 'even' ? '2n' : text;
  if (/^[+-]?\d+$/.test(formula)) return [0, Number(formula)];
  const match = /^([+-]?)(\d*)n(?: ?([+-]) ?(\d+))?$/.exec(formula);
  return match && [Number(match[1] + (match[2] || 1)), match[3] ? Number(match[3] + match[4]) : 0];
}

/**
 * Tests whether a node's position is `stride` × n + `offset`. The siblings in `direction` count toward the position
 * if they pass `filter` or, without one, if they have the node's type.
 */
export function nthTest(stride: number, offset: number, direction: Direction, filter?: Test): Test {
  const highest = stride > 0 ? Infinity : offset;

  function numberChildren(parent: Node, search: Search): Map<Node, number> {
    const children = direction === 'nextSibling' ? parent.children.reverse() : parent.children;
    const positions = new Map<Node, number>();
    const counts = new Map<string, number>();
    for (const child of children) {
      if (filter && !filter(child, search)) continue;
      const type = filter ? '' : `${child.localName} ${child.namespace}`;
      const position = (counts.get(type) ?? 0) + 1;
      counts.set(type, position);
      positions.set(child, position);
    }
    return positions;
  }

  function positionOf(element: Element, search: Search): number {
    let position = 1;
    for (let node = step(element, direction); node !== null && position <= highest; node = step(node, direction)) {
      if (search.credit-- <= 0) return once(numberChildren, element.parent as Node, search).get(element) as number;
      if (node.kind !== 'element') continue;
      if (
        filter ? filter(node, search) : node.localName === element.localName && node.namespace === element.namespace
      ) {
        position++;
      }
    }
    return position;
  }

  return (node, search) => {
    if (node.kind !== 'element' || (filter && !filter(node, search))) return false;
    const distance = positionOf(node, search) - offset;
    return distance === 0 || (distance * stride > 0 && distance % stride === 0);
  };
}
