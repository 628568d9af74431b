import { splitOnAsciiWhitespace } from '../../standard/ascii.ts';
import type { Element } from '../../tree/types.ts';
import { get, has } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { quote } from '../words.ts';

// https://html.spec.whatwg.org/multipage/microdata.html#associating-names-with-items

const DEPENDENCIES = [
  ['itemid', 'itemscope'],
  ['itemid', 'itemtype'],
  ['itemref', 'itemscope'],
  ['itemtype', 'itemscope'],
];

/** An element that is an item or a property, or that `itemref` could name. */
interface Part {
  readonly element: Element;
  readonly parent: Part | undefined;
  /** The nearest item around it. */
  readonly scope: Part | undefined;
  readonly isItem: boolean;
  readonly isProperty: boolean;
  /** The parts that a search for properties goes on to. */
  readonly leadsTo: Part[];
  isInItem: boolean;
}

function link(from: Part | undefined, to: Part): void {
  if (to.isProperty || !to.isItem) from?.leadsTo.push(to);
}

/** Calls `found` for one item on each circle. The search uses up `leadsTo`. */
function findCircles(parts: readonly Part[], found: (item: Part) => void): void {
  const onPath = new Set<Part>();
  for (const start of parts) {
    // Each step remembers the latest item with references on the way: any circle that it closes has one.
    const path = [{ part: start, referrer: start }];
    while (path.length > 0) {
      const { part, referrer } = path[path.length - 1];
      const next = part.leadsTo.pop();
      onPath.add(part);
      if (next === undefined) onPath.delete(path.pop()?.part as Part);
      else if (onPath.has(next)) found(next.parent === part ? referrer : part);
      else path.push({ part: next, referrer: next.parent === part ? referrer : part });
    }
  }
}

/** Checks that every property belongs to an item, and that no item holds itself. */
export function checkMicrodata({ root, error }: CheckContext): Checker {
  const parts: Part[] = [];
  const byId = new Map<string, Part>();
  let current: Part | undefined;

  function followReferences(item: Part): void {
    const targets = new Set<Part>();
    for (const id of splitOnAsciiWhitespace(get(item.element, 'itemref') ?? '')) {
      const target = byId.get(id);
      if (target === undefined) continue;
      if (target === item || target.scope === item || targets.has(target)) {
        error(
          'bad-item',
          `Remove ${quote(id)} from "itemref": the item has that element already.`,
          item.element,
          'itemref',
        );
      } else link(item, target);
      targets.add(target);
      target.isInItem = true;
    }
  }

  return {
    startElement(element: Element): void {
      const list = element.attributeList;
      if (!list.some((name, index) => index % 2 === 0 && (name === 'id' || name.startsWith('item')))) return;
      for (const [attribute, other] of DEPENDENCIES) {
        if (!has(element, attribute) || has(element, other)) continue;
        error(
          'missing-attribute',
          `Add ${quote(other)}, or remove ${quote(attribute)}, which needs it.`,
          element,
          other,
        );
      }
      const scope = current?.isItem ? current : current?.scope;
      const [isItem, isProperty] = [has(element, 'itemscope'), has(element, 'itemprop')];
      const part: Part = {
        element,
        parent: current,
        scope,
        isItem,
        isProperty,
        leadsTo: [],
        isInItem: scope !== undefined,
      };
      const id = get(element, 'id');
      if (id !== null && !byId.has(id)) byId.set(id, part);
      link(current, part);
      parts.push(part);
      current = part;
    },
    endElement(element: Element): void {
      if (current?.element === element) current = current.parent;
    },
    endDocument(): void {
      for (const part of parts) if (part.isItem) followReferences(part);
      for (const part of parts) {
        part.isInItem ||= part.parent?.isInItem === true;
        if (!part.isProperty || part.isInItem || root.kind !== 'document') continue;
        error(
          'bad-item',
          'Put this property inside an element with "itemscope", or remove "itemprop".',
          part.element,
          'itemprop',
        );
      }
      findCircles(
        parts.filter((part) => part.isItem),
        ({ element }) =>
          error('bad-item', 'Change "itemref": it makes an item a property of itself.', element, 'itemref'),
      );
    },
  };
}
