import { invalidArgument } from '../options.ts';
import type { EndEvent, MarkupEvent } from '../tree/events.ts';
import { isNode, markupFirstChild } from '../tree/traverse.ts';
import type { Node } from '../tree/types.ts';
import { DOM_READER, type DomNode, isDomNode } from './dom-events.ts';
import { type NodeEvent, type NodeReader, startEvent } from './node-reader.ts';

function eventOf(node: Node): NodeEvent | null {
  switch (node.kind) {
    case 'element':
      return startEvent(node.name, node.namespace, node.attributes, node.rare?.rawText === true);
    case 'text':
    case 'cdata':
      return { kind: 'text', data: node.data };
    case 'comment':
      return { kind: 'comment', data: node.data };
    case 'doctype':
      return { kind: 'doctype', name: node.name, publicId: node.publicId, systemId: node.systemId };
    case 'instruction':
      return { kind: 'instruction', target: node.target, data: node.data };
    case 'entity':
      return { kind: 'entity', name: node.name };
    default:
      return null;
  }
}

const TREE_READER: NodeReader<Node> = {
  eventOf,
  firstChild: markupFirstChild,
  nextSibling: (node) => node.nextSibling,
};

function* walkWith<Handle>(reader: NodeReader<Handle>, root: Handle): Generator<MarkupEvent, void> {
  const open: [element: Handle, end: EndEvent][] = [];
  const isList = reader.eventOf(root) === null;
  let node = isList ? reader.firstChild(root) : root;
  let text = '';
  while (node !== null || open.length > 0) {
    const [current, event] = node === null ? (open.pop() as [Handle, EndEvent]) : [node, reader.eventOf(node)];
    if (event?.kind === 'text') text += event.data;
    else if (event) {
      if (text !== '') yield { kind: 'text', data: text };
      text = '';
      yield event;
    }
    if (event?.kind === 'start' && !event.empty) {
      open.push([current, { kind: 'end', name: event.name, namespace: event.namespace }]);
      node = reader.firstChild(current);
    } else node = current === root ? null : reader.nextSibling(current);
  }
  if (text !== '') yield { kind: 'text', data: text };
}

/**
 * Yields the events of a node and all below it, from a Coppice tree or from a DOM.
 * Adjacent text comes as one event, and a template's content as its children.
 */
export function walk(node: Node | DomNode): Generator<MarkupEvent, void> {
  if (isDomNode(node)) return walkWith(DOM_READER, node);
  if (isNode(node)) return walkWith(TREE_READER, node);
  throw invalidArgument('walk', 'a Coppice node or a DOM node', node);
}
