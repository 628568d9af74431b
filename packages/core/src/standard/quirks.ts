import { asciiLowercase } from './ascii.ts';

// https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode
// The standard's lists of public identifiers and their prefixes, in lowercase, with the common parts folded.
const QUIRKY_IDS = /^(?:-\/\/w3o\/\/dtd w3 html strict 3\.0\/\/en\/\/|-\/w3c\/dtd html 4\.0 transitional\/en|html)$/;
const QUIRKY_PREFIXES = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ [
    '^(?:\\+//silmaril//dtd html pro v0r11 19970101|-//(?:(?:as|advasoft ltd)//dtd html 3\\.0 aswedit \\+ extensions',
    'ietf//dtd html(?:(?: 2\\.0)?(?: strict)?(?: level [12])?|(?: strict)? level [03]| 2\\.1e| 3(?:\\.0|\\.2(?: final)?)?)',
    'metrius//dtd metrius presentational',
    'microsoft//dtd internet explorer [23]\\.0 (?:html(?: strict)?|tables)',
    'netscape comm\\. corp\\.//dtd (?:strict )?html',
    "o'reilly and associates//dtd html (?:2\\.0|extended (?:relaxed )?1\\.0)",
    'sq//dtd html 2\\.0 hotmetal \\+ extensions',
    'softquad software//dtd hotmetal pro 6\\.0::19990601::extensions to html 4\\.0',
    'softquad//dtd hotmetal pro 4\\.0::19971010::extensions to html 4\\.0',
    'spyglass//dtd html 2\\.0 extended',
    'sun microsystems corp\\.//dtd hotjava (?:strict )?html',
    'w3c//dtd html (?:3 1995-03-24|3\\.2(?: draft| final|s draft)?|4\\.0 (?:frameset|transitional))',
    'w3c//dtd (?:html experimental (?:19960712|970421)|w3 html)',
    'w3o//dtd w3 html 3\\.0',
    'webtechs//dtd mozilla html(?: 2\\.0)?))//',
  ].join('|'),
);
const HTML_4_PREFIX = /^-\/\/w3c\/\/dtd html 4\.01 (?:frameset|transitional)\/\//;
const XHTML_PREFIX = /^-\/\/w3c\/\/dtd xhtml 1\.0 (?:frameset|transitional)\/\//;
const QUIRKY_SYSTEM_ID = 'http://www.ibm.com/data/dtd/v11/ibmxhtml1-transitional.dtd';

/** The document mode that a well-formed doctype sets. Missing parts are empty strings. */
export function modeOfDoctype(
  name: string,
  publicId: string,
  systemId: string,
): 'no-quirks' | 'limited-quirks' | 'quirks' {
  const id = asciiLowercase(publicId);
  if (name !== 'html' || QUIRKY_IDS.test(id) || QUIRKY_PREFIXES.test(id)) return 'quirks';
  if (asciiLowercase(systemId) === QUIRKY_SYSTEM_ID) return 'quirks';
  if (HTML_4_PREFIX.test(id)) return systemId === '' ? 'quirks' : 'limited-quirks';
  return XHTML_PREFIX.test(id) ? 'limited-quirks' : 'no-quirks';
}
