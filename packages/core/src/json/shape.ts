import type { Step } from './convert.ts';

/** Says how values of one type are read from JSON and written to it. Make one with `shape`. */
export class Shape<Value> {
  /** Only for the type checker. */
  declare readonly type: Value;
  /** @internal */
  readonly read: Step;
  /** @internal */
  readonly write: Step;
  /** @internal As a property, it may be missing. */
  readonly isOptional: boolean;

  /** @internal */
  constructor(read: Step, write: Step, isOptional = false) {
    this.read = read;
    this.write = write;
    this.isOptional = isOptional;
  }
}

/** A class that reads its own form. It writes that form with a `toJSON` method. */
export interface JsonClass<Value> {
  fromJSON(json: never): Value;
}

/** A shape, or a class that reads its own form. */
export type ShapeLike<Value = unknown> = Shape<Value> | JsonClass<Value>;

/** The type of the values of a shape. */
export type ValueOf<Like> = Like extends ShapeLike<infer Value> ? Value : never;

/** Whether a value is a shape, or a class that can stand for one. */
export function isShapeLike(like: unknown): like is ShapeLike {
  return like instanceof Shape || typeof (like as JsonClass<unknown> | null)?.fromJSON === 'function';
}
