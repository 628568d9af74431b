import { wordSet } from '../standard/ascii.ts';
import { SVG_NAMESPACE } from '../standard/namespaces.ts';
import type { Element } from '../tree/types.ts';
import {
  canBeDisabled,
  has,
  inputType,
  isChecked,
  isControl,
  isDefault,
  isDisabled,
  isIndeterminate,
  isReadWrite,
  isRequired,
  takesTyping,
} from './controls.ts';
import { htmlName, isRoot, type Search, type Test } from './search.ts';
import { isInRange, isValid, typedValue } from './validity.ts';

function isLink(element: Element): boolean {
  const name = htmlName(element);
  // Chromium counts an image with a map as a link, though the standard does not.
  if (name === 'img') return has(element, 'usemap');
  if (name !== '') return (name === 'a' || name === 'area') && has(element, 'href');
  const isSvgAnchor = element.namespace === SVG_NAMESPACE && element.localName === 'a';
  return isSvgAnchor && (has(element, 'href') || has(element, 'xlink:href'));
}

function isEmpty(element: Element): boolean {
  for (let child = element.firstChild; child !== null; child = child.nextSibling) {
    if (child.kind === 'text' || child.kind === 'cdata' ? child.data : /element|entity/.test(child.kind)) return false;
  }
  return true;
}

/** No script has run, so no custom element is defined. */
function isDefined(element: Element): boolean {
  const name = htmlName(element);
  const isReserved = /^(?:annotation-xml|color-profile|font-face(?:-src|-uri|-format|-name)?|missing-glyph)$/.test(
    name,
  );
  return name === '' || !(has(element, 'is') || (name.includes('-') && !isReserved));
}

/** Whether an element is `:scope`. For a document, that is its root element. */
export function isScope(element: Element, search: Search): boolean {
  return isRoot(element, search) || (element.parent?.kind === 'document' && isRoot(element.parent, search));
}

/** The pseudo-classes without an argument that can match: each is a test, or another selector. */
export const PSEUDO_CLASSES: Readonly<Record<string, Test<Element> | string>> = {
  root: (element) => element.parent?.kind === 'document',
  scope: isScope,
  empty: isEmpty,
  'first-child': ':nth-child(1)',
  'last-child': ':nth-last-child(1)',
  'only-child': ':first-child:last-child',
  'first-of-type': ':nth-of-type(1)',
  'last-of-type': ':nth-last-of-type(1)',
  'only-of-type': ':first-of-type:last-of-type',
  link: isLink,
  'any-link': isLink,
  '-webkit-any-link': isLink,
  defined: isDefined,
  open: (element) => /^(?:details|dialog)$/.test(htmlName(element)) && has(element, 'open'),
  checked: isChecked,
  default: isDefault,
  indeterminate: isIndeterminate,
  disabled: isDisabled,
  enabled: (element, search) => canBeDisabled(element) && !isDisabled(element, search),
  required: isRequired,
  optional: (element) => isControl(element) && !isRequired(element),
  'read-write': isReadWrite,
  'read-only': (element, search) => htmlName(element) !== '' && !isReadWrite(element, search),
  'placeholder-shown': (element) =>
    has(element, 'placeholder') &&
    takesTyping(element) &&
    !/date|month|week|time/.test(inputType(element)) &&
    typedValue(element) === '',
  valid: (element, search) => isValid(element, search) === true,
  invalid: (element, search) => isValid(element, search) === false,
  'in-range': (element, search) => isInRange(element, search) === true,
  'out-of-range': (element, search) => isInRange(element, search) === false,
};

/** The pseudo-classes that need a user, a script or a rendering, and so match nothing. */
export const LIVE_PSEUDO_CLASSES: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  `active active-view-transition autofill corner-present current decrement double-button end focus focus-visible
focus-within fullscreen future granted horizontal host hover increment interest-source interest-target modal
navigation-source no-button past picture-in-picture popover-open single-button start target target-after
target-before target-current unbounded user-invalid user-valid vertical visited window-inactive xr-overlay
-webkit-autofill -webkit-drag -webkit-full-page-media -webkit-full-screen -webkit-full-screen-ancestor`,
);
