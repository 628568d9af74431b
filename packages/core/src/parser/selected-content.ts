import { attributeIndex, attributeValue } from '../standard/attributes.ts';
import { Tag } from '../standard/tags.ts';
import type { BuilderState } from './builder-state.ts';
import type { Handle, OpenElement } from './open-elements.ts';

// A `selectedcontent` element shows a copy of the selected option of its `select`.
// https://html.spec.whatwg.org/multipage/form-elements.html#the-selectedcontent-element

interface Choice {
  /** A select with `multiple` shows nothing. */
  readonly isShown: boolean;
  /** A drop-down box selects its first option if none has `selected`. */
  readonly hasDefault: boolean;
  option: OpenElement | null;
  /** How many nodes a copy of the option's content makes, once the option is closed. */
  size: number;
  /** The last `optgroup` that was looked at, and whether it is disabled. */
  group: OpenElement | null;
  isGroupDisabled: boolean;
  readonly displays: Handle[];
}

function has(element: OpenElement | null, attribute: string): boolean {
  return element !== null && attributeIndex(element.attributes, attribute) >= 0;
}

function createChoice(select: OpenElement): Choice {
  const size = Number.parseInt(attributeValue(select.attributes, 'size') ?? '', 10);
  const isShown = !has(select, 'multiple');
  return { isShown, hasDefault: !(size > 1), option: null, size: 0, group: null, isGroupDisabled: false, displays: [] };
}

/** The choice of the current node's `select`, unless an option, a template or a `barrier` is between them. */
function choiceOf({ stack }: BuilderState, barrier: Tag): Choice | null {
  const select = stack.top(Tag.Select);
  if (select === null) return null;
  for (const tag of [Tag.Template, Tag.Option, barrier]) {
    const element = tag === stack.current.tag ? stack.current.sameBelow : stack.top(tag);
    if (element !== null && element.order > select.order) return null;
  }
  select.record ??= createChoice(select);
  const choice = select.record as Choice;
  return choice.isShown ? choice : null;
}

function show(state: BuilderState, choice: Choice, displays: readonly Handle[]): void {
  for (const display of displays) {
    state.countNodes(choice.size);
    state.sink.copyChildren?.(choice.option?.handle, display);
  }
}

function isSelectable(choice: Choice, option: OpenElement, group: OpenElement | null): boolean {
  if (has(option, 'selected')) return true;
  if (choice.option !== null || !choice.hasDefault || has(option, 'disabled')) return false;
  if (choice.group !== group) choice.isGroupDisabled = has(group, 'disabled');
  choice.group = group;
  return !choice.isGroupDisabled;
}

/** Notes the `option` just opened, if it becomes the selected one. */
export function trackOption(state: BuilderState, option: OpenElement): void {
  const { stack, nodeCount, scanner } = state;
  const choice = choiceOf(state, Tag.Datalist);
  if (choice === null) return;
  const selectOrder = stack.orderOf(Tag.Select);
  const group = stack.orderOf(Tag.Optgroup) > selectOrder ? stack.top(Tag.Optgroup) : null;
  if ((group?.sameBelow?.order ?? 0) > selectOrder || !isSelectable(choice, option, group)) return;
  choice.option = option;
  const start = scanner.base + scanner.position;
  option.whenClosed(() => {
    // Only elements are counted as they are made. The length of the source stands in for all else.
    choice.size = 1 + state.nodeCount - nodeCount + (Math.max(0, scanner.base + scanner.tokenStart - start) >> 2);
    show(state, choice, choice.displays);
  });
}

/** Notes the `selectedcontent` just opened, and fills it if an option is selected already. */
export function trackSelectedContent(state: BuilderState, { handle }: OpenElement): void {
  const { stack } = state;
  const choice = choiceOf(state, Tag.Selectedcontent);
  const outerSelect = stack.top(Tag.Select)?.sameBelow;
  if (choice === null || (outerSelect?.order ?? 0) > stack.orderOf(Tag.Template)) return;
  choice.displays.push(handle);
  if (choice.option !== null) show(state, choice, [handle]);
}
