export type { PseudoClass, SelectorOptions } from './options.ts';
export {
  type CompiledSelector,
  closest,
  compileSelector,
  matches,
  querySelector,
  querySelectorAll,
  type Selector,
  type SelectorRoot,
} from './query.ts';
