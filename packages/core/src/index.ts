export {
  CoppiceError,
  KeyError,
  LimitError,
  PolicyError,
  SelectorError,
  type SourcePosition,
  StrictModeError,
  XmlError,
} from './errors.ts';
export * from './markdown/index.ts';
export * from './parser/index.ts';
export * from './sanitize/index.ts';
export * from './select/index.ts';
export * from './serialize/index.ts';
export { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from './standard/namespaces.ts';
export * from './transform/index.ts';
export * from './tree/index.ts';
export * from './xml/index.ts';
