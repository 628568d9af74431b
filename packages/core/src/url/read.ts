/** How a browser would take a URL, as far as that is known without the page's address. */
export interface UrlReading {
  /** The URL without what browsers skip: spaces and controls at its ends, tabs and line breaks anywhere. */
  readonly text: string;
  readonly kind: 'absolute' | 'protocol-relative' | 'relative' | 'fragment';
  /** In lowercase and without the colon. Empty unless the URL is absolute. */
  readonly scheme: string;
}

/** Finds a URL's kind and scheme. https://url.spec.whatwg.org/#concept-basic-url-parser */
export function readUrl(url: string): UrlReading {
  let end = url.length;
  while (url.charCodeAt(end - 1) <= 0x20) end--;
  const text = /[\0- ]/.test(url) ? url.slice(0, end).replace(/^[\0- ]+|[\t\n\r]/g, '') : url;
  const scheme = /^[a-z][a-z\d+.-]*:/i.test(text) ? text.slice(0, text.indexOf(':')).toLowerCase() : '';
  if (scheme) return { text, kind: 'absolute', scheme };
  // On the web, a backslash counts as a slash.
  if (/^[/\\]{2}/.test(text)) return { text, kind: 'protocol-relative', scheme };
  return { text, kind: text[0] === '#' ? 'fragment' : 'relative', scheme };
}

/**
 * The host that a URL names, in lowercase ASCII and without a port or a final dot.
 * It is empty if the URL names none, and null if the URL is invalid.
 */
export function urlHost(url: string): string | null {
  const { text, kind } = readUrl(url);
  if (kind === 'relative' || kind === 'fragment') return '';
  try {
    return new URL(kind === 'absolute' ? text : `https:${text}`).hostname.toLowerCase().replace(/\.$/, '');
  } catch {
    return null;
  }
}

/** Whether URLs of a scheme are programs: `javascript`, and the `vbscript` and `livescript` of old browsers. */
export function isScriptScheme(scheme: string): boolean {
  return scheme.endsWith('script');
}

/** Whether a URL's text is a `data:` image of a format that cannot hold script. */
export function isRasterDataUrl(text: string): boolean {
  return /^data:image\/(?:a?png|avif|bmp|gif|jpe?g|webp)[;,]/i.test(text);
}
