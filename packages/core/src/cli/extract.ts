import { encodingOfMeta } from '../encoding/prescan.ts';
import { parse, parseFragment } from '../parser/index.ts';
import { parseSafe, sanitizeTree } from '../sanitize/index.ts';
import type { Policy } from '../sanitize/policy.ts';
import { compileSelector, querySelectorAll } from '../select/index.ts';
import { createDocumentFragment } from '../tree/create.ts';
import type { Node, ParentNode } from '../tree/types.ts';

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
  const fragment = createDocumentFragment();
  fragment.append(match.clone());
  sanitizeTree(fragment, policy);
  return fragment;
}

function attributeOf(match: Node, name: string, policy: Policy | undefined): string | null {
  if (match.kind !== 'element' || !match.hasAttribute(name)) return null;
  const element = match.clone({ deep: false });
  if (policy) sanitizeTree(element, policy);
  return element.getAttribute(name);
}

/** Makes the function that gives the results of one input. A bad selector throws at once. */
export function createExtractor(extraction: Extraction): (bytes: Uint8Array) => Iterable<Result> {
  const { selector, first, attribute, fragment, encoding, strict, policy } = extraction;
  const compiled = selector || attribute ? compileSelector(selector ?? '*') : undefined;
  const read = (bytes: Uint8Array): ParentNode => (fragment ? parseFragment : parse)(bytes, { encoding, strict });

  return function* extract(bytes) {
    if (!compiled) {
      // The sanitizer reads a page as a fragment, in which a doctype would be a parse error.
      if (policy && strict) read(bytes);
      yield declareUtf8(
        policy ? parseSafe(bytes, { encoding, policy, fragment: fragment || !policy.document }) : read(bytes),
      );
      return;
    }
    // Selecting comes first, because most policies remove the classes and ids that selectors look for.
    for (const match of compiled.all(read(bytes))) {
      const result = attribute ? attributeOf(match, attribute, policy) : policy ? sanitized(match, policy) : match;
      if (result === null) continue;
      yield result;
      if (first) return;
    }
  };
}
