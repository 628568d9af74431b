import { checkOptions, type OptionRules } from '../options.ts';
import { namedCharacter } from '../standard/entities.ts';
import { assertNode, visit } from '../tree/traverse.ts';
import type { Element, Node } from '../tree/types.ts';
import { type Display, displayOf, renderedName, type WhiteSpace, whiteSpaceOf } from './text-display.ts';
import { TextWriter } from './text-writer.ts';

/** The options of `toText`. With `separator` or `strip`, text nodes are joined plainly instead of laid out. */
export interface TextOptions {
  /** What goes between two text nodes. A space by default. */
  separator?: string;
  /** Trims each text node, and leaves out those that are then empty. */
  strip?: boolean;
  /** Keeps what is hidden by the `hidden` attribute, a `style` attribute or a closed `dialog`. */
  includeHidden?: boolean;
}

const TEXT_OPTION_RULES: OptionRules<TextOptions> = { separator: 'string', strip: 'boolean', includeHidden: 'boolean' };

function entityText(name: string): string {
  const code = /^#(?:\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : 0;
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : (namedCharacter(`${name};`) ?? `&${name};`);
}

/** The text that a node shows by itself, or null if it shows none. */
export function leafText(node: Node): string | null {
  if (node.kind === 'text' || node.kind === 'cdata') return node.data;
  return node.kind === 'entity' ? entityText(node.name) : null;
}

/** How whitespace shows at the place where `node` stands. */
export function inheritedWhiteSpace(node: Node): WhiteSpace {
  // Walking up only a few levels keeps it linear to convert every node of a deep tree.
  const ancestors: Element[] = [];
  for (let parent = node.parent; parent?.kind === 'element' && ancestors.length < 16; parent = parent.parent) {
    ancestors.push(parent);
  }
  return ancestors.reduceRight<WhiteSpace>((outer, inner) => whiteSpaceOf(inner, renderedName(inner), outer), 'normal');
}

function isCell(node: Node): boolean {
  const name = node.kind === 'element' && renderedName(node);
  return name === 'td' || name === 'th';
}

/** The text of `root` in lines, as a browser lays it out. The root shows even if it is hidden. */
export function layOutText(root: Node, inherited: WhiteSpace, includeHidden: boolean): string {
  const writer = new TextWriter();
  const displays: Display[] = [];
  const whiteSpaces = [inherited];
  const startedRows = new Set<Node | null>();

  const edge = (name: string, display: Display | undefined): void => {
    if (display === 'block') writer.blockEdge(name === 'p' ? 2 : 1);
    else if (display === 'box') writer.space();
  };
  const enter = (node: Node): boolean => {
    const whiteSpace = whiteSpaces[whiteSpaces.length - 1];
    if (node.kind !== 'element') {
      writer.write(leafText(node) ?? '', whiteSpace);
      return node.firstChild !== null;
    }
    const name = renderedName(node);
    const display = displayOf(node, name, includeHidden);
    if (display === 'none' && node !== root) return false;
    if (name === 'br') writer.lineBreak();
    else if (isCell(node)) {
      writer.startCell(!startedRows.has(node.parent));
      startedRows.add(node.parent);
    } else edge(name, display);
    displays.push(display);
    // Source code is not prose: the text of a script or style sheet stays as it is.
    whiteSpaces.push(name === 'script' || name === 'style' ? 'pre' : whiteSpaceOf(node, name, whiteSpace));
    return true;
  };
  visit(root, enter, (node) => {
    if (node.kind !== 'element') return;
    const display = displays.pop();
    whiteSpaces.pop();
    if (isCell(node)) writer.endCell();
    else edge(renderedName(node), display);
  });
  return writer.text;
}

function joinText(root: Node, { separator = ' ', strip = false, includeHidden = false }: TextOptions): string {
  const pieces: string[] = [];
  visit(root, (node) => {
    if (node.kind === 'element') return node === root || displayOf(node, renderedName(node), includeHidden) !== 'none';
    const piece = strip ? leafText(node)?.trim() : leafText(node);
    if (piece) pieces.push(piece);
    return true;
  });
  return pieces.join(separator);
}

/** The text that a reader would see: words joined, blocks on their own lines, cells apart, nothing hidden. */
export function toText(node: Node, options: TextOptions = {}): string {
  assertNode('toText', node);
  checkOptions('toText', options, TEXT_OPTION_RULES);
  if (options.separator !== undefined || options.strip !== undefined) return joinText(node, options);
  return layOutText(node, inheritedWhiteSpace(node), options.includeHidden ?? false);
}
