import type { Input, ParseOptions } from '../parser/options.ts';
import { parseTree } from '../parser/parse-tree.ts';
import type { ShowAsText } from '../parser/text-escape.ts';
import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../standard/namespaces.ts';
import { visit } from '../tree/traverse.ts';
import type { Document, DocumentFragment, ParentNode } from '../tree/types.ts';
import { cleanTree } from './clean-tree.ts';
import type { CompiledPolicy } from './compile.ts';
import { createFinding, UnsafeContentError } from './findings.ts';
import type { Finding } from './policy.ts';

/** How to parse for a policy. */
export interface Reading extends ParseOptions {
  readonly isDocument?: boolean;
  /** Transforms come before the cleaning. They must see the disallowed tags, so these are escaped afterwards. */
  readonly willBeEdited?: boolean;
}

/** Text read from a file may start with a mark. All of them go, so that sanitizing again changes nothing. */
function dropByteOrderMarks({ firstChild }: ParentNode): void {
  if (firstChild?.kind !== 'text' || firstChild.data[0] !== '\ufeff') return;
  firstChild.data = firstChild.data.replace(/^\ufeff+/, '');
  if (firstChild.data === '') firstChild.remove();
}

/** One use of a policy: parsing for it, cleaning, and collecting what it finds on the way. */
export class Run {
  readonly #caller: string;
  readonly #compiled: CompiledPolicy;
  /** Undefined if nobody is listening. */
  readonly #findings: Finding[] | undefined;
  #source: string | undefined;
  #isFresh = false;

  constructor(caller: string, compiled: CompiledPolicy, wantsFindings = false) {
    this.#caller = caller;
    this.#compiled = compiled;
    this.#findings = wantsFindings || (compiled.policy.onUnsafe ?? 'strip') !== 'strip' ? [] : undefined;
  }

  /** Parses input, and escapes tags on the way, since only the parser knows what was typed. */
  parse(input: Input, { isDocument, willBeEdited, ...options }: Reading): Document | DocumentFragment {
    const { policy, comments, ruleOf } = this.#compiled;
    const findings = this.#findings;
    const escapes = policy.disallowed === 'escape';
    // What the tree will not show, by offset. That includes start tags that are ignored, such as `td` without a table.
    const unseen = new Map<number, Finding>();
    let lastOffset = 0;

    const isEscaped = (name: string): boolean =>
      ruleOf(name).action === 'escape' &&
      !(isDocument && /^(?:html|head|body)$/.test(name)) &&
      [SVG_NAMESPACE, MATHML_NAMESPACE].every((namespace) => ruleOf(name, namespace).action !== 'keep');

    const showAsText: ShowAsText = (kind, name, range) => {
      const isComment = kind === 'comment' || kind === 'instruction';
      const isTag = kind === 'start' || kind === 'end';
      if (kind === 'doctype' && isDocument) return false;
      const isShown = isComment
        ? comments === 'escape' && !willBeEdited
        : escapes && (!isTag || (!willBeEdited && isEscaped(name)));
      if (range && findings && kind !== 'end' && (isShown || !isComment)) {
        // The parser starts again when it learns of another encoding.
        if (range.offset < lastOffset) unseen.clear();
        lastOffset = range.offset;
        const code = isComment ? 'comment-not-allowed' : isTag && !isShown ? 'tag-misplaced' : 'tag-not-allowed';
        unseen.set(range.offset, createFinding(code, isTag ? name : `#${kind}`, range));
      }
      return isShown;
    };

    this.#isFresh = !willBeEdited;
    this.#source = typeof input === 'string' ? input : '';
    const root = parseTree(this.#caller, input, {
      ...options,
      // With scripting, a `noscript` holds one text that ends at its end tag, which is safest for dropping it.
      scripting: options.scripting ?? ruleOf('noscript').action === 'drop',
      limits: options.limits ?? policy.limits,
      // The cleaner escapes what depends on its namespace, and needs to know where that was typed.
      locations:
        options.locations || !!findings || (escapes && (willBeEdited || policy.tags?.some((tag) => tag.includes('|')))),
      context: isDocument ? undefined : 'div',
      showAsText: findings || escapes || comments === 'escape' ? showAsText : undefined,
    });
    if (findings) {
      visit(root, (node) => void (node.kind === 'element' && node.location && unseen.delete(node.location.offset)));
      for (const finding of unseen.values()) findings.push(finding);
    }
    return root;
  }

  /** Cleans a tree, and then tells the policy's `onUnsafe` of the findings. Returns them, in source order. */
  clean(root: ParentNode): Finding[] {
    cleanTree(root, this.#compiled, this.#findings, this.#source);
    if (this.#isFresh) dropByteOrderMarks(root);
    if (!this.#findings) return [];
    const { onUnsafe } = this.#compiled.policy;
    const offsetOf = ({ location }: Finding): number => location?.offset ?? Number.MAX_SAFE_INTEGER;
    // In a tree fresh from the parser, what has no place was implied, or repeats an element that has one.
    const findings = this.#findings.filter(({ location }) => location || !this.#isFresh);
    for (const finding of findings.sort((first, second) => offsetOf(first) - offsetOf(second))) {
      if (onUnsafe === 'throw') throw new UnsafeContentError(finding);
      if (typeof onUnsafe === 'function') onUnsafe(finding);
    }
    return findings;
  }
}
