import { isRecord } from '../../options.ts';
import { PLAIN_NAME, UNSAFE_TAG, UNSTABLE_TAG } from '../../sanitize/hazards.ts';
import type { AttributePredicate, Policy } from '../../sanitize/policy.ts';
import { asciiLowercase } from '../../standard/ascii.ts';
import { SVG_ELEMENT_NAMES } from '../../standard/foreign.ts';
import {
  foreignAttributeNamespace,
  HTML_NAMESPACE,
  MATHML_NAMESPACE,
  SVG_NAMESPACE,
} from '../../standard/namespaces.ts';
import { checkConfig, keyOf, nameOf } from './check-config.ts';
import type { SanitizerConfig, SanitizerName } from './config.ts';
import { defaultSanitizerConfig } from './default-config.ts';

const SPACES = [
  ['html', HTML_NAMESPACE],
  ['svg', SVG_NAMESPACE],
  ['math', MATHML_NAMESPACE],
] as const;

/** A policy's tags for those elements of a list that a parser can make. Browsers compare names exactly. */
function tagsOf(elements: readonly SanitizerName[] = [], isWanted: (tag: string) => boolean = () => true): string[] {
  return elements.flatMap((element) => {
    const [name, namespace] = nameOf(element, HTML_NAMESPACE);
    const space = SPACES.find(([, uri]) => uri === namespace)?.[0];
    const tag = asciiLowercase(name);
    const isParsed = name === ((space === 'svg' && SVG_ELEMENT_NAMES.get(tag)) || tag);
    const isPlain = PLAIN_NAME.test(tag) && /^[a-z][^\s,*]*$/.test(tag);
    return space && isParsed && isPlain && isWanted(tag) ? [`${space}|${name}`] : [];
  });
}

function attributeKeys(list: readonly SanitizerName[] | undefined): Set<string> | undefined {
  return list && new Set(list.map((item) => keyOf(...nameOf(item, null))));
}

function attributeTest(config: SanitizerConfig, namespace: string): AttributePredicate {
  const { dataAttributes } = config;
  const allowed = attributeKeys(config.attributes);
  const removed = attributeKeys(config.removeAttributes);
  const byElement = new Map<string, [allowed?: Set<string>, removed?: Set<string>]>();
  for (const element of config.elements ?? []) {
    if (typeof element === 'string' || nameOf(element, HTML_NAMESPACE)[1] !== namespace) continue;
    if (tagsOf([element]).length === 0) continue;
    byElement.set(asciiLowercase(element.name), [
      attributeKeys(element.attributes),
      attributeKeys(element.removeAttributes),
    ]);
  }
  return (name, _value, tag) => {
    const uri = namespace === HTML_NAMESPACE ? null : foreignAttributeNamespace(name);
    const key = keyOf(uri ? name.slice(name.indexOf(':') + 1) : name, uri);
    const [allowedHere, removedHere] = byElement.get(tag) ?? [];
    if (removedHere?.has(key)) return false;
    if (allowed) return allowed.has(key) || !!allowedHere?.has(key) || (!!dataAttributes && name.startsWith('data-'));
    return allowedHere ? allowedHere.has(key) : !removed?.has(key);
  };
}

/**
 * Makes the policy that does what `element.setHTML(html, { sanitizer: config })` does in a browser.
 * As there, what can run script is removed even if the configuration lists it.
 */
export function policyFromSanitizerConfig(
  config: SanitizerConfig | { get(): SanitizerConfig } | 'default' = 'default',
): Policy {
  const isSanitizer = isRecord(config) && typeof config.get === 'function';
  const given = isSanitizer ? (config as { get(): SanitizerConfig }).get() : (config as SanitizerConfig | 'default');
  const checked = given === 'default' ? defaultSanitizerConfig : given;
  checkConfig(checked);
  const isSafe = (tag: string): boolean => !UNSAFE_TAG.test(tag) && !UNSTABLE_TAG.test(tag) && tag !== 'use';
  const alwaysRemoved = ['base', 'embed', 'frame', 'iframe', 'object', 'script', 'use'];
  return {
    tags: checked.elements ? tagsOf(checked.elements, isSafe) : ['*'],
    dropTags: [...tagsOf(checked.removeElements, (tag) => tag !== 'use'), 'svg|use'],
    unwrapTags: tagsOf(checked.replaceWithChildrenElements, (tag) => !alwaysRemoved.includes(tag)),
    disallowed: 'drop',
    attributes: Object.fromEntries(SPACES.map(([space, uri]) => [`${space}|*`, attributeTest(checked, uri)])),
    styles: ['*'],
    urls: { '*': { schemes: ['*'] } },
    comments: checked.comments ? 'keep' : 'drop',
  };
}
