/** Dumps the children of a DOM node as `toTestFormat` does. It closes over nothing, so it can be sent to a page. */
export function dumpDom(root) {
  const prefixes = { 'http://www.w3.org/2000/svg': 'svg ', 'http://www.w3.org/1998/Math/MathML': 'math ' };
  const lines = [];
  const dump = (parent, indent) => {
    // A form's controls can hide its properties.
    for (const node of Reflect.get(Node.prototype, 'childNodes', parent)) {
      if (node instanceof Text) lines.push(`${indent}"${node.data}"`);
      else if (node instanceof Comment) lines.push(`${indent}<!-- ${node.data} -->`);
      else if (node instanceof ProcessingInstruction)
        lines.push(`${indent}<?${node.target}${node.data && ' '}${node.data}?>`);
      else if (node instanceof DocumentType) {
        const ids = node.publicId || node.systemId ? ` "${node.publicId}" "${node.systemId}"` : '';
        lines.push(`${indent}<!DOCTYPE ${node.name}${ids}>`);
      } else {
        lines.push(`${indent}<${prefixes[node.namespaceURI] ?? ''}${node.localName}>`);
        const attributes = [...node.attributes].map(({ prefix, localName, value }) => [
          prefix ? `${prefix} ${localName}` : localName,
          value,
        ]);
        attributes.sort(([first], [second]) => (first < second ? -1 : 1));
        for (const [name, value] of attributes) lines.push(`${indent}  ${name}="${value}"`);
        if (node instanceof HTMLTemplateElement) {
          lines.push(`${indent}  content`);
          dump(node.content, `${indent}    `);
        } else dump(node, `${indent}  `);
      }
    }
  };
  dump(root, '| ');
  return lines.join('\n');
}
