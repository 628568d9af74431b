// https://www.w3.org/TR/xml/ and https://www.w3.org/TR/xml-names/

import { XML_NAMESPACE, XMLNS_NAMESPACE } from './namespaces.ts';

/** Finds the characters that XML cannot hold, even as references. Lone surrogates are among them. */
export const NON_XML_CHARACTERS = /[\0-\b\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

/** One or two runs of name characters around a colon. The first class has those that cannot start a run. */
const QUALIFIED_NAME =
  /^((?![\u0300-\u036f\d.\xb7\u203f\u2040-])[\w.\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u200c-\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}-]+($|:(?!$))){1,2}$/u;

/** Whether a text may name an element or an attribute: it is one simple name, or a prefix, a colon and another. */
export function isQualifiedName(name: string): boolean {
  return QUALIFIED_NAME.test(name);
}

/** The part of a name before its colon, or an empty string. */
export function prefixOf(name: string): string {
  const colon = name.indexOf(':');
  return colon < 0 ? '' : name.slice(0, colon);
}

/** Whether an attribute declares a namespace. The prefix that it binds is `name.slice(6)`. */
export function isNamespaceDeclaration(name: string): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}

/** Whether a prefix, or the default if that is empty, may stand for a namespace. */
export function canBind(prefix: string, namespace: string): boolean {
  if (prefix === 'xmlns' || namespace === XMLNS_NAMESPACE) return false;
  return (prefix === 'xml') === (namespace === XML_NAMESPACE) && (namespace !== '' || prefix === '');
}

/** Whether a doctype can have this public identifier. */
export function isPublicId(text: string): boolean {
  return /^[\w\n\r !#-%'-/:;=?@]*$/.test(text);
}

/** Names the first character of a text as Unicode does, such as `U+000C`. */
export function codePointLabel(text: string): string {
  return `U+${(text.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')}`;
}
