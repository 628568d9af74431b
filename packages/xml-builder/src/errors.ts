import { CoppiceError } from '@coppice/core';

/** Throws for an argument that `place`, a function or an attribute, cannot take. */
export function reject(place: string, expected: string, value: unknown): never {
  const actual = Object(value) === value ? Object.prototype.toString.call(value) : String(value);
  throw new CoppiceError('invalid-argument', `${place}: expected ${expected}, but got ${actual}.`);
}

/** Throws for an unknown option, or for one whose `typeof` is not the listed one, as the functions of core do. */
export function checkOptions(caller: string, options: object, types: Readonly<Record<string, string>>): void {
  if (typeof options !== 'object' || options === null) reject(caller, 'an object of options', options);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, name)) {
      const known = Object.keys(types).join(', ');
      throw new CoppiceError('unknown-option', `${caller}: unknown option "${name}". The options are ${known}.`);
    }
    if (value !== undefined && typeof value !== types[name]) {
      throw new CoppiceError('invalid-option', `${caller}: the option "${name}" must be a ${types[name]}.`);
    }
  }
}
