import { type CoppiceError, PolicyError } from '../errors.ts';
import { checkOptions, invalidArgument, isRecord, type OptionRule, type OptionRules } from '../options.ts';
import { resolveLimits } from '../parser/options.ts';
import { asciiLowercase } from '../standard/ascii.ts';
import { isStringList, STRING_LIST } from '../transform/arguments.ts';
import { urlSyntax } from '../url/attributes.ts';
import { compileHostPattern } from '../url/host-pattern.ts';
import { isScriptScheme } from '../url/read.ts';
import { PLAIN_NAME, SVG_PAINT, UNSAFE_ATTRIBUTE, UNSAFE_TAG, UNSTABLE_TAG } from './hazards.ts';
import { bareName, byTag, compileNames } from './names.ts';
import type { Names, Policy, UrlRule } from './policy.ts';

type Test = (value: unknown) => boolean;

const isString: Test = (value) => typeof value === 'string';
const isAttributes: Test = (value) => isStringList(value) || typeof value === 'function';

/** Whether a value is an object literal. A Map, or an object that inherits its fields, would pass for an empty one. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;
}

function objectOf(test: Test): Test {
  return (value) => isPlain(value) && Object.values(value as object).every(test);
}

function listOrByTag(test: Test): OptionRule {
  return {
    expected: 'an array of strings, or one for each tag',
    accepts: (value) => test(value) || objectOf(test)(value),
  };
}

const POLICY_RULES: OptionRules<Policy> = {
  tags: STRING_LIST,
  attributes: /* @__PURE__ */ listOrByTag(isAttributes),
  classes: /* @__PURE__ */ listOrByTag(isStringList),
  styles: /* @__PURE__ */ listOrByTag(isStringList),
  urls: { expected: 'an object of rules, such as { "*": rule }', accepts: /* @__PURE__ */ objectOf(isPlain) },
  forcedAttributes: { expected: 'an object for each tag', accepts: (value) => objectOf(objectOf(isString))(value) },
  idPrefix: 'string',
  disallowed: ['unwrap', 'drop', 'escape'],
  dropTags: STRING_LIST,
  unwrapTags: STRING_LIST,
  blockSeparator: 'string',
  comments: ['keep', 'drop', 'escape'],
  document: 'boolean',
  onUnsafe: {
    expected: '"strip", "throw" or a function',
    accepts: (value) => value === 'strip' || value === 'throw' || typeof value === 'function',
  },
  limits: { expected: 'an object', accepts: isPlain },
  unsafeAllow: STRING_LIST,
};

const URL_RULES: OptionRules<UrlRule> = {
  schemes: STRING_LIST,
  hosts: STRING_LIST,
  relative: 'boolean',
  fragment: 'boolean',
  protocolRelative: ['keep', 'https', 'http', 'drop'],
  filter: 'function',
  handling: ['allow', 'strip', 'proxy'],
  proxy: 'string',
};

function asPolicyError(check: () => void): void {
  try {
    check();
  } catch (error) {
    throw new PolicyError((error as CoppiceError).code, (error as Error).message);
  }
}

/** Checks as `checkOptions` does, but insists on a plain object, and throws a `PolicyError`. */
export function checkPolicyOptions<Options extends object>(
  caller: string,
  options: Options,
  rules: OptionRules<Options>,
): void {
  asPolicyError(() => {
    if (!isPlain(options as unknown)) throw invalidArgument(caller, 'a plain object', options);
    checkOptions(caller, options, rules);
  });
}

/** Throws a `PolicyError` unless all fields are known and of the right type. */
export function checkPolicyShape(policy: Policy): void {
  checkPolicyOptions('policy', policy, POLICY_RULES);
  asPolicyError(() => resolveLimits('policy', policy.limits));
  for (const [key, rule] of Object.entries(policy.urls ?? {}))
    checkPolicyOptions(`policy.urls["${key}"]`, rule, URL_RULES);
}

const TAG = /^(?:(?:html|svg|math)\|)?(?:[a-z][^\s<>/|,*]*\*?|\*)$/i;

/** A rule under a key that can never match would restrict nothing, in silence. */
function isUrlKey(key: string): boolean {
  const [isValid, attribute] = /^(?:\*|(?!href$|src)[\w:-]*(?:\[(.+)\])?)$/.exec(asciiLowercase(key)) ?? [];
  return !!isValid && (!attribute || attribute === 'style' || SVG_PAINT.test(attribute) || !!urlSyntax(attribute));
}

function refuse(code: string, field: string, name: string, problem: string): never {
  throw new PolicyError(code, `policy: "${name}" in ${field} ${problem}.`);
}

function checkNames(field: string, names: Names, isValid: (name: string) => unknown): void {
  for (const name of names) if (!isValid(name)) refuse('invalid-name', field, name, 'is malformed');
}

/** Throws a `PolicyError` if a policy is malformed, at odds with itself, or unsafe without saying so. */
export function checkPolicy(policy: Policy): void {
  checkPolicyShape(policy);
  const isWaived = compileNames(policy.unsafeAllow);
  const checkSafe = (field: string, name: string, isUnsafe: boolean): void => {
    if (isUnsafe && !isWaived(bareName(name))) {
      refuse('unsafe-policy', field, name, 'is unsafe. If you trust the input, name it in unsafeAllow too');
    }
  };
  const conflict = (field: string, name: string, problem: string): never =>
    refuse('policy-conflict', field, name, problem);

  const fields = new Map<string, string>();
  for (const field of ['tags', 'dropTags', 'unwrapTags'] as const) {
    checkNames(field, policy[field] ?? [], (tag) => TAG.test(tag));
    for (const tag of policy[field]?.map(asciiLowercase) ?? []) {
      if ((fields.get(tag) ?? field) !== field) conflict(field, tag, `is also in ${fields.get(tag)}`);
      fields.set(tag, field);
    }
  }
  for (const tag of policy.tags ?? []) {
    checkSafe('tags', tag, UNSAFE_TAG.test(bareName(tag)));
    if (UNSTABLE_TAG.test(bareName(tag))) conflict('tags', tag, 'does not read back reliably. Put it in unwrapTags');
  }

  for (const field of ['attributes', 'classes', 'styles', 'forcedAttributes'] as const) {
    for (const [tag, setting] of Object.entries(byTag<object>(policy[field]))) {
      const isForced = field === 'forcedAttributes';
      const names = (Array.isArray(setting) ? setting : Object.keys(isForced ? setting : {})).map(asciiLowercase);
      checkNames(field, [tag], () => TAG.test(tag));
      if (field !== 'attributes' && !isForced) continue;
      checkNames(field, names, (name) => PLAIN_NAME.test(name));
      for (const name of names) {
        checkSafe(field, name, UNSAFE_ATTRIBUTE.test(name));
        if (isForced && urlSyntax(name)) conflict(field, name, 'would pass over the URL rules');
        if (!isForced && name === 'style' && !policy.styles) conflict(field, name, 'needs a list of styles');
      }
    }
  }
  checkNames('idPrefix', [policy.idPrefix ?? ''], (prefix) => /^[\w-]*$/.test(prefix));

  for (const [key, { schemes = [], hosts = [], handling, proxy = '' }] of Object.entries(policy.urls ?? {})) {
    if (!isUrlKey(key))
      refuse('invalid-name', 'urls', key, 'is not *, a tag, or a URL attribute as in [src] or img[src]');
    checkNames('schemes', schemes, (scheme) => /^(?:[a-z][a-z\d+.-]*\*?|\*)$/i.test(scheme));
    checkNames('hosts', hosts, compileHostPattern);
    checkNames('proxy', [proxy], () => /^(?:(?:https?:\/)?\/[^\s,]+)?$/.test(proxy));
    for (const scheme of schemes) checkSafe('schemes', scheme, isScriptScheme(asciiLowercase(scheme)));
    if (handling === 'proxy' && !proxy && !policy.urls?.['*']?.proxy) conflict('urls', key, 'needs a proxy');
  }
}
