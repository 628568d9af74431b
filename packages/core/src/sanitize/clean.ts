import { parseTree } from '../parser/parse-tree.ts';
import { htmlName, writeTree } from '../serialize/html-tree.ts';
import { isAsciiWhitespace } from '../standard/ascii.ts';
import { linkLast, unlink, unlinkChildren } from '../tree/links.ts';
import type { ChildNode, DocumentFragment, Element, ParentNode, SourceRange, Text } from '../tree/types.ts';
import type { CompiledPolicy, TagRule } from './compile.ts';
import { createFinding } from './findings.ts';
import { Output } from './output.ts';
import type { Finding, FindingCode } from './policy.ts';
import { withoutNul } from './values.ts';

/** A node still to be cleaned, text to add, the depth to return to when an element ends, or null between blocks. */
type Task = ChildNode | string | number | null;

/** Old browsers and Outlook read the tags in a conditional comment. The rest would not read back as it stands. */
function defuseComment(data: string): string {
  return withoutNul(data)
    .replace(/<(?=[a-z/!?])/gi, '&lt;')
    .replace(/(^-?|--!?)>/g, '$1&gt;')
    .replace(/\r\n?/g, '\n');
}

/**
 * Cleans the content of one node. It takes each node out of the tree, and puts those that may stay into an `Output`,
 * so each is judged by the parent that it will really have.
 */
export class Cleaner {
  readonly #policy: CompiledPolicy;
  /** Undefined if nobody is listening. */
  readonly #findings: Finding[] | undefined;
  /** What the tree was just parsed from: empty for bytes, and undefined for a tree that we were given. */
  readonly #source: string | undefined;
  #output!: Output;
  /** The next is last. */
  readonly #tasks: Task[] = [];
  #endsInWord = false;
  #needsSeparator = false;

  constructor(policy: CompiledPolicy, findings: Finding[] | undefined, source?: string) {
    this.#source = source;
    this.#policy = policy;
    this.#findings = findings;
  }

  /** Cleans all that is inside `root`. */
  cleanContent(root: Element | DocumentFragment): void {
    const isElement = root.kind === 'element';
    const opens = isElement ? this.#policy.ruleOf(root.name, root.namespace).nesting.opens : 0;
    const output = new Output((isElement && root.content) || root, opens, this.#policy);
    this.#output = output;
    this.#takeChildren(root);
    for (let task = this.#tasks.pop(); task !== undefined; task = this.#tasks.pop()) {
      if (typeof task === 'number') output.depth = Math.min(output.depth, task);
      else if (task === null) this.#needsSeparator = this.#endsInWord;
      else if (typeof task === 'string') this.#addText(task);
      else if (task.kind === 'text') this.#addText(task.data, task);
      else if (task.kind === 'element') this.#cleanElement(task);
      else this.#cleanLeaf(task);
    }
  }

  /** Removes the attributes that `rule` does not allow. */
  cleanAttributes(element: Element, rule: TagRule): void {
    const list = element.attributeList;
    const findings = this.#findings;
    element.attributeList = rule.cleanAttributes(
      list,
      findings &&
        ((code, value, index) => {
          const written = element.location?.attributes[index / 2];
          const location = written?.name.toLowerCase() === list[index].toLowerCase() ? written : null;
          findings.push(
            createFinding(code, element.name, location ?? element.location?.startTag ?? null, list[index], value),
          );
        }),
    );
  }

  /** Notes that a node is removed. */
  report(code: FindingCode, node: ChildNode): void {
    if (!this.#findings) return;
    const isElement = node.kind === 'element';
    const location = isElement ? (node.location?.startTag ?? null) : node.location;
    this.#findings.push(createFinding(code, isElement ? node.name : `#${node.kind}`, location));
  }

  #takeChildren(parent: ParentNode): void {
    for (let child = parent.lastChild; child !== null; child = parent.lastChild) {
      unlink(child);
      this.#tasks.push(child);
    }
    if (parent.kind === 'element' && parent.rare?.content) this.#takeChildren(parent.rare.content);
  }

  #addText(data: string, node?: Text): void {
    if (data === '') return;
    if (this.#needsSeparator) this.#separate(!isAsciiWhitespace(data.charCodeAt(0)));
    if (this.#policy.policy.blockSeparator) this.#endsInWord = !isAsciiWhitespace(data.charCodeAt(data.length - 1));
    this.#output.addText(withoutNul(data), node);
  }

  #separate(isNeeded: boolean): void {
    if (isNeeded) this.#output.addText(this.#policy.policy.blockSeparator as string);
    this.#needsSeparator = this.#endsInWord = false;
  }

  #cleanLeaf(node: Exclude<ChildNode, Element | Text>): void {
    const { comments } = this.#policy;
    if (node.kind === 'cdata') this.#addText(node.data);
    else if (node.kind === 'entity')
      this.#addText(parseTree('sanitize', `&${node.name};`, { context: 'textarea' }).textContent);
    else if (node.kind === 'comment' && comments === 'keep') {
      node.data = defuseComment(node.data);
      linkLast(this.#output.parent, node);
    } else {
      this.report(node.kind === 'doctype' ? 'tag-not-allowed' : 'comment-not-allowed', node);
      if (comments === 'escape') this.#addText(this.#typed(node.location) || writeTree(node, false));
    }
  }

  #cleanElement(element: Element): void {
    const rule = this.#policy.ruleOf(htmlName(element), element.namespace);
    const output = this.#output;
    const tasks = this.#tasks;
    if (rule.action === 'keep') {
      this.cleanAttributes(element, rule);
      if (this.#needsSeparator) this.#separate(!rule.separates);
      if (output.makeRoom(element, rule)) {
        this.#keep(element, rule);
        return;
      }
    }
    this.report(rule.action === 'keep' ? 'tag-misplaced' : 'tag-not-allowed', element);
    if (rule.action === 'drop' || (rule.action === 'keep' && rule.isOpaque)) return;
    const [before, after] =
      rule.action === 'escape' ? this.#tagsAsText(element, rule) : rule.separates ? [null, null] : ['', ''];
    tasks.push(after, output.depth);
    this.#takeChildren(element);
    tasks.push(before);
  }

  #typed(range?: SourceRange | null): string {
    return range && this.#source ? this.#source.slice(range.offset, range.endOffset) : '';
  }

  #tagsAsText({ name, attributes, location }: Element, rule: TagRule): [start: string, end: string] {
    // The parser implied this element, or repeated it.
    if (this.#source !== undefined && !location) return ['', ''];
    const start = `<${name}${attributes.map(({ name, value }) => ` ${name}="${value}"`).join('')}>`;
    const end = rule.nesting.isVoid || location?.endTag === null ? '' : `</${name}>`;
    return [this.#typed(location?.startTag) || start, this.#typed(location?.endTag) || end];
  }

  #keep(element: Element, rule: TagRule): void {
    this.#tasks.push(this.#output.depth);
    if (rule.holdsText) {
      const text = element.textContent;
      unlinkChildren(element);
      // No browser shows what an iframe holds, and a parser that misreads the tag would take it for markup.
      if (rule.name === 'iframe' && text.includes('<')) this.report('tag-misplaced', element);
      else this.#tasks.push(text);
    } else this.#takeChildren(element);
    element.name = rule.name;
    if (element.rare?.xml) element.rare = null;
    if (rule.separates) this.#endsInWord = false;
    this.#output.open(element, rule);
  }
}
