import { checkOptions, type OptionRule, type OptionRules } from '../../options.ts';
import { compileNames } from '../../sanitize/names.ts';
import type { AttributePredicate, Policy } from '../../sanitize/policy.ts';
import { asciiLowercase } from '../../standard/ascii.ts';
import { isPlainObject, isStringList } from '../../transform/arguments.ts';
import type { MarkupEvent } from '../../tree/events.ts';

/** Names, as Bleach takes them. */
export type NameList = readonly string[] | ReadonlySet<string>;

/** Decides whether an attribute stays. The arguments are in Bleach's order. */
export type AttributeFilter = (tag: string, name: string, value: string) => boolean;

/** Bleach's options for `clean` and `Cleaner`. */
export interface CleanOptions {
  /** The elements that stay. */
  tags?: NameList;
  /** The attributes that stay: for all tags, or by tag with `*` for all. */
  attributes?: NameList | AttributeFilter | Readonly<Record<string, NameList | AttributeFilter>>;
  /** The CSS properties that stay, where `attributes` allows `style`. */
  styles?: NameList;
  /** The URL schemes that stay. */
  protocols?: NameList;
  /** Remove other tags rather than escape them. Their text stays. */
  strip?: boolean;
  /** True by default. */
  stripComments?: boolean;
  /** Run in order over the events of the cleaned HTML. What they add is not cleaned. */
  filters?: readonly ((events: Iterable<MarkupEvent>) => Iterable<MarkupEvent>)[];
  /** Tags, attributes and protocols that can run script, and that the other options may allow nonetheless. */
  unsafeAllow?: NameList;
}

/** The default of `tags`. */
export const ALLOWED_TAGS: readonly string[] = /* @__PURE__ */ Object.freeze([
  'a',
  'abbr',
  'acronym',
  'b',
  'blockquote',
  'code',
  'em',
  'i',
  'li',
  'ol',
  'strong',
  'ul',
]);

/** The default of `attributes`. */
export const ALLOWED_ATTRIBUTES: Readonly<Record<string, readonly string[]>> = /* @__PURE__ */ Object.freeze({
  a: /* @__PURE__ */ Object.freeze(['href', 'title']),
  abbr: /* @__PURE__ */ Object.freeze(['title']),
  acronym: /* @__PURE__ */ Object.freeze(['title']),
});

/** The default of `protocols`. */
export const ALLOWED_PROTOCOLS: readonly string[] = /* @__PURE__ */ Object.freeze(['http', 'https', 'mailto']);

function isNameList(value: unknown): value is NameList {
  return isStringList(value instanceof Set ? [...value] : value);
}

function isSetting(value: unknown): value is NameList | AttributeFilter {
  return typeof value === 'function' || isNameList(value);
}

const NAME_LIST: OptionRule = { expected: 'an array or a Set of strings', accepts: isNameList };

/** The option rule for filters and callbacks. */
export const FUNCTION_LIST: OptionRule = {
  expected: 'an array of functions',
  accepts: (value) => Array.isArray(value) && value.every((item) => typeof item === 'function'),
};

const CLEAN_RULES: OptionRules<CleanOptions> = {
  tags: NAME_LIST,
  attributes: {
    expected: 'a list of names, a function, or an object with either for each tag',
    accepts: (value) => isSetting(value) || (isPlainObject(value) && Object.values(value).every(isSetting)),
  },
  styles: NAME_LIST,
  protocols: NAME_LIST,
  strip: 'boolean',
  stripComments: 'boolean',
  filters: FUNCTION_LIST,
  unsafeAllow: NAME_LIST,
};

/** Bleach lets a tag's own function have the last word, where a policy would go on to ask `*`. */
function toPredicate(settings: [string, NameList | AttributeFilter][]): AttributePredicate {
  const filters = new Map<string, AttributeFilter>();
  const askAll: AttributeFilter = (tag, name, value) => filters.get('*')?.(tag, name, value) ?? false;
  for (const [key, setting] of settings) {
    const isListed = compileNames(typeof setting === 'function' ? [] : [...setting]);
    const askList: AttributeFilter = (tag, name, value) =>
      isListed(asciiLowercase(name)) || (key !== '*' && askAll(tag, name, value));
    filters.set(asciiLowercase(key), typeof setting === 'function' ? setting : askList);
  }
  return (name, value, tag) => {
    // As in Python, any true value allows. A promise is not an answer.
    const answer: unknown = (filters.get(tag) ?? askAll)(tag, name, value);
    return Boolean(answer) && !(answer instanceof Promise);
  };
}

/** Checks Bleach's options in the name of `caller`, and says the same as a policy. */
export function toPolicy(caller: string, options: CleanOptions = {}): Policy {
  checkOptions(caller, options, CLEAN_RULES);
  const { tags = ALLOWED_TAGS, attributes = ALLOWED_ATTRIBUTES, protocols = ALLOWED_PROTOCOLS, styles = [] } = options;
  const settings = Object.entries(isSetting(attributes) ? { '*': attributes } : attributes);
  const lists = settings.flatMap(([tag, names]) => (typeof names === 'function' ? [] : [[tag, [...names]] as const]));
  // A policy's `styles` allows the attribute by itself, so it is given only to the tags that may have it.
  const styled = settings.filter(([, names]) => typeof names === 'function' || compileNames([...names])('style'));
  const isWebAllowed = [...protocols].some((protocol) => /^https?$/i.test(protocol));
  return {
    tags: [...tags],
    attributes: lists.length === settings.length ? Object.fromEntries(lists) : toPredicate(settings),
    styles: Object.fromEntries(styled.map(([tag]) => [tag, [...styles]])),
    urls: {
      '*': {
        schemes: [...protocols],
        relative: isWebAllowed,
        fragment: true,
        protocolRelative: isWebAllowed ? 'keep' : 'drop',
      },
    },
    comments: options.stripComments === false ? 'keep' : 'drop',
    unsafeAllow: [...(options.unsafeAllow ?? [])],
    ...(options.strip ? { unwrapTags: ['*'], blockSeparator: '\n' } : { disallowed: 'escape' }),
  };
}
