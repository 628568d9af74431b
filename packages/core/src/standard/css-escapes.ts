const REPLACEMENT = '\ufffd';

/**
 * Decodes the escapes of a CSS identifier, string or URL: `\41 `, `\:`, and a backslash before a line break, which
 * continues a string. NUL, surrogates, numbers beyond Unicode and a final backslash all become U+FFFD.
 * https://drafts.csswg.org/css-syntax/#consume-escaped-code-point
 */
export function decodeCssEscapes(text: string): string {
  return text
    .replaceAll('\0', REPLACEMENT)
    .replace(
      /\\(?:([\da-f]{1,6})(?:\r\n|[\t\n\f\r ])?|\r\n|[\n\f\r]|(.|$))/gis,
      (_, hex?: string, literal?: string) => {
        if (hex === undefined) return literal === '' ? REPLACEMENT : (literal ?? '');
        const code = Number.parseInt(hex, 16);
        const isScalar = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
        return isScalar ? String.fromCodePoint(code) : REPLACEMENT;
      },
    );
}
