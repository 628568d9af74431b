import { NO_ATTRIBUTES } from '../standard/attributes.ts';
import { HTML_NAMESPACE } from '../standard/namespaces.ts';
import { linkBefore, linkLast, moveChildren, unlink, unlinkChildren } from '../tree/links.ts';
import { ElementNode } from '../tree/nodes.ts';
import type { ChildNode, Document, Element, ParentNode } from '../tree/types.ts';
import { Cleaner } from './clean.ts';
import type { CompiledPolicy } from './compile.ts';
import type { Finding } from './policy.ts';

function isWhitespace(node: ChildNode | null): boolean {
  return node?.kind === 'text' && !/[^\t\n\f ]/.test(node.data);
}

function standsInHead(node: ChildNode): boolean {
  if (node.kind !== 'element') return node.kind === 'comment' || isWhitespace(node);
  return /^(?:base|link|meta|script|style|template|title)$/.test(node.name);
}

/** The HTML child of that name, or a new element. */
function partOf(parent: ParentNode, name: string): Element {
  const part = parent.children.find((child) => child.name === name && child.namespace === HTML_NAMESPACE);
  return part ?? new ElementNode(name, HTML_NAMESPACE, NO_ATTRIBUTES);
}

/** A parser makes `html`, `head` and `body` whatever it reads, so these stay, and all else goes into the last two. */
function cleanDocument(document: Document, cleaner: Cleaner, policy: CompiledPolicy): void {
  const html = partOf(document, 'html');
  const head = partOf(html, 'head');
  const body = partOf(html, 'body');
  const doctype = document.childNodes.find((child) => child.kind === 'doctype' && child.name === 'html');
  const gap = isWhitespace(head.nextSibling) ? head.nextSibling : null;
  for (const part of [doctype, html, head, gap, body]) if (part) unlink(part);
  moveChildren(html, body);
  moveChildren(document, body);
  for (const part of [doctype, html]) if (part) linkLast(document, part);
  for (const part of [head, gap, body]) if (part) linkLast(html, part);

  for (const part of [html, head, body]) cleaner.cleanAttributes(part, policy.ruleOf(part.name));
  cleaner.cleanContent(head);
  const start = body.firstChild;
  for (const child of head.childNodes.filter((node) => !standsInHead(node))) {
    unlink(child);
    linkBefore(body, child, start);
  }
  // Moving a child out may have left two texts side by side.
  if (body.firstChild !== start) cleaner.cleanContent(head);
  cleaner.cleanContent(body);
}

/** The caller holds on to this element, so it stays. If its tag is not allowed, nothing of it can take effect. */
function cleanRootElement(root: Element, cleaner: Cleaner, policy: CompiledPolicy): void {
  const rule = policy.ruleOf(root.localName, root.namespace);
  if (rule.action === 'keep') cleaner.cleanAttributes(root, rule);
  else {
    const losesContent = rule.action === 'drop' || rule.isOpaque;
    if (losesContent || root.attributeList.length > 0) cleaner.report('tag-not-allowed', root);
    root.attributeList = NO_ATTRIBUTES;
    if (losesContent) unlinkChildren(root.content ?? root);
  }
  cleaner.cleanContent(root);
}

/** Cleans a tree in place, and adds what it removes to `findings`. `source` is what it was just parsed from. */
export function cleanTree(
  root: ParentNode,
  policy: CompiledPolicy,
  findings: Finding[] | undefined,
  source?: string,
): void {
  const cleaner = new Cleaner(policy, findings, source);
  if (root.kind === 'document') cleanDocument(root, cleaner, policy);
  else if (root.kind === 'element') cleanRootElement(root, cleaner, policy);
  else cleaner.cleanContent(root);
}
