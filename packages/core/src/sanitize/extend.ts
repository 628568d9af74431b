import { PolicyError } from '../errors.ts';
import { asciiLowercase } from '../standard/ascii.ts';
import { checkPolicy, checkPolicyShape, isPlain } from './check-policy.ts';
import { defaultPolicy } from './default-policy.ts';
import { bareName, byTag, compileNames, compileTags } from './names.ts';
import type { AttributePredicate, ByTag, Names, Policy } from './policy.ts';

/** What to add to a policy, and what to take from it. */
export interface PolicyChanges extends Policy {
  /** Names to take out of the base. Those given for `*`, or as one list, are taken from every tag. */
  readonly without?: {
    readonly tags?: Names;
    readonly attributes?: Names | ByTag<Names>;
    readonly classes?: Names | ByTag<Names>;
    readonly styles?: Names | ByTag<Names>;
  };
}

type Setting = Names | AttributePredicate;
type Draft = { -readonly [Field in keyof Policy]: Policy[Field] };

const TAG_FIELDS = ['tags', 'dropTags', 'unwrapTags'] as const;
const BY_TAG_FIELDS = ['attributes', 'classes', 'styles'] as const;

function union(first: Names = [], second: Names = []): Names {
  return [...new Set([...first, ...second])];
}

function difference(names: Names, unwanted: Names = []): Names {
  const lowercase = new Set(unwanted.map(asciiLowercase));
  return names.filter((name) => !lowercase.has(asciiLowercase(name)));
}

function mergeEntries<Value>(
  base: ByTag<Value>,
  added: ByTag<Value>,
  merge: (a: Value, b: Value) => Value,
): ByTag<Value> {
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(added)) {
    const present = merged.get(key);
    merged.set(key, present === undefined ? value : merge(present, value));
  }
  return Object.fromEntries(merged);
}

function toPredicate(setting: Setting): AttributePredicate {
  if (typeof setting === 'function') return setting;
  const isListed = compileNames(setting);
  return (name) => isListed(asciiLowercase(name));
}

function either(first: Setting, second: Setting): Setting {
  if (typeof first !== 'function' && typeof second !== 'function') return union(first, second);
  const predicates = [first, second].map(toPredicate);
  return (name, value, tag) => predicates.some((predicate) => predicate(name, value, tag) === true);
}

function cannotRemove(field: string, name: string, reason: string): PolicyError {
  return new PolicyError('policy-conflict', `policy: "${name}" in without.${field} ${reason}.`);
}

/** `classes` and `styles` allow their attribute by being there, so they go with it. */
function subtractImplied(draft: Draft, from: string, attributes: Names): void {
  for (const name of attributes.map(asciiLowercase)) {
    const field = name === 'class' ? 'classes' : name === 'style' && 'styles';
    if (!field || !draft[field]) continue;
    if (from !== '*') throw cannotRemove('attributes', name, `is still allowed by ${field}`);
    delete draft[field];
  }
}

function subtract(draft: Draft, without: PolicyChanges['without'] = {}): void {
  checkPolicyShape(without);
  const unknown = Object.keys(without).find((field) => !['tags', ...BY_TAG_FIELDS].includes(field));
  if (unknown) throw new PolicyError('unknown-option', `policy: "without" cannot take "${unknown}" away.`);

  draft.tags = difference(draft.tags ?? [], without.tags);
  for (const tag of without.tags ?? []) {
    const isStillAllowed = ['html', 'svg', 'math'].some((space) =>
      [draft.tags, [tag]].every((tags) => compileTags(tags)(bareName(tag), space)),
    );
    if (isStillAllowed)
      throw cannotRemove('tags', tag, 'is still allowed under another name. Use unwrapTags or dropTags');
  }
  for (const field of BY_TAG_FIELDS) {
    for (const [from, names] of Object.entries(byTag<Names>(without[field]))) {
      const entries = Object.entries(byTag<Setting>(draft[field])).map(([tag, setting]) => {
        const isAimedAt = from === '*' || asciiLowercase(from) === asciiLowercase(tag);
        const rest = isAimedAt && typeof setting !== 'function' ? difference(setting, names) : setting;
        const isAllowed = typeof rest === 'function' ? () => true : compileNames(rest);
        const left = (isAimedAt || tag.endsWith('*')) && names.find((name) => isAllowed(asciiLowercase(name)));
        if (left) throw cannotRemove(field, left, `is still allowed by the entry for "${tag}"`);
        return [tag, rest];
      });
      if (draft[field]) draft[field] = Object.fromEntries(entries);
      if (field === 'attributes') subtractImplied(draft, from, names);
    }
  }
}

function add(draft: Draft, changes: Policy): Draft {
  checkPolicyShape(changes);
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const next: Draft = { ...draft, ...Object.fromEntries(given) };
  // A tag has one fate, so naming it in one list takes it out of the others.
  const named = TAG_FIELDS.flatMap((field) => changes[field] ?? []);
  for (const field of TAG_FIELDS) {
    const others = difference(named, changes[field]);
    if (next[field]) next[field] = union(difference(draft[field] ?? [], others), changes[field]);
  }
  for (const field of BY_TAG_FIELDS) {
    if (!changes[field]) continue;
    next[field] = mergeEntries(byTag<Setting>(draft[field]), byTag<Setting>(changes[field]), either) as ByTag<Names>;
  }
  const override = <Value>(first: Value, second: Value): Value => ({ ...first, ...second });
  if (changes.urls) next.urls = mergeEntries(draft.urls ?? {}, changes.urls, override);
  if (changes.forcedAttributes) {
    next.forcedAttributes = mergeEntries(draft.forcedAttributes ?? {}, changes.forcedAttributes, override);
  }
  if (changes.unsafeAllow) next.unsafeAllow = union(draft.unsafeAllow, changes.unsafeAllow);
  return next;
}

/**
 * Makes a policy from `base` and changes to it, in order. Lists of tags, attributes, classes and styles add up;
 * every other value, the fields of a URL rule included, replaces the earlier one.
 */
export function extendPolicy(base: Policy, ...changes: readonly PolicyChanges[]): Policy {
  checkPolicyShape(base);
  let draft: Draft = {
    ...base,
    tags: base.tags ?? defaultPolicy.tags,
    attributes: base.attributes ?? defaultPolicy.attributes,
  };
  for (const change of changes) {
    if (!isPlain(change as unknown)) checkPolicyShape(change);
    const { without, ...added } = change;
    subtract(draft, without);
    draft = add(draft, added);
  }
  checkPolicy(draft);
  return draft;
}
