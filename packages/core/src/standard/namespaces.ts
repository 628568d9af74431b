/** The namespace of HTML elements. */
export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
/** The namespace of SVG elements. */
export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
/** The namespace of MathML elements. */
export const MATHML_NAMESPACE = 'http://www.w3.org/1998/Math/MathML';
/** The namespace of `xlink:` attributes. */
export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';
/** The namespace of `xml:` attributes. */
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
/** The namespace of namespace declarations. */
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

/**
 * The namespace that the HTML parser gives an attribute of an SVG or MathML element.
 * https://html.spec.whatwg.org/multipage/parsing.html#adjust-foreign-attributes
 */
export function foreignAttributeNamespace(name: string): string | null {
  if (/^xlink:(?:actuate|arcrole|href|role|show|title|type)$/.test(name)) return XLINK_NAMESPACE;
  if (name === 'xml:lang' || name === 'xml:space') return XML_NAMESPACE;
  return name === 'xmlns' || name === 'xmlns:xlink' ? XMLNS_NAMESPACE : null;
}
