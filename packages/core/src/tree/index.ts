export {
  createCDATASection,
  createComment,
  createDocument,
  createDocumentFragment,
  createDocumentType,
  createElement,
  createElementNS,
  createEntityReference,
  createProcessingInstruction,
  createTextNode,
} from './create.ts';
export type {
  CommentEvent,
  DoctypeEvent,
  EndEvent,
  EntityEvent,
  InstructionEvent,
  MarkupEvent,
  StartEvent,
  TextEvent,
} from './events.ts';
export { tokenList } from './token-list.ts';
export { ancestors, descendants } from './traverse.ts';
export type {
  Attribute,
  AttributeLocation,
  CDATASection,
  ChildNode,
  Comment,
  Document,
  DocumentFragment,
  DocumentMode,
  DocumentType,
  Element,
  ElementLocation,
  EntityReference,
  Node,
  ParentNode,
  ParseError,
  ProcessingInstruction,
  SourceRange,
  Text,
} from './types.ts';
