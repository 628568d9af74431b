import type { OptionRules } from '../../options.ts';
import { asciiLowercase } from '../../standard/ascii.ts';
import { isScriptScheme } from '../../url/read.ts';
import { isStringList, SELECTOR, STRING_LIST, STRING_RECORD } from '../arguments.ts';
import type { ScopeOptions } from '../scope.ts';
import type { FindSettings } from './find.ts';

/** What `linkify` takes for a link, and how it writes one. */
export interface LinkifyOptions extends ScopeOptions {
  /** The schemes that are linked when `://` follows. By default `http`, `https` and `ftp`. */
  schemes?: readonly string[];
  /** Link `example.com`, if its ending is well known. True by default. `www.example.com` is always linked. */
  bareDomains?: boolean;
  /** More endings for bare domains, such as `md` or `internal`. */
  extraEndings?: readonly string[];
  /** Link email addresses, with or without `mailto:`. */
  email?: boolean;
  /** Link IPv4 addresses that have no scheme. */
  ipAddresses?: boolean;
  /** Link `//example.com`. */
  protocolRelative?: boolean;
  /** The scheme for a link that was typed without one. By default `http`, which browsers upgrade where they can. */
  defaultScheme?: 'http' | 'https';
  /** Add `nofollow` to `rel`, on existing links too. True by default. */
  nofollow?: boolean;
  /** The `target` to set, on existing links too. */
  target?: string;
  /** More attributes to set, on existing links too. `class`, `rel` and `style` add to what is there. */
  attributes?: Readonly<Record<string, string>>;
  /** Gives the URL to use for a new or an existing link, or null for no link. */
  filterUrl?: (url: string, isNew: boolean) => string | null;
  /** Gives the text to show for a new link. */
  filterText?: (text: string, url: string) => string;
}

function isSafeScheme(scheme: string): boolean {
  return /^[a-z][a-z\d+.-]*$/.test(scheme) && scheme !== 'data' && !isScriptScheme(scheme);
}

/** The rules for `LinkifyOptions`. */
export const LINKIFY_RULES: OptionRules<LinkifyOptions> = {
  schemes: {
    expected: 'an array of schemes that cannot run script, each without its colon',
    accepts: (value) => isStringList(value) && value.map(asciiLowercase).every(isSafeScheme),
  },
  bareDomains: 'boolean',
  extraEndings: {
    expected: 'an array of endings, each without a dot',
    accepts: (value) => isStringList(value) && !value.some((ending) => ending.includes('.')),
  },
  email: 'boolean',
  ipAddresses: 'boolean',
  protocolRelative: 'boolean',
  defaultScheme: ['http', 'https'],
  nofollow: 'boolean',
  target: 'string',
  attributes: STRING_RECORD,
  filterUrl: 'function',
  filterText: 'function',
  within: SELECTOR,
  skipTags: STRING_LIST,
};

/** Fills in the defaults of the options that say what a link is. */
export function toFindSettings(options: LinkifyOptions): FindSettings {
  return {
    schemes: new Set((options.schemes ?? ['http', 'https', 'ftp']).map(asciiLowercase)),
    defaultScheme: options.defaultScheme ?? 'http',
    bareDomains: options.bareDomains ?? true,
    extraEndings: new Set(options.extraEndings?.map((ending) => ending.toLowerCase())),
    email: options.email ?? false,
    ipAddresses: options.ipAddresses ?? false,
    protocolRelative: options.protocolRelative ?? false,
  };
}
