import type { Limits } from '../parser/options.ts';
import type { SourceRange } from '../tree/types.ts';

/** Names, in any case. One that ends in `*` stands for all that begin so: `data-*`, `*`. */
export type Names = readonly string[];

/**
 * A setting for each tag. The key `*` holds for all tags, in addition to their own entry.
 * A tag's name stands for any namespace, unless it begins with `html|`, `svg|` or `math|`.
 */
export type ByTag<Setting> = Readonly<Record<string, Setting>>;

/** Decides about an attribute that no list names. It cannot allow an event handler, or pass over the URL rules. */
export type AttributePredicate = (name: string, value: string, tag: string) => boolean;

/** Sees a URL before the other rules do. A string replaces it, `true` passes it on, and all else removes it. */
export type UrlFilter = (url: string, attribute: string, tag: string) => string | boolean | null | undefined;

/** Which URLs may stand in some place, and what becomes of them. */
export interface UrlRule {
  /** Without the colon. By default `http` and `https`, and in links also `mailto` and `tel`. */
  readonly schemes?: Names;
  /** The hosts that a URL may name; by default any. `*` is one label, and a leading `**` any number. */
  readonly hosts?: Names;
  /** Whether `a.png`, `/a` and `?a` are allowed. True by default. */
  readonly relative?: boolean;
  /** Whether `#a` is allowed. By default as `relative`. */
  readonly fragment?: boolean;
  /** What becomes of `//host/a`: it is kept (the default), resolved to a scheme, or dropped. */
  readonly protocolRelative?: 'keep' | 'https' | 'http' | 'drop';
  readonly filter?: UrlFilter;
  /** What becomes of a URL that passes. `proxy` applies to those that name a host. */
  readonly handling?: 'allow' | 'strip' | 'proxy';
  /** What is put before the percent-encoded URL, such as `/proxy?url=`. */
  readonly proxy?: string;
}

/** Why something was removed. */
export type FindingCode =
  | 'tag-not-allowed'
  | 'tag-misplaced'
  | 'attribute-not-allowed'
  | 'class-not-allowed'
  | 'style-not-allowed'
  | 'comment-not-allowed'
  | 'scheme-not-allowed'
  | 'host-not-allowed'
  | 'relative-url-not-allowed'
  | 'url-not-allowed';

/** One thing that the sanitizer removed or escaped. */
export interface Finding {
  readonly code: FindingCode;
  readonly message: string;
  /** The element's name, or `#comment`, `#instruction`, `#doctype`, or `#unfinished` for a tag that is cut off. */
  readonly tag: string;
  /** Null when the finding is about the whole node. */
  readonly attribute: string | null;
  /** The value, URL, class or declaration that was removed. Null when the finding is about the whole node. */
  readonly value: string | null;
  /** Where the tag or attribute stands in the input. Null in a tree that has no locations. */
  readonly location: SourceRange | null;
}

/** What may stay in sanitized HTML. A field that is left out has the default policy's value. */
export interface Policy {
  /** The elements that stay. */
  readonly tags?: Names;
  /** The attributes that stay. A list or a predicate on its own holds for all tags. */
  readonly attributes?: Names | AttributePredicate | ByTag<Names | AttributePredicate>;
  /** Allows `class` with just these classes, whose case matters. */
  readonly classes?: Names | ByTag<Names>;
  /** Allows `style` with just these properties. */
  readonly styles?: Names | ByTag<Names>;
  /** Rules under the keys `*`, `[src]`, `img` and `img[src]`. Field by field, the later of these wins. */
  readonly urls?: Readonly<Record<string, UrlRule>>;
  /** Attributes to set. `rel` adds to the words that are there; `rel` and `target` are set only beside an `href`. */
  readonly forcedAttributes?: ByTag<Readonly<Record<string, string>>>;
  /** Goes before each `id` and `name`, and each reference to one, so that they cannot clobber the page's own. */
  readonly idPrefix?: string;
  /** What becomes of other elements. `unwrap`, the default, still drops the content of `script` and its like. */
  readonly disallowed?: 'unwrap' | 'drop' | 'escape';
  /** Elements that go with their content, whatever `disallowed` says. */
  readonly dropTags?: Names;
  /** Elements that leave their content, whatever `disallowed` says. */
  readonly unwrapTags?: Names;
  /** Goes between two words that only an unwrapped block or `br` kept apart. Nothing by default. */
  readonly blockSeparator?: string;
  /** By default comments are dropped, or escaped if disallowed tags are. */
  readonly comments?: 'keep' | 'drop' | 'escape';
  /** Reads and writes a whole document rather than the content of an element. */
  readonly document?: boolean;
  /** Whether to remove in silence (the default), throw an `UnsafeContentError`, or also tell a function. */
  readonly onUnsafe?: 'strip' | 'throw' | ((finding: Finding) => void);
  /** The parser's limits. */
  readonly limits?: Readonly<Limits>;
  /** Tags, attributes and schemes that can run script, and that the other fields may allow nonetheless. */
  readonly unsafeAllow?: Names;
}
