export type { SerializeOptions } from './event-writer.ts';
export { serializeEvents, type WriteOptions, writeEvents } from './events.ts';
export { type HtmlOptions, toHtml } from './html.ts';
export { toTestFormat } from './test-format.ts';
export { type TextOptions, toText } from './text.ts';
export { walk } from './walk.ts';
export { toXml, type XmlOptions } from './xml.ts';
