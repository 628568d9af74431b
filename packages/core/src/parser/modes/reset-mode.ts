import { Tag } from '../../standard/tags.ts';
import type { BuilderState } from '../builder-state.ts';
import { Mode } from '../mode.ts';

function modeIn(state: BuilderState, tag: Tag): Mode {
  switch (tag) {
    case Tag.Td:
    case Tag.Th:
      return Mode.InCell;
    case Tag.Tr:
      return Mode.InRow;
    case Tag.Tbody:
    case Tag.Thead:
    case Tag.Tfoot:
      return Mode.InTableBody;
    case Tag.Caption:
      return Mode.InCaption;
    case Tag.Colgroup:
      return Mode.InColumnGroup;
    case Tag.Table:
      return Mode.InTable;
    case Tag.Template:
      return state.templateModes[state.templateModes.length - 1];
    case Tag.Head:
      return Mode.InHead;
    case Tag.Frameset:
      return Mode.InFrameset;
    case Tag.Html:
      return state.head === null ? Mode.BeforeHead : Mode.AfterHead;
    default:
      return Mode.InBody;
  }
}

/** https://html.spec.whatwg.org/multipage/parsing.html#reset-the-insertion-mode-appropriately */
export function resetMode(state: BuilderState): void {
  // biome-ignore format: a list of names
  const { tag } = state.stack.topOf(
    Tag.Td, Tag.Th, Tag.Tr, Tag.Tbody, Tag.Thead, Tag.Tfoot, Tag.Caption, Tag.Colgroup, Tag.Table, Tag.Template,
    Tag.Head, Tag.Body, Tag.Frameset,
  );
  if (tag !== Tag.Other) state.mode = modeIn(state, tag);
  else if (state.contextTag === Tag.Td || state.contextTag === Tag.Th || state.contextTag === Tag.Head) {
    state.mode = Mode.InBody;
  } else state.mode = modeIn(state, state.contextTag ?? Tag.Html);
}
