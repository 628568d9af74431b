import { isRecord } from '../../options.ts';
import { either, quote } from '../words.ts';
import { firstProblem, type Problem } from './problem.ts';
import { urlProblem } from './url.ts';

type JsonCheck = (value: unknown, name: string) => Problem;

function expecting(expected: string, accepts: (value: unknown) => boolean): JsonCheck {
  return (value, name) => (accepts(value) ? undefined : `Make ${name} ${expected}`);
}

function oneOf(...words: string[]): JsonCheck {
  return expecting(either(words), (value) => words.includes(value as string));
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

function isFilledList(value: unknown, accepts: (item: unknown) => boolean): value is unknown[] {
  return Array.isArray(value) && value.length > 0 && value.every(accepts);
}

/** Makes the check of an object whose entries are all alike. */
function mapOf(check: (key: string, value: unknown) => Problem): JsonCheck {
  return (map, name) =>
    isRecord(map) ? firstProblem(Object.entries(map), ([key, value]) => check(key, value)) : `Make ${name} an object`;
}

/** Makes the check of an object with known keys. */
function objectOf(fields: Readonly<Record<string, JsonCheck>>): JsonCheck {
  return mapOf((key, value) =>
    Object.hasOwn(fields, key)
      ? fields[key](value, quote(key))
      : `In place of ${quote(key)}, write ${either(Object.keys(fields))}`,
  );
}

function jsonProblem(text: string, check: JsonCheck): Problem {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return 'Write valid JSON';
  }
  return check(value, 'the whole');
}

function isAddress(value: unknown): value is string {
  return isText(value) && /^(?:\.{0,2}\/|[a-z][a-z\d+.-]*:)/i.test(value);
}

/** https://html.spec.whatwg.org/multipage/webappapis.html#import-map-authoring-requirements */
export function importMapProblem(text: string): Problem {
  const imports = mapOf((specifier, address) => {
    if (specifier === '') return 'Remove the empty specifier';
    if (!isAddress(address))
      return `Map ${quote(specifier)} to an absolute URL, or to one that begins with "/", "./" or "../"`;
    return specifier.endsWith('/') && !address.endsWith('/')
      ? `End the address of ${quote(specifier)} with "/" too`
      : undefined;
  });
  const scopes = mapOf((scope, map) =>
    urlProblem(scope) ? `Make the scope ${quote(scope)} a URL` : imports(map, quote(scope)),
  );
  const integrity = mapOf((address, hash) =>
    isAddress(address) && isText(hash) ? undefined : 'In "integrity", map URLs to hashes',
  );
  return jsonProblem(text, objectOf({ imports, scopes, integrity }));
}

function conditionProblem(where: unknown): Problem {
  const pending = [where];
  const operands: JsonCheck = (value, name) => {
    if (!isFilledList(value, isRecord)) return `Make ${name} a list of one or more conditions`;
    for (const operand of value) pending.push(operand);
    return undefined;
  };
  const isPattern = (value: unknown): boolean => isText(value) || isRecord(value);
  const condition = objectOf({
    and: operands,
    or: operands,
    not: (value) => void pending.push(value),
    href_matches: expecting(
      'a URL pattern, or a list of them',
      (value) => isPattern(value) || isFilledList(value, isPattern),
    ),
    selector_matches: expecting(
      'a selector, or a list of them',
      (value) => isText(value) || isFilledList(value, isText),
    ),
    relative_to: oneOf('ruleset', 'document'),
  });
  return firstProblem(pending, (value) => {
    const testCount = isRecord(value) ? Object.keys(value).filter((key) => key !== 'relative_to').length : 0;
    return testCount === 1 ? condition(value, '') : 'Make each condition an object with exactly one test';
  });
}

/** https://html.spec.whatwg.org/multipage/speculative-loading.html#speculation-rules */
export function speculationRulesProblem(text: string): Problem {
  const string = expecting('a string', (value) => typeof value === 'string');
  const fields = objectOf({
    source: oneOf('list', 'document'),
    urls: expecting('a list of one or more URLs', (value) => isFilledList(value, isText)),
    where: conditionProblem,
    eagerness: oneOf('immediate', 'eager', 'moderate', 'conservative'),
    relative_to: oneOf('ruleset', 'document'),
    requires: expecting('a list of strings', (value) => Array.isArray(value) && value.every(isText)),
    expects_no_vary_search: string,
    referrer_policy: string,
    tag: string,
    target_hint: string,
  });
  const ruleProblem = (rule: Record<string, unknown>): Problem => {
    const isList = 'urls' in rule;
    const isClear =
      isList !== 'where' in rule && (rule.source ?? (isList ? 'list' : 'document')) === (isList ? 'list' : 'document');
    return (
      fields(rule, '') ??
      (isClear ? undefined : 'Give a "list" rule "urls", a "document" rule "where", and neither both')
    );
  };
  const rules: JsonCheck = (value, name) =>
    Array.isArray(value) && value.every(isRecord) ? firstProblem(value, ruleProblem) : `Make ${name} a list of objects`;
  const ruleSet = objectOf({ prefetch: rules, prerender: rules, tag: string });
  return jsonProblem(text, (value, name) => {
    const hasRules = isRecord(value) && ('prefetch' in value || 'prerender' in value);
    return ruleSet(value, name) ?? (hasRules ? undefined : 'Add "prefetch" or "prerender"');
  });
}
