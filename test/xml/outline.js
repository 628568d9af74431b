import { parseXml, XmlError } from '@coppice/core';

// Both functions list a tree's nodes in one form, or give null for XML that is not well-formed.
// Attributes are sorted, because Chromium moves namespace declarations to the front.

/** What Coppice makes of a text or of bytes. */
export function outlineInCoppice(input) {
  const outline = (node) => {
    if (node.kind === 'doctype') return ['doctype', node.name, node.publicId, node.systemId];
    if (node.kind === 'instruction') return ['instruction', node.target, node.data];
    if (node.kind !== 'element') return [node.kind, node.data];
    const attributes = node.attributes.map(({ name, namespace, value }) => [name, namespace, value]).sort();
    return [node.name, node.localName, node.namespace, attributes, node.childNodes.map(outline)];
  };
  try {
    return parseXml(input).childNodes.map(outline);
  } catch (error) {
    if (error instanceof XmlError) return null;
    throw error;
  }
}

/** What the browser of a page makes of each text. */
export async function outlineInBrowser(page, texts) {
  const outlineAll = (json) => {
    const outline = (node) => {
      if (node instanceof DocumentType) return ['doctype', node.name, node.publicId, node.systemId];
      if (node instanceof ProcessingInstruction) return ['instruction', node.target, node.data];
      if (node instanceof CharacterData) return [{ 3: 'text', 4: 'cdata', 8: 'comment' }[node.nodeType], node.data];
      const attributes = [...node.attributes]
        .map(({ name, namespaceURI, value }) => [name, namespaceURI, value])
        .sort();
      const { childNodes } = node instanceof HTMLTemplateElement ? node.content : node;
      return [node.nodeName, node.localName, node.namespaceURI, attributes, [...childNodes].map(outline)];
    };
    const outlines = JSON.parse(json).map((text) => {
      const document = new DOMParser().parseFromString(text, 'application/xml');
      return document.querySelector('parsererror') ? null : [...document.childNodes].map(outline);
    });
    return JSON.stringify(outlines);
  };
  return JSON.parse(await page.evaluate(outlineAll, JSON.stringify(texts)));
}
