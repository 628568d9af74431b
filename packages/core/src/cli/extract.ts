import { encodingOfMeta } from '../encoding/prescan.ts';
import { parse, parseFragment } from '../parser/index.ts';
import { parseSafe, sanitizeTree } from '../sanitize/index.ts';
import type { Policy } from '../sanitize/policy.ts';
import { compiledPolicy } from '../sanitize/policy-cache.ts';
import { compileSelector, matches, querySelectorAll } from '../select/index.ts';
import { createDocumentFragment } from '../tree/create.ts';
import type { Document, DocumentFragment, Node, ParentNode } from '../tree/types.ts';
import { describeStrayBytes } from './stray-bytes.ts';

/** What is to be taken from each input. */
export interface Extraction {
  readonly selector?: string;
  readonly first?: boolean;
  readonly attribute?: string;
  readonly fragment?: boolean;
  readonly encoding?: string;
  readonly strict?: boolean;
  /** Given if the results are to be sanitized. */
  readonly policy?: Policy;
}

/** A node, or the value of an attribute. */
export type Result = Node | string;

type Warn = (warning: string) => void;

/** The output is UTF-8, and a page that went on declaring another encoding would be misread. */
function declareUtf8(root: ParentNode): ParentNode {
  for (const meta of querySelectorAll(root, 'meta')) {
    if ((encodingOfMeta(meta.attributeList) ?? 'utf-8') === 'utf-8') continue;
    if (meta.hasAttribute('charset')) meta.setAttribute('charset', 'utf-8');
    else meta.setAttribute('content', 'text/html; charset=utf-8');
  }
  return root;
}

/** A match is cleaned as a copy, since other matches may lie inside it. */
function sanitized(match: Node, policy: Policy): Node {
  // A row or cell would be unwrapped for want of its table, and the texts of cells would run together.
  if (match.kind === 'element' && matches(match, 'caption, colgroup, col, thead, tbody, tfoot, tr, td, th')) {
    const isAllowed = compiledPolicy(policy).ruleOf(match.name, match.namespace).action === 'keep';
    if (isAllowed) return sanitizeTree(match.clone(), policy);
  }
  const fragment = createDocumentFragment();
  fragment.append(match.clone());
  return sanitizeTree(fragment, policy);
}

function attributeOf(match: Node, name: string, policy: Policy | undefined): string | null {
  if (match.kind !== 'element' || !match.hasAttribute(name)) return null;
  const element = match.clone({ deep: false });
  if (policy) sanitizeTree(element, policy);
  return element.getAttribute(name);
}

/** Makes the function that gives the results of one input. A bad selector throws at once. */
export function createExtractor(extraction: Extraction): (bytes: Uint8Array, warn: Warn) => Iterable<Result> {
  const { selector, first, attribute, fragment, encoding, strict, policy } = extraction;
  const compiled = selector || attribute ? compileSelector(selector ?? '*') : undefined;
  const parseAsIs = fragment ? parseFragment : parse;

  function read(bytes: Uint8Array): Document | DocumentFragment {
    if (compiled || !policy) return parseAsIs(bytes, { encoding, strict });
    // The sanitizer reads a page as a fragment, in which a doctype would be a parse error.
    if (strict) parseAsIs(bytes, { encoding, strict });
    return parseSafe(bytes, { encoding, policy, fragment: fragment || !policy.document });
  }

  return function* extract(bytes, warn) {
    const root = read(bytes);
    const damage = encoding === undefined && describeStrayBytes(bytes, root.encoding);
    if (damage) warn(damage);
    if (!compiled) {
      yield declareUtf8(root);
      return;
    }
    // Selecting comes first, because most policies remove the classes and ids that selectors look for.
    for (const match of compiled.all(root)) {
      const result = attribute ? attributeOf(match, attribute, policy) : policy ? sanitized(match, policy) : match;
      if (result === null) continue;
      yield result;
      if (first) return;
    }
  };
}
