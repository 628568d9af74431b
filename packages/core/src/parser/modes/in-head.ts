import type { AttributeList } from '../../standard/attributes.ts';
import { Category, type Name, Tag } from '../../standard/tags.ts';
import { Content } from '../../tokenizer/scanner.ts';
import type { BuilderState } from '../builder-state.ts';
import { Mode } from '../mode.ts';
import { resetMode } from './reset-mode.ts';

// The rules of "in head" that other modes borrow.
// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inhead

function openTemplate(state: BuilderState, name: Name, attributes: AttributeList): void {
  const template = state.openTag(name, attributes);
  template.container = state.sink.templateContent(template.handle);
  state.formatting.pushMarker();
  state.framesetOk = false;
  state.mode = Mode.InTemplate;
  state.templateModes.push(Mode.InTemplate);
}

/** Whether a tag belongs in the head, and is read by the head's rules wherever it stands. */
export function isHeadContent(tag: Tag): boolean {
  switch (tag) {
    case Tag.Base:
    case Tag.Basefont:
    case Tag.Bgsound:
    case Tag.Link:
    case Tag.Meta:
    case Tag.Noframes:
    case Tag.Script:
    case Tag.Style:
    case Tag.Template:
    case Tag.Title:
      return true;
    default:
      return false;
  }
}

/** Handles a start tag for which `isHeadContent` holds. */
export function startHeadContent(state: BuilderState, name: Name, attributes: AttributeList): void {
  switch (name.tag) {
    case Tag.Script:
      return state.openTextElement(name, attributes, Content.Script);
    case Tag.Title:
      return state.openTextElement(name, attributes, Content.Rcdata);
    case Tag.Style:
    case Tag.Noframes:
      return state.openTextElement(name, attributes, Content.RawText);
    case Tag.Template:
      return openTemplate(state, name, attributes);
    default:
      state.insertVoid(name, attributes);
      if (name.tag === Tag.Meta) state.onMeta?.(attributes);
  }
}

/** Handles `</template>`. */
export function endTemplate(state: BuilderState, name: Name): void {
  const { stack } = state;
  const template = stack.top(Tag.Template);
  if (template === null) return state.error('unexpected-end-tag', name);
  while (stack.current.categories & Category.OptionalEnd || isImpliedInTemplate(stack.current.tag)) stack.pop();
  state.closeElement(template);
  state.formatting.clearToMarker();
  state.templateModes.pop();
  resetMode(state);
}

function isImpliedInTemplate(tag: Tag): boolean {
  return tag === Tag.Caption || tag === Tag.Colgroup;
}
