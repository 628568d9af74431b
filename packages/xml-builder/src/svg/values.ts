import { isIterable } from '../attributes.ts';
import { reject } from '../errors.ts';

/** A point, as a pair or as an object. */
export type Point = readonly number[] | { readonly x: number; readonly y: number };

/** Joins numbers for the helper called `caller`. Anything but a finite number is an error. */
export function joinNumbers(caller: string, numbers: readonly unknown[], separator = ' '): string {
  for (const value of numbers) if (!Number.isFinite(value)) reject(caller, 'a finite number', value);
  return numbers.join(separator);
}

/** The `points` of a polygon or polyline. */
export function points(list: Iterable<Point>): string {
  if (!isIterable(list)) reject('points', 'a list of points', list);
  return Array.from(list, (point) => {
    const pair = Array.isArray(point) ? point : [Object(point).x, Object(point).y];
    if (Object(point) !== point || pair.length !== 2) reject('points', '[x, y] or { x, y }', point);
    return joinNumbers('points', pair, ',');
  }).join(' ');
}

/** A `viewBox`. With two numbers, it starts at the origin. */
export function viewBox(width: number, height: number): string;
export function viewBox(x: number, y: number, width: number, height: number): string;
export function viewBox(...numbers: number[]): string {
  const [x, y, width, height] = numbers.length === 2 ? [0, 0, ...numbers] : numbers;
  if (width < 0 || height < 0) reject('viewBox', 'a size that is not negative', Math.min(width, height));
  return joinNumbers('viewBox', [x, y, width, height]);
}

function transform(name: string, numbers: readonly unknown[]): string {
  return `${name}(${joinNumbers(name, numbers)})`;
}

/** A transform that moves. To combine transforms, put them in an array. */
export function translate(x: number, y = 0): string {
  return transform('translate', [x, y]);
}

/** A transform that turns clockwise, around the origin or a given centre. */
export function rotate(degrees: number, ...centre: [] | [x: number, y: number]): string {
  return transform('rotate', centre.length === 0 ? [degrees] : [degrees, centre[0], centre[1]]);
}

/** A transform that scales, by one factor or by one for each axis. */
export function scale(x: number, y = x): string {
  return transform('scale', x === y ? [x] : [x, y]);
}

/** A transform that slants along the x axis. */
export function skewX(degrees: number): string {
  return transform('skewX', [degrees]);
}

/** A transform that slants along the y axis. */
export function skewY(degrees: number): string {
  return transform('skewY', [degrees]);
}

/** A transform that takes (x, y) to (ax + cy + e, bx + dy + f). */
export function matrix(a: number, b: number, c: number, d: number, e: number, f: number): string {
  return transform('matrix', [a, b, c, d, e, f]);
}

function unit(caller: string, suffix = caller): (value: number) => string {
  return (value) => joinNumbers(caller, [value]) + suffix;
}

/** A length in pixels. */
export const px: (value: number) => string = /* @__PURE__ */ unit('px');
/** A length in multiples of the font size. */
export const em: (value: number) => string = /* @__PURE__ */ unit('em');
/** A length in points, of which an inch has 72. */
export const pt: (value: number) => string = /* @__PURE__ */ unit('pt');
/** A length in millimetres. */
export const mm: (value: number) => string = /* @__PURE__ */ unit('mm');
/** A length in centimetres. */
export const cm: (value: number) => string = /* @__PURE__ */ unit('cm');
/** A length in inches. */
export const inches: (value: number) => string = /* @__PURE__ */ unit('inches', 'in');
/** A percentage: `percent(50)` is `50%`. */
export const percent: (value: number) => string = /* @__PURE__ */ unit('percent', '%');
