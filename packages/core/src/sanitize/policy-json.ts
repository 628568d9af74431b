import { PolicyError } from '../errors.ts';
import { describeValue, invalidArgument } from '../options.ts';
import { checkPolicy, isPlain } from './check-policy.ts';
import { extendPolicy } from './extend.ts';
import type { Policy } from './policy.ts';
import { presets } from './presets.ts';

function invalidJson(problem: string, cause?: unknown): PolicyError {
  return new PolicyError('invalid-json', `policyFromJson: ${problem}`, { cause });
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json.replace(/^\ufeff/, ''));
  } catch (error) {
    throw invalidJson((error as Error).message, error);
  }
}

/**
 * Reads and checks a policy written as JSON. Besides a policy's own fields, it may have `version` (1) and `extends`
 * (the name of a preset). With `extends` or `without`, the fields are changes, as `extendPolicy` takes them.
 */
export function policyFromJson(json: string): Policy {
  if (typeof json !== 'string') throw invalidArgument('policyFromJson', 'JSON text', json);
  const data = parseJson(json);
  if (!isPlain(data)) throw invalidJson(`expected an object, but got ${describeValue(data)}.`);
  const { version = 1, extends: base, ...fields } = data;
  if (version !== 1) {
    throw new PolicyError(
      'unsupported-version',
      `policyFromJson: the version is ${describeValue(version)}, but only 1 is known.`,
    );
  }
  if (base === undefined && fields.without === undefined) {
    checkPolicy(fields);
    return fields;
  }
  const name = base === undefined ? 'default' : base;
  if (typeof name !== 'string' || !Object.hasOwn(presets, name)) {
    const known = Object.keys(presets).join(', ');
    throw new PolicyError(
      'unknown-preset',
      `policyFromJson: there is no preset ${describeValue(name)}. The presets are ${known}.`,
    );
  }
  return extendPolicy(presets[name as keyof typeof presets], fields);
}
