import { expectObject, objectBranch } from './branches.ts';
import { type Part, Problem, type Step } from './convert.ts';
import { Shape } from './shape.ts';

/** The shape of an object with the given properties. */
export function objectShape<Value>(properties: Readonly<Record<string, Shape<unknown>>>): Shape<Value> {
  const entries = Object.entries(properties);
  const step =
    (direction: 'read' | 'write'): Step =>
    (value, { allowExtraKeys, allowMissingKeys }) => {
      const object = expectObject(value);
      const extra = allowExtraKeys ? undefined : Object.keys(object).find((key) => !Object.hasOwn(properties, key));
      if (extra !== undefined) throw new Problem('extra-key', 'the shape has no such key.', [extra]);
      const parts: Part[] = [];
      for (const [key, shape] of entries) {
        // An instance's getters count, but not what every object inherits.
        const item = Object.hasOwn(object, key) || !(key in Object.prototype) ? object[key] : undefined;
        if (item !== undefined || shape.isOptional) parts.push([key, item, shape[direction]]);
        else if (!allowMissingKeys) throw new Problem('missing-key', 'the key is missing.', [key]);
      }
      return objectBranch(parts);
    };
  return new Shape(step('read'), step('write'));
}

/** The shape of a value that may be undefined, which is a missing key or null in JSON. */
export function optionalShape<Value>({ read, write }: Shape<Value>): Shape<Value | undefined> {
  return new Shape(
    (json, settings) => (json === undefined || json === null ? undefined : read(json, settings)),
    (value, settings) => (value === undefined ? undefined : write(value, settings)),
    true,
  );
}

/** The shape of a value that may be null. */
export function nullableShape<Value>({ read, write, isOptional }: Shape<Value>): Shape<Value | null> {
  return new Shape(
    (json, settings) => (json === null ? null : read(json, settings)),
    (value, settings) => (value === null ? null : write(value, settings)),
    isOptional,
  );
}
