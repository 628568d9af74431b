export { type Json, JsonError } from './convert.ts';
export { type FromJsonOptions, fromJson, type ToJsonOptions, toJson } from './json.ts';
export type { Shape, ValueOf } from './shape.ts';
export * as shape from './shapes.ts';
