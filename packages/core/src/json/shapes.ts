import { invalidArgument, isRecord } from '../options.ts';
import { assertFunction } from '../tables/table.ts';
import { isNode } from '../tree/traverse.ts';
import type { Node } from '../tree/types.ts';
import { expectArray, expectObject, handOn, listBranch, orNull, recordBranch, tupleBranch } from './branches.ts';
import { mismatch } from './convert.ts';
import { nullableShape, objectShape, optionalShape } from './objects.ts';
import { Shape, type ShapeLike, type ValueOf } from './shape.ts';
import { readTree } from './tree-reader.ts';
import { writeTree } from './tree-writer.ts';
import { toShape } from './untyped.ts';

// Everything that this file exports is public, as a member of `shape`.

export { countTable, defaultTable, map, orderedTable, set, sortedTable, stringTable } from './collections.ts';
export { bigint, boolean, date, enumeration as enum, integer, number, raw, string } from './scalars.ts';

type OptionalKeys<Shapes> = {
  [Key in keyof Shapes]: undefined extends ValueOf<Shapes[Key]> ? Key : never;
}[keyof Shapes];
type Flattened<Type> = { [Key in keyof Type]: Type[Key] } & {};
type ObjectOf<Shapes> = Flattened<
  { [Key in Exclude<keyof Shapes, OptionalKeys<Shapes>>]: ValueOf<Shapes[Key]> } & {
    [Key in OptionalKeys<Shapes>]?: ValueOf<Shapes[Key]>;
  }
>;

/** A Coppice node with all below it, in a flat and versioned form. */
export const node: Shape<Node> = /* @__PURE__ */ new Shape(readTree, (value) => {
  if (!isNode(value)) throw mismatch('a node', value);
  return writeTree(value);
});

/** An object with the given properties. */
export function object<Shapes extends Readonly<Record<string, ShapeLike>>>(
  properties: Shapes,
): Shape<ObjectOf<Shapes>> {
  if (!isRecord(properties)) throw invalidArgument('shape.object', 'an object of shapes', properties);
  const shapes = Object.entries(properties).map(([key, like]) => [key, toShape(`shape.object, at "${key}"`, like)]);
  return objectShape(Object.fromEntries(shapes));
}

/** An object with any keys, whose values all have one shape. */
export function record<Value>(value: ShapeLike<Value>): Shape<Record<string, Value>> {
  const { read, write } = toShape('shape.record', value);
  return new Shape(
    (json) => recordBranch(expectObject(json), read),
    (properties) => recordBranch(expectObject(properties), write),
  );
}

/** An array whose items all have one shape. */
export function array<Item>(item: ShapeLike<Item>): Shape<Item[]> {
  const { read, write } = toShape('shape.array', item);
  return new Shape(
    (json) => listBranch(expectArray(json), read),
    (items) => listBranch(expectArray(items), orNull(write)),
  );
}

/** An array with one item for each of the shapes. */
export function tuple<Shapes extends ShapeLike[]>(
  ...items: Shapes
): Shape<{ [Index in keyof Shapes]: ValueOf<Shapes[Index]> }> {
  const shapes = items.map((item) => toShape('shape.tuple', item));
  const reads = shapes.map(({ read }) => read);
  const writes = shapes.map(({ write }) => orNull(write));
  return new Shape(
    (json) => tupleBranch(json, reads),
    (value) => tupleBranch(value, writes),
  );
}

/** A value that may be undefined. In JSON that is a missing key, or null. */
export function optional<Value>(value: ShapeLike<Value>): Shape<Value | undefined> {
  return optionalShape(toShape('shape.optional', value));
}

/** A value that may be null. */
export function nullable<Value>(value: ShapeLike<Value>): Shape<Value | null> {
  return nullableShape(toShape('shape.nullable', value));
}

/** The shape that `find` returns when it is first needed, so that a shape can contain itself. */
export function lazy<Value>(find: () => ShapeLike<Value>): Shape<Value> {
  assertFunction('shape.lazy', find);
  let found: Shape<Value> | undefined;
  const resolve = (): Shape<Value> => {
    found ??= toShape('shape.lazy', find());
    return found;
  };
  return new Shape(
    (json, settings) => resolve().read(json, settings),
    (value, settings) => resolve().write(value, settings),
  );
}

/** A value that stands in JSON as a value of the shape `form`. The hooks convert between the two. */
export function custom<Form, Value>(
  form: ShapeLike<Form>,
  hooks: { fromJSON(form: Form): Value; toJSON(value: Value): NoInfer<Form> },
): Shape<Value> {
  const { read, write, isOptional } = toShape('shape.custom', form);
  assertFunction('shape.custom, for fromJSON', hooks?.fromJSON);
  assertFunction('shape.custom, for toJSON', hooks.toJSON);
  return new Shape(
    (json) => handOn(json, read, (checked) => hooks.fromJSON(checked as Form)),
    (value, settings) => write(hooks.toJSON(value as Value), settings),
    isOptional,
  );
}
