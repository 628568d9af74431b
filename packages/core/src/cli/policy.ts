import { existsSync, readFileSync } from 'node:fs';
import type { Policy } from '../sanitize/policy.ts';
import { policyFromJson } from '../sanitize/policy-json.ts';
import { presets } from '../sanitize/presets.ts';
import { concerning, usageError } from './failure.ts';

/** Windows tools save JSON as UTF-16 too. It begins with a byte-order mark, or with ASCII, half of which is zero. */
function decodeJson(bytes: Uint8Array): string {
  let encoding = 'utf-8';
  if (bytes[0] === 0xff || bytes[1] === 0) encoding = 'utf-16le';
  if (bytes[0] === 0xfe || bytes[0] === 0) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw usageError(`this is not valid ${encoding.toUpperCase()}; save the policy as UTF-8`);
  }
}

/** The preset of that name, or else the policy in the JSON file of that name. */
export function loadPolicy(name: string): Policy {
  if (Object.hasOwn(presets, name)) return presets[name as keyof typeof presets];
  if (!existsSync(name)) {
    throw usageError(`--policy: "${name}" is neither a file nor one of ${Object.keys(presets).join(', ')}`);
  }
  return concerning(name, () => policyFromJson(decodeJson(readFileSync(name))));
}
