import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../standard/namespaces.ts';
import type { Element } from '../../tree/types.ts';
import { MATHML_ARITY, MATHML_ELEMENTS, SVG_ELEMENTS } from '../facts/elements.ts';
import type { CheckContext, Checker } from '../types.ts';
import { tag } from '../words.ts';

/** Checks the names of SVG and MathML elements. Their attributes and content are left alone. */
export function checkForeign({ error }: CheckContext): Checker {
  /** The open element whose content may be of any vocabulary. */
  let container: Element | undefined;

  return {
    startElement(element: Element): void {
      if (element.namespace === HTML_NAMESPACE || container !== undefined) return;
      const { namespace, localName: name } = element;
      const isMath = namespace === MATHML_NAMESPACE;
      if (!isMath && namespace !== SVG_NAMESPACE) return;
      // Drawing programs keep their own data in prefixed elements, which browsers pass over.
      if (name === 'metadata' || name === 'annotation-xml' || name.includes(':')) container = element;
      else if (!(isMath ? MATHML_ELEMENTS : SVG_ELEMENTS).has(name)) {
        error(
          'unknown-element',
          `${isMath ? 'MathML' : 'SVG'} has no element ${tag(name)}. Correct the name.`,
          element,
        );
      }
      const arity = isMath ? MATHML_ARITY.get(name) : undefined;
      if (arity !== undefined && element.children.length !== arity) {
        error('missing-child', `Give ${tag(name)} exactly ${arity} child elements; <mrow> makes one of many.`, element);
      }
    },
    endElement(element: Element): void {
      if (element === container) container = undefined;
    },
  };
}
