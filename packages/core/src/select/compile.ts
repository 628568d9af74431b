import { placeAt, SelectorError } from '../errors.ts';
import { asciiLowercase, trimAsciiWhitespace } from '../standard/ascii.ts';
import { decodeCssEscapes } from '../standard/css-escapes.ts';
import type { Element } from '../tree/types.ts';
import { after, allOf, always, anyOf, before, guarded, type Matcher, never } from './combinators.ts';
import { containsTest } from './contains.ts';
import { directionTest, languageTest } from './language.ts';
import { nthTest, readFormula } from './nth.ts';
import type { SelectorOptions } from './options.ts';
import { isScope, LIVE_PSEUDO_CLASSES, PSEUDO_CLASSES } from './pseudo-classes.ts';
import { acceptsArgument, isPlainPseudoElement, LEGACY_PSEUDO_ELEMENT, mayFollow } from './pseudo-elements.ts';
import { Reader, Refusal } from './reader.ts';
import { isRoot, type Test } from './search.ts';
import { attributeTest, COMPARISONS, classOrIdTest, typeTest } from './simple.ts';

// https://drafts.csswg.org/selectors-4/#grammar, read straight into closures.
// The closures call each other, so the last two limits also bound the depth of the stack.
const MAX_LENGTH = 100_000;
const MAX_NESTING = 32;
const MAX_COMBINATORS = 1000;

/** A compiled selector list. */
export interface Program extends Matcher {
  /** It begins with `+` or `~`, so its matches lie beside the root rather than below it. */
  readonly reachesSiblings: boolean;
}

/** Where in a selector the compiler is, which decides what may be written there. */
interface Context {
  readonly options: SelectorOptions;
  readonly nesting: number;
  readonly noPseudoElements?: boolean;
  readonly noCombinators?: boolean;
  readonly noHas?: boolean;
  /** The pseudo-element that came before. */
  readonly pseudoElement?: string;
}

interface Compound extends Matcher {
  readonly pseudoElement?: string;
  /** How many simple selectors it has. */
  readonly size: number;
}

function onElements(test: Test<Element>): Matcher {
  return { test: (node, search) => node.kind === 'element' && test(node, search) };
}

function lookUp<Value>(table: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

class Compiler extends Reader {
  #combinators = 0;

  /** Reads the whole text. */
  program(options: SelectorOptions): Program {
    const foreign = this.tokens.find(({ kind, value }) => /name|id|function/.test(kind) && /[^\0-\x7f]/.test(value));
    if (options.asciiIdentifiers && foreign) {
      throw new Refusal('invalid-selector', 'The option asciiIdentifiers allows only ASCII in names', foreign.start);
    }
    const beside = new Set<Matcher>();
    const matchers = this.#list(() => {
      this.#combinators = 0;
      const leading = this.take('>', '+', '~')?.kind;
      const matcher = this.#complex({ options, nesting: 0 }, leading ? after(isRoot, leading) : undefined);
      if (leading === '+' || leading === '~') beside.add(matcher);
      return matcher;
    });
    this.expect('a comma or a combinator', 'end');
    const reachesSiblings = beside.size > 0;
    const confine = (matcher: Matcher): Matcher =>
      beside.has(matcher) ? matcher : { ...matcher, test: allOf([matcher.test, after(isRoot, ' ')]) };
    const { test, comments, hasId } = anyOf(reachesSiblings ? matchers.map(confine) : matchers);
    return { test, comments, hasId, reachesSiblings };
  }

  #list(item: () => Matcher): Matcher[] {
    const matchers: Matcher[] = [];
    do {
      this.skipSpace();
      matchers.push(item());
      this.skipSpace();
    } while (this.take(','));
    return matchers;
  }

  #selectors(context: Context): Matcher {
    return anyOf(this.#list(() => this.#complex(context)));
  }

  /** Reads a selector of `:is()`, where one that is not valid matches nothing. */
  #forgiving(context: Context): Matcher {
    const start = this.index;
    try {
      const matcher = this.#complex(context);
      if (/^(?:[,)]|end)$/.test(this.peek().kind)) return matcher;
    } catch (error) {
      if (!(error instanceof Refusal) || error.code === 'selector-too-complex') throw error;
    }
    this.index = start;
    this.takeArgument((token) => token.kind === ',');
    return { test: never };
  }

  /** Reads the combinator after a compound selector, if there is one. */
  #combinator(context: Context, { pseudoElement }: Compound): string | undefined {
    const hasSpace = this.skipSpace();
    if (/^(?:[,)]|end)$/.test(this.peek().kind)) return undefined;
    if (pseudoElement || context.noCombinators) this.unexpected('the end of the compound selector');
    if (++this.#combinators > MAX_COMBINATORS) this.#tooComplex(`${MAX_COMBINATORS} combinators`);
    return this.take('>', '+', '~')?.kind ?? (hasSpace ? ' ' : undefined);
  }

  #tooComplex(limit: string): never {
    throw new Refusal('selector-too-complex', `A selector may have at most ${limit}`, this.peek().start);
  }

  /** Reads compound selectors and their combinators into a test that starts from the last. */
  #complex(context: Context, leading?: Test): Matcher {
    for (let left = leading; ; ) {
      const compound = this.#compound(context);
      const matcher = left ? { ...compound, test: allOf([compound.test, left]) } : compound;
      const combinator = this.#combinator(context, compound);
      if (!combinator) return matcher;
      left = after(guarded(matcher), combinator, matcher.comments);
    }
  }

  /** Reads a selector of `:has()` into a test that starts from the element it is relative to. */
  #relative(context: Context): Matcher {
    const steps: [string, Compound][] = [];
    for (let combinator: string | undefined = this.take('>', '+', '~')?.kind ?? ' '; combinator; ) {
      const compound = this.#compound(context);
      steps.push([combinator, compound]);
      combinator = this.#combinator(context, compound);
    }
    let rest: Test[] = [];
    for (const [combinator, compound] of steps.reverse()) {
      rest = [before(combinator, { ...compound, test: allOf([compound.test, ...rest]) })];
    }
    return { test: rest[0] };
  }

  #compound(outer: Context): Compound {
    this.skipSpace();
    let context = outer;
    const parts: Matcher[] = [];
    if (!context.pseudoElement && /^(?:name|[*|])$/.test(this.peek().kind)) parts.push({ test: this.#type() });
    for (;;) {
      const { start } = this.peek();
      if (this.take(':')) {
        const colons = this.take(':') ? '::' : ':';
        const { kind, value } = this.expect('a name after the colon', 'name', 'function');
        const written = colons + asciiLowercase(value) + (kind === 'function' ? '(' : '');
        const isElement = colons === '::' || LEGACY_PSEUDO_ELEMENT.test(written);
        const { pseudoElement, noPseudoElements } = context;
        if ((isElement && noPseudoElements) || (pseudoElement && !mayFollow(pseudoElement, written))) {
          throw new Refusal('invalid-selector', `${written.replace('(', '()')} is not allowed here`, start);
        }
        const part = this.#pseudo(written, context);
        if (!part) {
          const what = `${isElement ? 'pseudo-element' : 'pseudo-class'} ${written.replace('(', '()')}`;
          throw new Refusal('unknown-pseudo', `There is no ${what}`, start);
        }
        if (kind === 'function') this.close(')');
        if (isElement) context = { ...context, pseudoElement: written };
        parts.push(part);
        continue;
      }
      const part = context.pseudoElement ? undefined : this.#subclass();
      if (!part) break;
      parts.push(part);
    }
    if (parts.length === 0) this.unexpected('a selector');
    return {
      test: allOf(parts.map((part) => part.test)),
      comments: parts.some((part) => part.comments),
      hasId: parts.some((part) => part.hasId),
      pseudoElement: context.pseudoElement,
      size: parts.length,
    };
  }

  /** Reads `*|` as `*` and `|` as itself. No prefix can be declared, so there are no others. */
  #namespace(): string | undefined {
    const { kind, value, start } = this.peek();
    if (this.peek(1).kind === '|' && kind === 'name') {
      const advice = `Write *|name for any namespace, or ${value}\\:name for a colon in an HTML name`;
      throw new Refusal('invalid-selector', `Namespace prefixes cannot be declared. ${advice}`, start);
    }
    if (this.peek(1).kind === '|') this.take('*');
    return this.take('|') && kind;
  }

  #type(): Test {
    const namespace = this.#namespace();
    const { kind, value } = this.expect('an element name', 'name', '*');
    const test = kind === '*' ? always : typeTest(value);
    return namespace === '|' ? allOf([test, onElements((element) => element.namespace === null).test]) : test;
  }

  #subclass(): Matcher | undefined {
    const token = this.take('id', '.', '&', '[');
    if (token?.kind === 'id') return { test: classOrIdTest('id', token.value), hasId: true };
    if (token?.kind === '.') return { test: classOrIdTest('class', this.expect('a class name', 'name').value) };
    if (token?.kind === '&') return onElements(isScope);
    return token && { test: this.#attribute() };
  }

  #attribute(): Test {
    this.skipSpace();
    const prefix = this.#namespace() ?? '';
    const name = this.expect('an attribute name', 'name').value;
    this.skipSpace();
    const operator = this.take(...Object.keys(COMPARISONS))?.kind ?? '';
    this.skipSpace();
    const wanted = operator && this.expect('a name or a quoted value', 'name', 'string').value;
    this.skipSpace();
    const flag = operator && /^[is]$/i.test(this.peek().value) ? asciiLowercase(this.take('name')?.value ?? '') : '';
    this.close(']');
    return attributeTest({ prefix, name, operator, wanted, flag });
  }

  /** Reads what follows the name of a pseudo-class or pseudo-element. Undefined if the name is unknown. */
  #pseudo(written: string, outer: Context): Matcher | undefined {
    const context = { ...outer, nesting: outer.nesting + 1 };
    const hasArgument = written.endsWith('(');
    const name = written.slice(1, hasArgument ? -1 : undefined);
    const own = lookUp(context.options.pseudoClasses, name);
    if ((hasArgument || own) && context.nesting > MAX_NESTING) this.#tooComplex(`${MAX_NESTING} levels of nesting`);
    if (typeof own === 'function') {
      const argument = hasArgument ? this.#text() : null;
      return onElements((element) => Boolean(own(element, argument)));
    }
    if (hasArgument) return this.#functional(written, context);
    if (own !== undefined) return this.#expand(written, own, { options: context.options, nesting: context.nesting });
    const builtIn = lookUp(PSEUDO_CLASSES, name);
    if (typeof builtIn === 'string') return this.#expand(written, builtIn, { options: {}, nesting: 0 });
    if (builtIn) return onElements(builtIn);
    if (name === 'comment') return { test: (node) => node.kind === 'comment', comments: true };
    const isKnown =
      LIVE_PSEUDO_CLASSES.has(name) || LEGACY_PSEUDO_ELEMENT.test(written) || isPlainPseudoElement(written);
    return isKnown ? { test: never } : undefined;
  }

  /** Compiles the selector that a pseudo-class stands for. */
  #expand(written: string, definition: string, context: Context): Matcher {
    const compiler = new Compiler(definition);
    compiler.#combinators = this.#combinators;
    try {
      const matcher = compiler.#selectors(context);
      compiler.expect('a comma or a combinator', 'end');
      this.#combinators = compiler.#combinators;
      return matcher;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const message = error.message.startsWith('In ')
        ? error.message
        : `In the definition of ${written}: ${error.message}`;
      throw new Refusal(error.code, message, this.peek(-2).start);
    }
  }

  #functional(written: string, outer: Context): Matcher | undefined {
    const context = { ...outer, noPseudoElements: true };
    const inner = { ...context, pseudoElement: undefined };
    if (written === ':is(' || written === ':where(') return anyOf(this.#list(() => this.#forgiving(context)));
    if (written === ':not(') {
      const { test } = context.options.simpleNot ? this.#simple(context) : this.#selectors(context);
      return { test: (node, search) => !test(node, search) };
    }
    if (written === ':has(') {
      if (context.noHas) throw new Refusal('invalid-selector', ':has() is not allowed here', this.peek(-2).start);
      return anyOf(this.#list(() => this.#relative({ ...inner, noHas: true, noCombinators: false })));
    }
    if (written === ':contains(') return { test: containsTest(this.#text()) };
    if (/^:nth-(?:last-)?(?:child|of-type)\($/.test(written)) return { test: this.#nth(written, outer) };
    const compoundOnly = { ...inner, noCombinators: true, noHas: true };
    if (written === ':-webkit-any(') return this.#selectors(compoundOnly);
    if (written === '::cue(') this.#selectors(compoundOnly);
    else if (/^:(?:host|host-context|:slotted)\($/.test(written)) this.#compound(compoundOnly);
    else return this.#named(written);
    return { test: never };
  }

  #simple(context: Context): Matcher {
    this.skipSpace();
    const { start, kind } = this.peek();
    const isNested = kind === ':' && asciiLowercase(this.peek(1).value) === 'not';
    const compound = this.#compound(context);
    this.skipSpace();
    if (compound.size === 1 && !isNested && /^(?:\)|end)$/.test(this.peek().kind)) return compound;
    throw new Refusal('invalid-selector', 'The option simpleNot allows only one simple selector in :not()', start);
  }

  #nth(written: string, context: Context): Test {
    this.skipSpace();
    const { start } = this.peek();
    const formula = readFormula(this.takeFormula());
    if (!formula) throw new Refusal('invalid-selector', 'Expected a position, such as 3, 2n+1, odd or even', start);
    let filter = written.includes('child') ? always : undefined;
    if (filter && this.take('name')) filter = this.#selectors({ ...context, noCombinators: false }).test;
    return nthTest(...formula, written.includes('last') ? 'nextSibling' : 'previousSibling', filter);
  }

  /** Reads an argument that is made of names. */
  #named(written: string): Matcher | undefined {
    const { start } = this.peek();
    const tokens = this.takeArgument();
    const shape = tokens.map(({ kind }) => (kind === 'name' ? 'a' : kind)).join('');
    const text = tokens.length === 1 && tokens[0].kind !== 'string' ? asciiLowercase(tokens[0].value) : '';
    const isAccepted = acceptsArgument(written, shape, text);
    if (isAccepted === false) throw new Refusal('invalid-selector', `This is no valid argument of ${written})`, start);
    if (written === ':lang(') return { test: languageTest(text) };
    return isAccepted && { test: written === ':dir(' ? directionTest(text) : never };
  }

  /** Reads an argument that is one string, or else text as it stands. */
  #text(): string {
    const tokens = this.takeArgument();
    if (tokens.length === 1 && tokens[0].kind === 'string') return tokens[0].value;
    return decodeCssEscapes(
      trimAsciiWhitespace(this.source.slice((tokens[0] ?? this.peek()).start, this.peek().start)),
    );
  }
}

/** Compiles a selector list, or throws a `SelectorError`. */
export function compile(source: string, options: SelectorOptions): Program {
  try {
    if (source.length > MAX_LENGTH) {
      throw new Refusal('selector-too-complex', `A selector may have at most ${MAX_LENGTH} characters`, MAX_LENGTH);
    }
    return new Compiler(source).program(options);
  } catch (error) {
    throw error instanceof Refusal
      ? new SelectorError(error.code, error.message, placeAt(source, error.offset))
      : error;
  }
}
