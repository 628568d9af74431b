import { describeValue } from '../options.ts';
import type { AttributeList } from '../standard/attributes.ts';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../standard/namespaces.ts';
import { canBind, isNamespaceDeclaration, prefixOf } from '../standard/xml.ts';
import { XML_ELEMENT } from '../tree/create.ts';
import type { RareData } from '../tree/types.ts';
import type { Scanner } from './scanner.ts';

/** The namespaces in force while a document is read. `start` is where the tag begins, for errors. */
export class NamespaceScope {
  readonly #scanner: Scanner;
  /** Namespaces by prefix. The default has the empty prefix, and an empty namespace is none. */
  readonly #bindings = new Map([['xml', XML_NAMESPACE]]);
  /** What the open elements have rebound, innermost last. */
  readonly #shadowed: { depth: number; prefix: string; namespace: string }[] = [];
  #default: string | null = null;
  /** Rare data that is right for as long as the bindings stay, by the prefixes that it covers. */
  readonly #rareByPrefixes = new Map<string, RareData>();

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  #bind(prefix: string, namespace: string): void {
    this.#bindings.set(prefix, namespace);
    if (prefix === '') this.#default = namespace || null;
    else this.#rareByPrefixes.clear();
  }

  #resolve(prefix: string, name: string, start: number): string {
    const namespace = this.#bindings.get(prefix);
    if (namespace) return namespace;
    const message = `The prefix of "${name}" is not declared. Add xmlns:${prefix}="…" here or further out`;
    return this.#scanner.fail('undeclared-prefix', message, start);
  }

  /** Takes in the declarations of an element at `depth`, and gives the rare data for its attributes' prefixes. */
  open(list: AttributeList, depth: number, start: number): RareData {
    const prefixed: string[] = [];
    for (let index = 0; index < list.length; index += 2) {
      const name = list[index];
      if (name.includes(':')) prefixed.push(name);
      if (!isNamespaceDeclaration(name)) continue;
      const prefix = name.slice(6);
      const namespace = list[index + 1];
      if (!canBind(prefix, namespace)) {
        this.#scanner.fail('invalid-namespace', `${name} cannot be ${describeValue(namespace)}`, start);
      }
      this.#shadowed.push({ depth, prefix, namespace: this.#bindings.get(prefix) ?? '' });
      this.#bind(prefix, namespace);
    }
    return prefixed.length === 0 ? XML_ELEMENT : this.#rareDataFor(prefixed, start);
  }

  #rareDataFor(names: readonly string[], start: number): RareData {
    const prefixes = new Map<string, string>();
    let key = '';
    for (const name of names) {
      const prefix = prefixOf(name);
      if (prefixes.has(prefix)) continue;
      prefixes.set(prefix, prefix === 'xmlns' ? XMLNS_NAMESPACE : this.#resolve(prefix, name, start));
      key += `${prefix}:`;
    }
    if (prefixes.size > 1 && new Set(prefixes.values()).size < prefixes.size) this.#checkUnique(names, prefixes, start);
    const rare = this.#rareByPrefixes.get(key) ?? { xml: true, prefixes };
    this.#rareByPrefixes.set(key, rare);
    return rare;
  }

  /** Two prefixes for one namespace can spell the same attribute in two ways. */
  #checkUnique(names: readonly string[], prefixes: ReadonlyMap<string, string>, start: number): void {
    const firstPrefixes = new Map([...prefixes].map(([prefix, namespace]) => [namespace, prefix]));
    const seen = new Set<string>();
    for (const name of names) {
      const prefix = prefixOf(name);
      const key = firstPrefixes.get(prefixes.get(prefix) as string) + name.slice(prefix.length);
      if (seen.has(key)) {
        this.#scanner.fail('duplicate-attribute', `The attribute "${name}" is also given under another prefix`, start);
      }
      seen.add(key);
    }
  }

  /** The namespace of the element that was just opened. */
  namespaceOf(name: string, start: number): string | null {
    const prefix = prefixOf(name);
    return prefix === '' ? this.#default : this.#resolve(prefix, name, start);
  }

  /** Ends the declarations of the element at `depth`. */
  close(depth: number): void {
    const shadowed = this.#shadowed;
    while (shadowed.length > 0 && shadowed[shadowed.length - 1].depth === depth) {
      const { prefix, namespace } = shadowed[shadowed.length - 1];
      this.#bind(prefix, namespace);
      shadowed.pop();
    }
  }
}
