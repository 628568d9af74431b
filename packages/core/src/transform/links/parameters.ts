// HTML reads some references without their semicolon, so the text `?a=1&params=3` is parsed as `?a=1¶ms=3`.

/** The signs whose names begin the names of common parameters. No one types them unencoded in a query. */
const SIGN_NAMES: Readonly<Record<string, string>> = {
  '¢': 'cent',
  '£': 'pound',
  '¤': 'curren',
  '¥': 'yen',
  '§': 'sect',
  '©': 'copy',
  '¬': 'not',
  '®': 'reg',
  '¯': 'macr',
  '°': 'deg',
  µ: 'micro',
  '¶': 'para',
  '×': 'times',
  '÷': 'divide',
};

/** Gives a URL back the parameters that a parser has turned into signs. */
export function restoreParameters(url: string): string {
  const query = url.search(/[?#]/);
  if (query < 0) return url;
  const restored = url
    .slice(query)
    .replace(/[¢£¤¥§©¬®¯°µ¶×÷](?!\d)(?=[\w.[\]%-]*=)/g, (sign) => `&${SIGN_NAMES[sign]}`);
  return url.slice(0, query) + restored;
}
