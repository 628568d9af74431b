import { type AttributeList, attributeValue } from '../standard/attributes.ts';
import {
  BREAKOUT_ELEMENTS,
  FONT_BREAKOUT_ATTRIBUTES,
  isHtmlIntegrationPoint,
  isMathTextIntegrationPoint,
} from '../standard/foreign.ts';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../standard/namespaces.ts';

/** An open element: its lowercase name, the namespace it is read in, and whether it is an integration point. */
type Frame = readonly [name: string, namespace: string, holdsHtml: boolean];

/**
 * Follows the tags written inside `svg` and `math`, to tell in which namespace a parser will read each.
 * That need not be the element's own, and it decides whether the text of a `style` or `script` is markup.
 * https://html.spec.whatwg.org/multipage/parsing.html#tree-construction-dispatcher
 */
export class ForeignContent {
  /** The open elements from the outermost `svg` or `math` down. */
  readonly frames: Frame[] = [];
  /** The tags so far may make a parser close other elements than they name, so the answers could be wrong. */
  isInDoubt = false;
  readonly #foreignCounts = new Map<string, number>();
  #integrationPoints = 0;
  /** A part of a table may have closed a cell that holds all of the frames. */
  #mayHaveEnded = false;

  /** Notes a start tag, by its lowercase name. Returns whether it will be read as HTML. */
  enter(name: string, namespace: string | null, attributes: AttributeList): boolean {
    const ownNamespace = namespace === SVG_NAMESPACE || namespace === MATHML_NAMESPACE ? namespace : HTML_NAMESPACE;
    const rootNamespace = namespaceBegunBy(name);
    // Without a parent, the markup is taken to be meant for a place where it belongs.
    const [parentName, parentNamespace, parentHoldsHtml] = this.frames.at(-1) ?? ['', ownNamespace, !!rootNamespace];
    const isGlyph = name === 'mglyph' || name === 'malignmark';
    const followsHtmlRules =
      parentNamespace === HTML_NAMESPACE ||
      (parentHoldsHtml && !(isGlyph && isMathTextIntegrationPoint(parentName, parentNamespace))) ||
      (name === 'svg' && parentName === 'annotation-xml' && parentNamespace === MATHML_NAMESPACE);
    let readAs = followsHtmlRules ? rootNamespace || HTML_NAMESPACE : parentNamespace;

    if (!followsHtmlRules && breaksOut(name, attributes)) {
      readAs = HTML_NAMESPACE;
      if (this.#integrationPoints === 0 && !this.isInDoubt) this.leave('');
      else this.isInDoubt = true;
    }
    const isHtml = readAs === HTML_NAMESPACE;
    if (isHtml && this.frames.length === 0) return true;

    const holdsHtml =
      isMathTextIntegrationPoint(name, readAs) ||
      isHtmlIntegrationPoint(
        name.replace('foreignobject', 'foreignObject'),
        readAs,
        attributeValue(attributes, 'encoding'),
      );
    this.isInDoubt ||=
      (namespace !== null && readAs !== ownNamespace) ||
      readAs !== (rootNamespace || readAs) ||
      (holdsHtml && this.#integrationPoints > 0) ||
      // If a parser closes this element early, its end tag closes the foreign one of the same name.
      (isHtml && (isGlyph || (!!this.#foreignCounts.get(name) && !endsOnTime(name, parentHoldsHtml))));
    this.#mayHaveEnded ||= isHtml && /^(?:t(?:able|body|foot|head|[dhr])|c(?:aption|ol|olgroup))$/.test(name);
    const frame: Frame = [name, readAs, holdsHtml];
    this.frames.push(frame);
    this.#count(frame, 1);
    return isHtml;
  }

  /** Whether what `enter` took for SVG or MathML is that wherever the output is put. */
  isSurelyForeign(): boolean {
    return !this.isInDoubt && !this.#mayHaveEnded && !!namespaceBegunBy(this.frames[0][0]);
  }

  /** Notes an end tag. One that matches no open element ends the foreign content. */
  leave(name: string): void {
    for (let frame = this.frames.pop(); frame; frame = this.frames.pop()) {
      this.#count(frame, -1);
      if (frame[0] === name) break;
    }
    if (this.frames.length === 0) this.isInDoubt = this.#mayHaveEnded = false;
  }

  #count([name, namespace, holdsHtml]: Frame, change: number): void {
    if (namespace !== HTML_NAMESPACE) this.#foreignCounts.set(name, (this.#foreignCounts.get(name) ?? 0) + change);
    if (holdsHtml) this.#integrationPoints += change;
  }
}

function namespaceBegunBy(name: string): string | false {
  return name === 'svg' ? SVG_NAMESPACE : name === 'math' && MATHML_NAMESPACE;
}

/** Whether nothing but its own end tag can close an HTML element that has the name of a foreign one. */
function endsOnTime(name: string, isInIntegrationPoint: boolean): boolean {
  if (name === 'script' || name === 'style') return true;
  return isInIntegrationPoint && /^(?:annotation-xml|desc|foreignobject|g|m[inos]|mtext)$/.test(name);
}

function breaksOut(name: string, attributes: AttributeList): boolean {
  if (name !== 'font') return BREAKOUT_ELEMENTS.has(name);
  return attributes.some((item, index) => index % 2 === 0 && FONT_BREAKOUT_ATTRIBUTES.has(item.toLowerCase()));
}
