import { asciiLowercase } from '../standard/ascii.ts';
import { compileHostPattern } from '../url/host-pattern.ts';
import { isRasterDataUrl, isScriptScheme, readUrl, urlHost } from '../url/read.ts';
import { compileNames, type NameTest } from './names.ts';
import type { Policy, UrlRule } from './policy.ts';
import type { ValueCleaner } from './values.ts';

/** Puts `prefix` before an id, once. */
export function prefixId(prefix: string, id: string): string {
  return id === '' || id.startsWith(prefix) ? id : prefix + id;
}

function ruleFor(urls: Policy['urls'], tag: string, attribute: string): UrlRule {
  const rules = Object.entries(urls ?? {});
  // Whoever restricts `src` or `href` does not mean to leave its twin open.
  const names = [`[${attribute.replace(/^.*:(?=href)|set$/, '')}]`, `[${attribute}]`];
  const fields = ['*', ...names, tag, ...names.map((name) => tag + name)].flatMap((wanted) =>
    rules.flatMap(([key, rule]) => (asciiLowercase(key) === wanted ? Object.entries(rule) : [])),
  );
  return Object.setPrototypeOf(Object.fromEntries(fields.filter(([, value]) => value !== undefined)), null);
}

/** Applies `decodeURIComponent` or its inverse, which throw for what is not Unicode. */
function recode(convert: (text: string) => string, text: string): string {
  try {
    return convert(text);
  } catch {
    return '';
  }
}

/** Compiles the rules for one URL in an attribute. Both names are in lowercase. */
export function compileUrl(policy: Policy, isWaived: NameTest, tag: string, attribute: string): ValueCleaner {
  const isLink = /^a(?:rea)?$/.test(tag) && attribute.endsWith('href');
  const {
    schemes = isLink ? ['http', 'https', 'mailto', 'tel'] : ['http', 'https'],
    hosts,
    relative = true,
    fragment = relative,
    protocolRelative = 'keep',
    filter,
    proxy = '',
    handling = proxy ? 'proxy' : 'allow',
  } = ruleFor(policy.urls, tag, attribute);
  const hasScheme = compileNames(schemes);
  const hostPatterns = hosts?.map(compileHostPattern);
  // A `use` copies what it points to into the page, event handlers included.
  const isLocalOnly = tag === 'use' && attribute.endsWith('href') && !isWaived(tag);

  return (value, reject) => {
    // A URL that looks proxied already is judged by what it wraps, so it is neither wrapped again nor trusted.
    const isWrapped = handling === 'proxy' && value.startsWith(proxy);
    let url = isWrapped ? recode(decodeURIComponent, value.slice(proxy.length)) : value;
    const verdict = filter ? filter(url, attribute, tag) : true;
    if (typeof verdict === 'string') url = verdict;
    else if (verdict !== true) return reject('url-not-allowed', value);

    const { text, kind, scheme: written } = readUrl(url);
    if (handling === 'strip' || (isLocalOnly && kind !== 'fragment')) return reject('url-not-allowed', value);
    if (kind === 'relative' || kind === 'fragment') {
      const isAllowed = !isWrapped && (kind === 'fragment' ? fragment : relative);
      if (!isAllowed) return reject('relative-url-not-allowed', value);
      return kind === 'fragment' && policy.idPrefix ? `#${prefixId(policy.idPrefix, text.slice(1))}` : url;
    }

    const scheme = written || (protocolRelative === 'keep' ? 'https' : protocolRelative);
    if (scheme === 'drop' && !written) return reject('relative-url-not-allowed', value);
    const canRun = isScriptScheme(scheme) || (scheme === 'data' && !isRasterDataUrl(text));
    if (!hasScheme(scheme) || (canRun && !isWaived(scheme))) return reject('scheme-not-allowed', value);
    // `https:a` is relative on a page of that scheme, and names the host `a` on any other.
    if (!relative && /^https?:(?![/\\]{2})/i.test(text)) return reject('relative-url-not-allowed', value);
    const absolute = written ? text : `${scheme}:${text}`;
    if (!written && protocolRelative !== 'keep') url = absolute;
    if (!hostPatterns && handling === 'allow') return url;

    const host = urlHost(absolute);
    if (host === null || (host && hostPatterns?.every((pattern) => !pattern?.test(host)))) {
      return reject('host-not-allowed', value);
    }
    if (handling === 'allow' || !host) return url;
    const encoded = recode(encodeURIComponent, absolute);
    return encoded ? proxy + encoded : reject('url-not-allowed', value);
  };
}
