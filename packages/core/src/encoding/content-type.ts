/**
 * The `charset` parameter of a Content-Type header, as it is written, or undefined.
 * https://mimesniff.spec.whatwg.org/#parse-a-mime-type
 */
export function charsetOfContentType(header: string | null | undefined): string | undefined {
  for (const [, name, quoted, plain] of header?.matchAll(/;[\t ]*([^;=]*)=?(?:"((?:\\.|[^"])*)|([^;,]*))/g) ?? []) {
    const value = quoted?.replace(/\\(.)/g, '$1') ?? plain;
    if (value && name.toLowerCase() === 'charset') return value;
  }
  return undefined;
}
