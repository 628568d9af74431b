import { asciiLowercase } from '../standard/ascii.ts';
import type { AttributeList } from '../standard/attributes.ts';
import { ESCAPABLE_RAW_TEXT_ELEMENTS, RAW_TEXT_ELEMENTS } from '../standard/elements.ts';
import { SVG_ELEMENT_NAMES } from '../standard/foreign.ts';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../standard/namespaces.ts';
import { BLOCK_ELEMENTS } from '../standard/rendering.ts';
import { type AttributeCleaner, compileAttributes } from './attributes.ts';
import { checkPolicy } from './check-policy.ts';
import { defaultPolicy } from './default-policy.ts';
import { OPAQUE_TAG, PLAIN_NAME, UNSAFE_TAG, UNSTABLE_TAG } from './hazards.ts';
import { compileNames, compileTags, memoize } from './names.ts';
import { foreignNesting, htmlNesting, type Nesting } from './nesting.ts';
import type { Policy } from './policy.ts';

/** What becomes of an element. */
export type Action = 'keep' | 'unwrap' | 'drop' | 'escape';

/** All that a policy says about the elements of one name and namespace. */
export interface TagRule {
  /** The name as the parser spells it. */
  readonly name: string;
  readonly action: Action;
  readonly nesting: Nesting;
  /** Its content is code or data rather than text to read. */
  readonly isOpaque: boolean;
  /** A parser reads all that it holds as text. */
  readonly holdsText: boolean;
  /** Unwrapping it calls for the policy's `blockSeparator`. */
  readonly separates: boolean;
  readonly cleanAttributes: AttributeCleaner;
}

/** A checked policy, with its defaults filled in, that works out each tag's rule when it first meets the tag. */
export interface CompiledPolicy {
  readonly policy: Policy;
  readonly comments: NonNullable<Policy['comments']>;
  ruleOf(name: string, namespace?: string | null): TagRule;
}

/** Compiles a policy that nobody will change any more. */
export function compilePolicy(given: Policy): CompiledPolicy {
  checkPolicy(given);
  const { tags = defaultPolicy.tags, attributes = defaultPolicy.attributes, disallowed = 'unwrap' } = given;
  const policy = { __proto__: null, ...given, tags, attributes };
  const isWaived = compileNames(policy.unsafeAllow);
  const [keeps, drops, unwraps] = [tags, policy.dropTags, policy.unwrapTags].map(compileTags);

  const actionOf = (tag: string, space: string): Action => {
    const isSafe = /^[a-z]/.test(tag) && PLAIN_NAME.test(tag) && (!UNSAFE_TAG.test(tag) || isWaived(tag));
    // The parser puts these around rows and columns whether they were written or not.
    const implier = space === 'html' && (tag === 'tbody' ? 'tr' : tag === 'colgroup' && 'col');
    const implied = implier && actionOf(implier, space) === 'keep' ? 1.5 : 0;
    const keep = space && isSafe && !UNSTABLE_TAG.test(tag) ? Math.max(keeps(tag, space), implied) : 0;
    const drop = drops(tag, space);
    const unwrap = unwraps(tag, space);
    if (keep > Math.max(drop, unwrap)) return 'keep';
    if (drop || unwrap) return drop < unwrap ? 'unwrap' : 'drop';
    return disallowed === 'unwrap' && OPAQUE_TAG.test(tag) ? 'drop' : disallowed;
  };

  const [html, svg, math, other] = ['html', 'svg', 'math', ''].map((space) =>
    memoize((name): TagRule => {
      const tag = asciiLowercase(name);
      let cleaner: AttributeCleaner | undefined;
      return {
        nesting: (space === 'html' ? htmlNesting : foreignNesting)(tag),
        name: (space === 'svg' && SVG_ELEMENT_NAMES.get(tag)) || tag,
        action: actionOf(tag, space),
        isOpaque: OPAQUE_TAG.test(tag),
        holdsText: space === 'html' && (RAW_TEXT_ELEMENTS.has(tag) || ESCAPABLE_RAW_TEXT_ELEMENTS.has(tag)),
        separates: !!policy.blockSeparator && (BLOCK_ELEMENTS.has(tag) || tag === 'br'),
        cleanAttributes(list, report): AttributeList {
          if (list.length === 0 && !policy.forcedAttributes) return list;
          cleaner ??= compileAttributes(policy, isWaived, tag, space);
          return cleaner(list, report);
        },
      };
    }),
  );
  return {
    policy,
    comments: policy.comments ?? (disallowed === 'escape' ? 'escape' : 'drop'),
    ruleOf(name, namespace = HTML_NAMESPACE): TagRule {
      if (namespace === HTML_NAMESPACE) return html(name);
      return (namespace === SVG_NAMESPACE ? svg : namespace === MATHML_NAMESPACE ? math : other)(name);
    },
  };
}
