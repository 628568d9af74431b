import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../../standard/namespaces.ts';
import type { Element } from '../../tree/types.ts';
import { CONTENT_MODELS, ELEMENT_CATEGORIES } from '../facts/elements.ts';
import { OBSOLETE_ELEMENTS } from '../facts/obsolete.ts';
import { table } from '../facts/table.ts';
import { childText, has, htmlName, isBlank, isFirstElement } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { readCss } from '../values/css.ts';
import { isCustomElementName } from '../values/tokens.ts';
import { either, tag } from '../words.ts';
import { ContentModel, Kind, type Places } from './content-model.ts';

const MODELS = /* @__PURE__ */ table(CONTENT_MODELS, (expression) => new ContentModel(expression));
const UNCHECKED = 'unknown:element';

/** The attribute that gives an element another model. */
const VARIANT_ATTRIBUTES = /* @__PURE__ */ table({ 'audio video': 'src', colgroup: 'span' });

interface OpenElement {
  readonly name: string;
  readonly variant: string;
  readonly model: ContentModel;
  /** The kinds that it accepts. A transparent element has them from its parent. */
  readonly accepted: Kind;
  state: Places;
}

function open(name: string, variant: string, inherited: Kind): OpenElement {
  const model = MODELS.get(variant) as ContentModel;
  const accepted =
    model.kinds & Kind.Transparent ? inherited & (Kind.Phrasing | Kind.Flow | Kind.Any) || Kind.Flow : model.kinds;
  return { name, variant, model, accepted, state: model.start };
}

function variantOf(element: Element, name: string, parent: OpenElement): string {
  if (!ELEMENT_CATEGORIES.has(name)) return isCustomElementName(name) ? 'custom:element' : UNCHECKED;
  // With scripting on, the parser has left the content of a noscript as text.
  if (element.rare?.rawText) return UNCHECKED;
  if (name === 'div' || name === 'noscript') {
    const nested = `${name}:${parent.variant.replace(/^\w+:/, '')}`;
    return MODELS.has(nested) && parent.variant !== 'div:dl' ? nested : name;
  }
  if (name === 'time') return has(element, 'datetime') ? name : 'time:text';
  if (name === 'option' && has(element, 'label')) return 'option:labelled';
  const attribute = VARIANT_ATTRIBUTES.get(name);
  return attribute !== undefined && has(element, attribute) ? `${name}:${attribute}` : name;
}

/** Whether a `style` may stand in the body: first in its parent, and with at-rules such as `@scope` alone. */
function isScopedStyle(style: Element): boolean {
  const values = isFirstElement(style) ? readCss(childText(style)) : null;
  const beginsRule = (index: number): boolean => index === 0 || /^[{;]$/.test(values?.[index - 1].text ?? '');
  return !has(style, 'scoped') && values?.every((value, index) => !beginsRule(index) || value.text === '@') === true;
}

function kindsOf(element: Element, name: string): Kind {
  const category = ELEMENT_CATEGORIES.get(name);
  if (category === 'named') return name === 'style' && isScopedStyle(element) ? Kind.Flow : Kind.None;
  if (category === 'flow') return /^h(?:\d|group)$/.test(name) ? Kind.Flow | Kind.Heading : Kind.Flow;
  const { namespace, localName } = element;
  const isForeignPart =
    (namespace === SVG_NAMESPACE && localName !== 'svg') || (namespace === MATHML_NAMESPACE && localName !== 'math');
  return isForeignPart ? Kind.None : Kind.Phrasing | Kind.Flow;
}

function describeTerm(term: string, accepted: Kind): string {
  if (term === '#transparent') return describeTerm(accepted & Kind.Flow ? '#flow' : '#phrasing', accepted);
  if (term === '#phrasing') return 'text and inline elements';
  return term === '#text' ? 'text' : term.startsWith('#') ? `${term.slice(1)} content` : tag(term);
}

/** Checks that each element has the children it needs, and only those it allows, in the right order. */
export function checkContent({ error }: CheckContext): Checker {
  const stack = [open('', UNCHECKED, Kind.Any)];

  function reportMissing(element: Element, names: readonly string[], place: string): void {
    const children = either(names, (name) => describeTerm(name, Kind.None));
    error('missing-child', `Add ${children} to this ${tag(element.name)}${place}.`, element);
  }

  /** Moves the parent past a child. If the child may not come now, the result says what may. */
  function advance(parent: OpenElement, element: Element, name: string, ownKinds: Kind): string | undefined {
    const { model, state, accepted } = parent;
    const kinds = ownKinds | Kind.Any | ((ownKinds | Kind.Any) & accepted ? Kind.Transparent : Kind.None);
    const next = model.step(state, name, kinds);
    if (next !== 0) parent.state = next;
    if (next !== 0 || (model.allowsScripts && (name === 'script' || name === 'template'))) return undefined;
    const skipped = model.skip(state, name, kinds);
    if (skipped === undefined) {
      const expected = either(model.expected(state), (term) => describeTerm(term, accepted));
      return expected === '' ? 'nothing more may come' : `only ${expected} may come`;
    }
    reportMissing(element, [skipped.missing], `, before ${name === '' ? 'its content' : `the ${tag(name)}`}`);
    parent.state = skipped.state;
    return undefined;
  }

  return {
    startElement(element: Element): void {
      const parent = stack[stack.length - 1];
      const name = htmlName(element);
      const allowed = advance(parent, element.parent as Element, name, kindsOf(element, name));
      if (allowed !== undefined && name === 'style') {
        const message =
          'Move <style> to the <head>. Elsewhere it must be the first child of a block, with rules in @scope.';
        error('element-not-allowed', message, element);
      } else if (allowed !== undefined) {
        const place = `this place in ${tag(parent.name)}, where ${allowed}`;
        error('element-not-allowed', `Move ${tag(element.name)} from ${place}.`, element);
      }
      const variant = name === '' ? UNCHECKED : variantOf(element, name, parent);
      if (variant === UNCHECKED && name !== '' && name !== 'noscript' && !OBSOLETE_ELEMENTS.has(name)) {
        const advice = 'Correct the name, or make it a custom element: lowercase, with a hyphen, and not reserved';
        error('unknown-element', `HTML has no element ${tag(name)}. ${advice}.`, element);
      }
      stack.push(open(element.name, variant, parent.accepted));
    },
    characters(text): void {
      const parent = stack[stack.length - 1];
      if (isBlank(text.data)) return;
      const allowed = advance(parent, text.parent as Element, '', Kind.Text | Kind.Phrasing | Kind.Flow);
      if (allowed === undefined) return;
      error('text-not-allowed', `Move the text from this place in ${tag(parent.name)}, where ${allowed}.`, text);
    },
    endElement(element: Element): void {
      const { model, state } = stack.pop() as OpenElement;
      const missing = model.missing(state);
      if (missing.length > 0) reportMissing(element, missing, '');
    },
  };
}
