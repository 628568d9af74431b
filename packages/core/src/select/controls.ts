import { asciiLowercase } from '../standard/ascii.ts';
import type { Element, Node } from '../tree/types.ts';
import { filterBelow, findAlong, htmlName, nearest, once, type Search, topOf } from './search.ts';

// The state of form controls as it is when a page has just been parsed, and nobody has touched it.

/** An enumerated attribute's value in lowercase, or an empty string. */
export function keyword(element: Element, name: string): string {
  return asciiLowercase(element.getAttribute(name) ?? '');
}

/** Whether a node is an element that has the attribute. */
export function has(node: Node | null, name: string): boolean {
  return node?.kind === 'element' && node.hasAttribute(name);
}

const INPUT_TYPE =
  /^(?:hidden|search|tel|url|email|password|date|month|week|time|datetime-local|number|range|color|checkbox|radio|file|submit|image|reset|button)$/;

/** The type of an `input`, where unknown types are `text`. An empty string for any other node. */
export function inputType(node: Node): string {
  if (htmlName(node) !== 'input') return '';
  const type = keyword(node as Element, 'type');
  return INPUT_TYPE.test(type) ? type : 'text';
}

/** Whether a node is a `textarea`, or an `input` that is typed into. */
export function takesTyping(node: Node): boolean {
  return (
    htmlName(node) === 'textarea' ||
    /text|search|tel|url|email|password|date|month|week|time|number/.test(inputType(node))
  );
}

const isForm = (node: Node): boolean => htmlName(node) === 'form';
const isLegend = (node: Node): boolean => htmlName(node) === 'legend';
const holdsOptions = (node: Node): boolean => /^(?:select|datalist|option)$/.test(htmlName(node));
const groupsOptions = (node: Node): boolean => htmlName(node) === 'optgroup' || holdsOptions(node);

function isDisabledByParent(node: Node, search: Search): boolean {
  if (htmlName(node.parent) !== 'fieldset' || !has(node.parent, 'disabled')) return false;
  return !isLegend(node) || findAlong(node.previousSibling, 'previousSibling', isLegend, search) !== null;
}

function selectOf(node: Node, search: Search): Element | null {
  const holder = nearest(node.parent, holdsOptions, search);
  return htmlName(holder) === 'select' ? holder : null;
}

function isOptionDisabled(option: Node, search: Search): boolean {
  const group = nearest(option.parent, groupsOptions, search);
  return has(option, 'disabled') || (htmlName(group) === 'optgroup' && has(group, 'disabled'));
}

/** Whether a node is of a kind that can be disabled. */
export function canBeDisabled(node: Node): boolean {
  return /^(?:button|input|select|textarea|fieldset|optgroup|option)$/.test(htmlName(node));
}

/** https://html.spec.whatwg.org/multipage/semantics-other.html#concept-element-disabled */
export function isDisabled(node: Node, search: Search): boolean {
  if (!canBeDisabled(node)) return false;
  if (has(node, 'disabled')) return true;
  if (!htmlName(node).startsWith('opt')) return nearest(node, isDisabledByParent, search) !== null;
  const select = selectOf(node, search);
  return (
    (htmlName(node) === 'option' && isOptionDisabled(node, search)) || (select !== null && isDisabled(select, search))
  );
}

/** Whether a `select` shows one option at a time. */
export function isDropDown(select: Element): boolean {
  return !has(select, 'multiple') && !(Number.parseInt(keyword(select, 'size'), 10) > 1);
}

/** The options, groups and separators of a `select`. */
export function itemsOf(select: Element): Element[] {
  return filterBelow(select, (element) => /^(?:option|optgroup|hr)$/.test(htmlName(element)), holdsOptions);
}

/** https://html.spec.whatwg.org/multipage/form-elements.html#selectedness-setting-algorithm */
export function chosenOption(select: Element, search: Search): Element | undefined {
  const options = itemsOf(select).filter((item) => htmlName(item) === 'option');
  const chosen = options.findLast((option) => has(option, 'selected'));
  return chosen ?? options.find((option) => isDropDown(select) && !isOptionDisabled(option, search));
}

function elementsById(top: Node): Map<string | null, Element> {
  const elements = filterBelow(top, (element) => keyword(element, 'id') !== '');
  return new Map(elements.reverse().map((element) => [element.getAttribute('id'), element]));
}

function formOf(control: Element, search: Search): Element | null {
  if (!has(control, 'form')) return nearest(control, isForm, search);
  const form = once(elementsById, topOf(control, search), search).get(control.getAttribute('form'));
  return form && isForm(form) ? form : null;
}

/** The controls of one form, or those that have no form. */
interface Form {
  readonly controls: Element[];
  readonly radioGroups: Map<string | null, RadioGroup>;
  defaultButton?: Element;
}

interface RadioGroup {
  checked?: Element;
  required?: boolean;
}

function join(group: RadioGroup, radio: Element): RadioGroup {
  if (has(radio, 'checked')) group.checked = radio;
  group.required ||= has(radio, 'required');
  return group;
}

/** Whether a node is a `button`, `input`, `select` or `textarea`. */
export function isControl(node: Node): node is Element {
  return /^(?:button|input|select|textarea)$/.test(htmlName(node));
}

/** Whether a control is a button that submits its form. */
export function submits(control: Element): boolean {
  if (htmlName(control) !== 'button') return /submit|image/.test(inputType(control));
  const type = keyword(control, 'type');
  const hasOtherJob = has(control, 'command') || has(control, 'commandfor') || htmlName(control.parent) === 'select';
  return type === 'submit' || !(type === 'reset' || type === 'button' || hasOtherJob);
}

function indexForms(top: Node, search: Search): Map<Element | null, Form> {
  const forms = new Map<Element | null, Form>();
  for (const control of filterBelow(top, isControl)) {
    const owner = formOf(control, search);
    const form: Form = forms.get(owner) ?? { controls: [], radioGroups: new Map() };
    forms.set(owner, form);
    form.controls.push(control);
    if (owner && submits(control)) form.defaultButton ??= control;
    const name = control.getAttribute('name');
    if (name && inputType(control) === 'radio')
      form.radioGroups.set(name, join(form.radioGroups.get(name) ?? {}, control));
  }
  return forms;
}

/** What is known of a `form`, or of the form of a control. */
export function formAround(element: Element, search: Search): Form | undefined {
  return once(indexForms, topOf(element, search), search).get(isForm(element) ? element : formOf(element, search));
}

/** The group of a radio button. Of the buttons in it that are marked as checked, the last one is. */
export function radioGroup(radio: Element, search: Search): RadioGroup {
  return formAround(radio, search)?.radioGroups.get(radio.getAttribute('name')) ?? join({}, radio);
}

/** https://html.spec.whatwg.org/multipage/semantics-other.html#selector-checked */
export function isChecked(element: Element, search: Search): boolean {
  if (htmlName(element) === 'option') {
    const select = selectOf(element, search);
    return select && !has(select, 'multiple')
      ? once(chosenOption, select, search) === element
      : has(element, 'selected');
  }
  const type = has(element, 'checked') && inputType(element);
  return type === 'checkbox' || (type === 'radio' && radioGroup(element, search).checked === element);
}

/** https://html.spec.whatwg.org/multipage/semantics-other.html#selector-default */
export function isDefault(element: Element, search: Search): boolean {
  if (htmlName(element) === 'option') return has(element, 'selected');
  if (submits(element)) return formAround(element, search)?.defaultButton === element;
  return /checkbox|radio/.test(inputType(element)) && has(element, 'checked');
}

/** https://html.spec.whatwg.org/multipage/semantics-other.html#selector-indeterminate */
export function isIndeterminate(element: Element, search: Search): boolean {
  if (htmlName(element) === 'progress') return !has(element, 'value');
  return inputType(element) === 'radio' && !radioGroup(element, search).checked;
}

/** Whether a control has `required`, and is of a kind that heeds it. */
export function isRequired(element: Element): boolean {
  const heeds =
    takesTyping(element) || htmlName(element) === 'select' || /checkbox|radio|file/.test(inputType(element));
  return heeds && has(element, 'required');
}

function setsEditability(node: Node): boolean {
  const value = htmlName(node) === '' ? null : (node as Element).getAttribute('contenteditable');
  return value !== null && /^(?:|true|false|plaintext-only)$/i.test(value);
}

/** https://html.spec.whatwg.org/multipage/semantics-other.html#selector-read-write */
export function isReadWrite(element: Element, search: Search): boolean {
  if (takesTyping(element)) return !has(element, 'readonly') && !isDisabled(element, search);
  if (htmlName(element) === '' || htmlName(element) === 'input') return false;
  const host = nearest(element, setsEditability, search);
  return host !== null && keyword(host, 'contenteditable') !== 'false';
}
