import { asciiLowercase, splitOnAsciiWhitespace } from '../standard/ascii.ts';
import { type AttributeList, attributeIndex, NO_ATTRIBUTES } from '../standard/attributes.ts';
import { SVG_ATTRIBUTE_NAMES } from '../standard/foreign.ts';
import { urlSyntax } from '../url/attributes.ts';
import { PLAIN_NAME, SVG_PAINT, UNSAFE_ATTRIBUTE, UNSAFE_PROPERTY } from './hazards.ts';
import { compileExactNames, compileNames, memoize, type NameTest, settingsFor } from './names.ts';
import type { AttributePredicate, FindingCode, Names, Policy } from './policy.ts';
import { compileUrl, prefixId } from './urls.ts';
import {
  asDeclaration,
  eachCandidate,
  eachDeclaration,
  eachWord,
  type Reject,
  type ValueCleaner,
  withoutNul,
} from './values.ts';

/** Gives what may stay of an element's attributes: the same list, if that is all of them. */
export type AttributeCleaner = (
  list: AttributeList,
  report?: (code: FindingCode, value: string, index: number) => void,
) => AttributeList;

const ID_REFERENCE =
  /^(?:for|form|headers|itemref|list|popovertarget|(?:command|interest)for|aria-(?:activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns))$/;

const keepValue: ValueCleaner = (value) => value;
const refuseValue: ValueCleaner = (value, reject) => reject('attribute-not-allowed', value);
const ignore: Reject = () => null;

/** The name of an attribute as the parser spells it, which is the only spelling that reads back. */
function parsedName(key: string, space: string): string {
  if (space === 'math' && key === 'definitionurl') return 'definitionURL';
  return (space === 'svg' && SVG_ATTRIBUTE_NAMES.get(key)) || key;
}

function withForced(list: AttributeList, forced: ReadonlyMap<string, string>): AttributeList {
  const result = list.slice();
  for (const [name, value] of forced) {
    if ((name === 'rel' || name === 'target') && attributeIndex(list, 'href') < 0) continue;
    const index = attributeIndex(list, name);
    if (index < 0) result.push(name, value);
    else if (name !== 'rel' || list[index + 1] === value) result[index + 1] = value;
    else result[index + 1] = [...new Set(splitOnAsciiWhitespace(`${list[index + 1]} ${value}`))].join(' ');
  }
  return result;
}

/** Compiles what a policy says about the attributes of an element, given by its lowercase name and its namespace. */
export function compileAttributes(policy: Policy, isWaived: NameTest, tag: string, space: string): AttributeCleaner {
  const settings = settingsFor<Names | AttributePredicate>(policy.attributes, tag, space);
  const predicates = settings.filter((setting) => typeof setting === 'function');
  const isListed = compileNames(settings.flatMap((setting) => (typeof setting === 'function' ? [] : setting)));
  const classes = settingsFor<Names>(policy.classes, tag, space);
  const styles = settingsFor<Names>(policy.styles, tag, space);
  const forced = new Map(
    settingsFor(policy.forcedAttributes, tag, space)
      .flatMap(Object.entries<string>)
      .map(([name, value]) => [parsedName(asciiLowercase(name), space), value]),
  );
  const prefix = policy.idPrefix;

  const compileValue = (key: string): ValueCleaner => {
    const syntax = urlSyntax(key);
    if (syntax || key === 'style' || (space === 'svg' && SVG_PAINT.test(key))) {
      const cleanUrl = compileUrl(policy, isWaived, tag, key);
      if (syntax) return syntax === 'url' ? cleanUrl : (syntax === 'list' ? eachWord : eachCandidate)(cleanUrl);
      if (key !== 'style') return asDeclaration(key, cleanUrl);
      const isStyle = compileNames(styles.flat());
      return eachDeclaration((property) => isStyle(property) && !UNSAFE_PROPERTY.test(property), cleanUrl);
    }
    if (key === 'class' && classes.length > 0) {
      const isClass = compileExactNames(classes.flat());
      return eachWord((word, reject) => (isClass(word) ? word : reject('class-not-allowed', word)));
    }
    // A page that is read in another encoding than it was written in can hold other markup.
    if (tag === 'meta' && key === 'charset') return (value) => (/^utf-8$/i.test(value) ? value : 'utf-8');
    if (!prefix) return keepValue;
    const addPrefix = (id: string): string => prefixId(prefix, id);
    if (key === 'id' || (key === 'name' && tag !== 'meta')) return addPrefix;
    return ID_REFERENCE.test(key) ? eachWord(addPrefix) : keepValue;
  };

  const cleanerOf = memoize((name): ValueCleaner => {
    const key = asciiLowercase(name);
    // A template's `for` sends its content elsewhere in the page.
    const isUnsafe = UNSAFE_ATTRIBUTE.test(key) || (tag === 'template' && key === 'for');
    if (!PLAIN_NAME.test(name) || name !== parsedName(key, space) || (isUnsafe && !isWaived(key))) return refuseValue;
    const isImplied = key === 'class' ? classes.length > 0 : key === 'style' && styles.length > 0;
    if (isListed(key) || (isImplied && predicates.length === 0)) return compileValue(key);
    if (predicates.length === 0) return refuseValue;
    const cleanValue = compileValue(key);
    return (value, reject) =>
      (predicates.some((predicate) => predicate(name, value, tag) === true) ? cleanValue : refuseValue)(value, reject);
  });

  return (list, report) => {
    let kept: string[] | undefined;
    let index = 0;
    const reject: Reject = report ? (code, value) => report(code, value, index) ?? null : ignore;
    for (; index < list.length; index += 2) {
      const name = list[index];
      const value = list[index + 1];
      const cleaned =
        forced.size > 0 && forced.get(name) === value ? value : cleanerOf(name)(withoutNul(value), reject);
      if (cleaned !== value) kept ??= list.slice(0, index);
      if (cleaned !== null) kept?.push(name, cleaned);
    }
    const result = kept?.length === 0 ? NO_ATTRIBUTES : (kept ?? list);
    return forced.size > 0 ? withForced(result, forced) : result;
  };
}
