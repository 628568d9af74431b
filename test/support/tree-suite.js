const NAMESPACES = { svg: 'http://www.w3.org/2000/svg', math: 'http://www.w3.org/1998/Math/MathML' };

/** Reads the cases of one file of html5lib's tree-construction suite. A case without a scripting flag gets both. */
export function readTreeCases(text) {
  return `\n\n${text}`
    .split('\n\n#data\n')
    .slice(1)
    .map((block) => {
      const [input, rest] = `\n${block}`.split(/\n#errors\n/);
      const [head, tree] = `\n${rest}`.split(/\n#document(?:\n|$)/);
      const [, prefix, name] = /\n#document-fragment\n(?:(svg|math) )?(.*)/.exec(head) ?? [];
      const flag = /\n#script-(on|off)/.exec(head)?.[1];
      return {
        input: input.slice(1),
        tree: tree.replace(/\n+$/, ''),
        context: name && { name, namespace: NAMESPACES[prefix] ?? 'http://www.w3.org/1999/xhtml' },
        scriptingFlags: flag ? [flag === 'on'] : [true, false],
        listsErrors: /^\n[^#]|\n#new-errors/.test(head),
      };
    });
}
