import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../standard/namespaces.ts';
import { assertNode, visit } from '../tree/traverse.ts';
import type { ChildNode, Element, Node } from '../tree/types.ts';

function namespaceLabel({ namespace }: Element): string {
  if (namespace === HTML_NAMESPACE || namespace === null) return '';
  if (namespace === SVG_NAMESPACE) return 'svg ';
  return namespace === MATHML_NAMESPACE ? 'math ' : `{${namespace}} `;
}

function label(node: ChildNode): string {
  switch (node.kind) {
    case 'element':
      return `<${namespaceLabel(node)}${node.name}>`;
    case 'text':
      return `"${node.data}"`;
    case 'comment':
      return `<!-- ${node.data} -->`;
    case 'cdata':
      return `<![CDATA[${node.data}]]>`;
    case 'entity':
      return `&${node.name};`;
    case 'instruction':
      return `<?${node.target}${node.data && ' '}${node.data}?>`;
    case 'doctype':
      return `<!DOCTYPE ${node.name}${node.publicId || node.systemId ? ` "${node.publicId}" "${node.systemId}"` : ''}>`;
  }
}

function attributeLines(element: Element): string[] {
  return element.attributes
    .map(({ name, value, namespace }) => [namespace === null ? name : name.replace(':', ' '), value])
    .sort(([first], [second]) => (first < second ? -1 : 1))
    .map(([name, value]) => `${name}="${value}"`);
}

/** Dumps a tree in the format of html5lib's tests, a node to a line, without a final newline. */
export function toTestFormat(node: Node): string {
  assertNode('toTestFormat', node);
  const lines: string[] = [];
  const indents = ['| '];
  visit(
    node,
    (current) => {
      let indent = indents[indents.length - 1];
      if (current.kind !== 'document' && current.kind !== 'fragment') lines.push(indent + label(current));
      if (current.kind === 'element') {
        indent += '  ';
        for (const line of attributeLines(current)) lines.push(indent + line);
        if (current.content !== null) {
          lines.push(`${indent}content`);
          indent += '  ';
        }
      }
      indents.push(indent);
    },
    () => indents.pop(),
  );
  return lines.join('\n');
}
