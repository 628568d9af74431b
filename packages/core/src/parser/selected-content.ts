import { attributeIndex, attributeValue } from '../standard/attributes.ts';
import { Tag } from '../standard/tags.ts';
import type { BuilderState } from './builder-state.ts';
import type { Handle, OpenElement } from './open-elements.ts';

// A `selectedcontent` element shows a copy of the selected option of its `select`.
// https://html.spec.whatwg.org/multipage/form-elements.html#the-selectedcontent-element

interface Choice {
  option: OpenElement | null;
  /** The node count when the option was opened and when it was closed, to know what a copy costs. */
  countAtOpen: number;
  countAtClose: number;
  readonly displays: Handle[];
}

const choices = /* @__PURE__ */ new WeakMap<OpenElement, Choice>();

function has(element: OpenElement | null, attribute: string): boolean {
  return element !== null && attributeIndex(element.attributes, attribute) >= 0;
}

function choiceOf(select: OpenElement): Choice {
  const choice = choices.get(select) ?? { option: null, countAtOpen: 0, countAtClose: 0, displays: [] };
  choices.set(select, choice);
  return choice;
}

/** The `select` that the current node belongs to, unless an option, a template or a `barrier` is between them. */
function ownerSelect({ stack }: BuilderState, barrier: Tag): OpenElement | null {
  const select = stack.top(Tag.Select);
  if (select === null || has(select, 'multiple')) return null;
  for (const tag of [Tag.Template, Tag.Option, barrier]) {
    const element = tag === stack.current.tag ? stack.current.sameBelow : stack.top(tag);
    if (element !== null && element.order > select.order) return null;
  }
  return select;
}

function show(state: BuilderState, choice: Choice, displays: readonly Handle[]): void {
  for (const display of displays) {
    state.countNodes(1 + choice.countAtClose - choice.countAtOpen);
    state.sink.copyChildren?.(choice.option?.handle, display);
  }
}

/** Notes the `option` just opened, if it becomes the selected one. */
export function trackOption(state: BuilderState, option: OpenElement): void {
  const select = ownerSelect(state, Tag.Datalist);
  if (select === null) return;
  const group = state.stack.orderOf(Tag.Optgroup) > select.order ? state.stack.top(Tag.Optgroup) : null;
  if ((group?.sameBelow?.order ?? 0) > select.order) return;
  const choice = choiceOf(select);
  if (!has(option, 'selected')) {
    if (choice.option !== null || has(option, 'disabled') || has(group, 'disabled')) return;
    if (Number.parseInt(attributeValue(select.attributes, 'size') ?? '', 10) > 1) return;
  }
  choice.option = option;
  choice.countAtOpen = state.nodeCount;
  const { onClose } = option;
  option.onClose = () => {
    onClose?.();
    choice.countAtClose = state.nodeCount;
    show(state, choice, choice.displays);
  };
}

/** Notes the `selectedcontent` just opened, and fills it if an option is selected already. */
export function trackSelectedContent(state: BuilderState, { handle }: OpenElement): void {
  const select = ownerSelect(state, Tag.Selectedcontent);
  if (select === null || (select.sameBelow?.order ?? 0) > state.stack.orderOf(Tag.Template)) return;
  const choice = choiceOf(select);
  choice.displays.push(handle);
  if (choice.option !== null) show(state, choice, [handle]);
}
