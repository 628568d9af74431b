import { checkOptions } from '../options.ts';
import { assertNode, markupFirstChild, visit } from '../tree/traverse.ts';
import type { ChildNode, DocumentType, Element, Node } from '../tree/types.ts';
import { canIndent } from './xml-layout.ts';
import { writeLeaf } from './xml-leaves.ts';
import { type Bindings, createAttributeWriter, type Shadowed } from './xml-tags.ts';
import { refuse, writeCharacters, writeEscaped, writeName } from './xml-text.ts';

/** The options of `toXml`. */
export interface XmlOptions {
  /** Indents the children of elements that hold no text. Mixed content stays as it is. */
  readonly pretty?: boolean;
  /** Starts with `<?xml version="1.0" encoding="UTF-8"?>`. */
  readonly declaration?: boolean;
  /** Replaces the characters that XML does not allow, where the default is to throw. */
  readonly replaceInvalid?: boolean;
}

/** An element, document or fragment whose children are being written. */
interface Frame {
  readonly endTag: string;
  /** The line break and indentation before each child. Empty if the children are written as they stand. */
  readonly lineStart: string;
  readonly shadowed: Shadowed;
}

const PREDEFINED_ENTITY = /^(amp|lt|gt|quot|apos)$/;

/** A line break and 100 levels. Without a bound, the output would grow with the square of the depth. */
const MAX_INDENTATION = 201;

/** A string grown by `+=` keeps all of its pieces until it is read, which slows the garbage collector. */
const CHUNK_LENGTH = 8000;

/**
 * Writes a node and all below it as well-formed XML, or throws an error that names what XML cannot hold.
 * An element without a namespace takes the one in force where it stands.
 */
export function toXml(node: Node, options: XmlOptions = {}): string {
  assertNode('toXml', node);
  checkOptions('toXml', options, { pretty: 'boolean', declaration: 'boolean', replaceInvalid: 'boolean' });
  const { pretty, declaration, replaceInvalid } = options;
  const isDocument = declaration || node.kind === 'document';
  const scope: Bindings = new Map();
  const writeAttributes = createAttributeWriter(node, scope, replaceInvalid);
  const frames: Frame[] = [];
  let frame: Frame = {
    endTag: '',
    lineStart: pretty && (node.kind === 'element' || canIndent(node)) ? '\n' : '',
    shadowed: [],
  };
  let xml = declaration ? '<?xml version="1.0" encoding="UTF-8"?>\n' : '';
  let chunk = '';
  let isFirst = true;
  let hasRoot = false;
  let doctype: DocumentType | undefined;

  function write(piece: string): void {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) return;
    // Reading a character makes the engine join the pieces.
    chunk.at(0);
    xml += chunk;
    chunk = '';
  }

  function isAllowed(child: ChildNode): boolean {
    const { kind } = child;
    if (kind === 'doctype') return !hasRoot && !doctype;
    // A piece of XML may be meant for a document that has a root around it, and that declares its entities.
    if (!isDocument) return true;
    if (frames.length > 0) return kind !== 'entity' || !!doctype?.systemId || PREDEFINED_ENTITY.test(child.name);
    if (kind === 'text') return !/[^ \t\n]/.test(child.data);
    return kind === 'element' ? !hasRoot : kind !== 'cdata' && kind !== 'entity';
  }

  function open(element: Element): void {
    const name = writeName(element.name, replaceInvalid);
    const shadowed: Shadowed = [];
    const isEmpty = markupFirstChild(element) === null;
    write(`<${name}${writeAttributes(element, name, shadowed)}${isEmpty ? '/>' : '>'}`);
    const outer = frame.lineStart;
    const lineStart = outer && canIndent(element, scope.get('')) ? `${outer}  `.slice(0, MAX_INDENTATION) : '';
    frames.push(frame);
    frame = { endTag: isEmpty ? '' : `${lineStart && outer}</${name}>`, lineStart, shadowed };
    hasRoot = true;
  }

  function enter(current: Node): void {
    const { kind } = current;
    if (kind === 'document' || kind === 'fragment') return;
    if (!isAllowed(current)) {
      const what = kind === 'entity' ? 'the undeclared entity' : `at this place the ${kind}`;
      refuse('structure', what, 'name' in current ? current.name : current.data);
    }
    if (kind === 'text') {
      if (!frame.lineStart) write(writeEscaped(current.data, replaceInvalid));
      return;
    }
    if (!isFirst) write(frame.lineStart);
    isFirst = false;
    if (kind === 'doctype') doctype = current;
    if (kind === 'element') open(current);
    else write(writeCharacters(writeLeaf(current, replaceInvalid), replaceInvalid));
  }

  function leave(current: Node): void {
    if (current.kind !== 'element') return;
    write(frame.endTag);
    for (const [prefix, namespace] of frame.shadowed) scope.set(prefix, namespace);
    frame = frames.pop() as Frame;
  }

  visit(node, enter, leave);
  xml += chunk;
  if (isDocument && !hasRoot) refuse('structure', 'a document without an element:', xml);
  return xml;
}
