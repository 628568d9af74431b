// Reads the built .d.ts files: what each exports, and what each exported name leads to.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseSync, Visitor } from 'vite';

const packages = join(import.meta.dirname, '../../packages');
const modules = new Map();

/** The declaration file of a public import path, as the package's `exports` name it. */
export function typesOf(specifier) {
  const [, name, ...subpath] = specifier.split('/');
  const { exports } = JSON.parse(readFileSync(join(packages, name, 'package.json'), 'utf8'));
  return join(packages, name, exports[['.', ...subpath].join('/')].types);
}

/** Leaves out comments and private members, which promise nothing. */
function publicPart(source) {
  const { comments } = parseSync('types.d.ts', source);
  const code = comments.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), source);
  return code.replace(/^ +(?:#private;|private (?!constructor).*;)$/gm, '').replace(/\n\s*\n/g, '\n');
}

function namesUsedIn(node) {
  const names = [];
  const add = (name) => names.push(name.name ?? name.left?.name);
  const visitor = new Visitor({
    TSTypeReference: ({ typeName }) => add(typeName),
    TSTypeQuery: ({ exprName }) => add(exprName),
    TSInterfaceHeritage: ({ expression }) => add(expression),
    TSClassImplements: ({ expression }) => add(expression),
    ClassDeclaration: ({ superClass }) => superClass && add(superClass),
    TSImportType: ({ source }) => {
      throw new Error(`An export has an inferred type from ${source.value}. Annotate it.`);
    },
  });
  visitor.visit({ type: 'Program', body: [node] });
  return names;
}

function readModule(file) {
  const source = publicPart(readFileSync(file, 'utf8'));
  const module = { declared: new Map(), imported: new Map(), exported: new Map(), spread: [] };
  const fileOf = ({ value }) =>
    value.startsWith('.') ? resolve(dirname(file), value.replace(/\.ts$/, '.d.ts')) : typesOf(value);

  function declare(node) {
    const { name } = node.id ?? node.declarations[0].id;
    // Overloads, and a type and a value of one name, add up.
    const declaration = module.declared.get(name) ?? { file, name, nodes: [], texts: [] };
    declaration.nodes.push(node);
    declaration.texts.push(source.slice(node.start, node.end).replace(/^declare /, ''));
    module.declared.set(name, declaration);
    return name;
  }

  for (const node of parseSync(file, source).program.body) {
    const from = node.source && fileOf(node.source);
    if (node.type === 'ImportDeclaration') {
      for (const { local, imported } of node.specifiers) {
        module.imported.set(local.name, () => exportsOf(from).get(imported.name));
      }
    } else if (node.type === 'ExportAllDeclaration') {
      if (node.exported) module.exported.set(node.exported.name, () => ({ members: exportsOf(from) }));
      else module.spread.push(from);
    } else if (node.type !== 'ExportNamedDeclaration') {
      declare(node);
    } else if (node.declaration) {
      const name = declare(node.declaration);
      module.exported.set(name, () => lookUp(file, name));
    } else {
      for (const { local, exported } of node.specifiers) {
        module.exported.set(exported.name, () => (from ? exportsOf(from).get(local.name) : lookUp(file, local.name)));
      }
    }
  }
  return module;
}

function moduleOf(file) {
  if (!modules.has(file)) modules.set(file, readModule(file));
  return modules.get(file);
}

function lookUp(file, name) {
  const { declared, imported } = moduleOf(file);
  return declared.get(name) ?? imported.get(name)?.();
}

/** A file's exports by name: each a declaration `{ name, texts }`, or a namespace `{ members }`. */
export function exportsOf(file) {
  const { exported, spread } = moduleOf(file);
  const own = [...exported].map(([name, find]) => [name, find()]);
  return new Map([...spread.flatMap((from) => [...exportsOf(from)]), ...own]);
}

/** The declarations that a declaration names. */
export function declarationsUsedBy({ file, nodes }) {
  return nodes.flatMap(namesUsedIn).flatMap((name) => lookUp(file, name) ?? []);
}
