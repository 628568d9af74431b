import { PolicyError } from '../../errors.ts';
import { isRecord, type OptionRule, type OptionRules } from '../../options.ts';
import { checkPolicyOptions } from '../../sanitize/check-policy.ts';
import { HTML_NAMESPACE } from '../../standard/namespaces.ts';
import type { SanitizerConfig, SanitizerElement, SanitizerName } from './config.ts';

const CALLER = 'policyFromSanitizerConfig';

const NAME_LIST: OptionRule = {
  expected: 'an array of names, or of objects with a name',
  accepts: (value) =>
    Array.isArray(value) && value.every((item) => typeof (isRecord(item) ? item.name : item) === 'string'),
};
const ANY_LIST: OptionRule = { expected: 'an array', accepts: (value) => Array.isArray(value) };

const CONFIG_RULES: OptionRules<SanitizerConfig> = {
  elements: NAME_LIST,
  removeElements: NAME_LIST,
  replaceWithChildrenElements: NAME_LIST,
  attributes: NAME_LIST,
  removeAttributes: NAME_LIST,
  comments: 'boolean',
  dataAttributes: 'boolean',
  processingInstructions: ANY_LIST,
  removeProcessingInstructions: ANY_LIST,
};

const ELEMENT_RULES: OptionRules<Exclude<SanitizerElement, string>> = {
  name: 'string',
  namespace: { expected: 'a string or null', accepts: (value) => value === null || typeof value === 'string' },
  attributes: NAME_LIST,
  removeAttributes: NAME_LIST,
};

/** One string for a name and a namespace. */
export function keyOf(name: string, namespace: string | null): string {
  return `${namespace ?? ''} ${name}`;
}

/** The name and namespace of a list's item. */
export function nameOf(item: SanitizerName, defaultNamespace: string | null): [name: string, namespace: string | null] {
  if (typeof item === 'string') return [item, defaultNamespace];
  return [item.name, item.namespace === undefined ? defaultNamespace : item.namespace];
}

function conflict(problem: string): PolicyError {
  return new PolicyError('policy-conflict', `${CALLER}: ${problem}.`);
}

/** Throws if a name occurs twice, within a list or across them. */
function checkDistinct(namespace: string | null, lists: Record<string, readonly SanitizerName[] | undefined>): void {
  const seen = new Map<string, string>();
  for (const [field, items = []] of Object.entries(lists)) {
    for (const item of items) {
      const [name, itemNamespace] = nameOf(item, namespace);
      const earlier = seen.get(keyOf(name, itemNamespace));
      if (earlier) throw conflict(`"${name}" is in ${earlier}, and again in ${field}`);
      seen.set(keyOf(name, itemNamespace), field);
    }
  }
}

function checkElement(element: Exclude<SanitizerElement, string>, config: SanitizerConfig): void {
  checkPolicyOptions(`${CALLER}: the element "${element.name}"`, element, ELEMENT_RULES);
  const allowed = { [`the attributes of "${element.name}"`]: element.attributes };
  const removed = { [`the removeAttributes of "${element.name}"`]: element.removeAttributes };
  const { attributes, removeAttributes } = config;
  checkDistinct(null, { attributes, removeAttributes, ...allowed });
  checkDistinct(null, { removeAttributes, ...removed });
  if (!attributes && element.attributes && element.removeAttributes) {
    throw conflict(`"${element.name}" cannot have both attributes and removeAttributes`);
  }
  const globalKeys = attributes?.map((item) => keyOf(...nameOf(item, null)));
  for (const item of element.removeAttributes ?? []) {
    const [name, namespace] = nameOf(item, null);
    if (globalKeys && !globalKeys.includes(keyOf(name, namespace))) {
      throw conflict(`"${element.name}" removes "${name}", which is not in attributes`);
    }
  }
}

/** Throws a `PolicyError` for a configuration that browsers refuse too, or that has an unknown field. */
export function checkConfig(config: SanitizerConfig): void {
  checkPolicyOptions(CALLER, config, CONFIG_RULES);
  const { elements, removeElements, replaceWithChildrenElements, attributes, removeAttributes } = config;
  if (elements && removeElements) throw conflict('elements and removeElements cannot both be given');
  if (attributes && removeAttributes) throw conflict('attributes and removeAttributes cannot both be given');
  if (!attributes && config.dataAttributes !== undefined) throw conflict('dataAttributes needs attributes');
  checkDistinct(HTML_NAMESPACE, { elements, removeElements, replaceWithChildrenElements });
  checkDistinct(null, { attributes, removeAttributes });
  const detailed = elements?.filter((element) => typeof element !== 'string') ?? [];
  for (const element of detailed) checkElement(element, config);

  if (!config.dataAttributes) return;
  for (const item of [attributes, ...detailed.map((element) => element.attributes)].flatMap((list) => list ?? [])) {
    const [name, namespace] = nameOf(item, null);
    if (!namespace && name.startsWith('data-')) throw conflict(`dataAttributes allows "${name}" already`);
  }
}
