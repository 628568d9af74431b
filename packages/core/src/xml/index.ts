export { type ParseXmlOptions, parseXml, type XmlLimits } from './parse-xml.ts';
