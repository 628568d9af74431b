import { CoppiceError } from '@coppice/core';
import { checkOptions } from '../errors.ts';
import { joinNumbers } from './values.ts';

/** Which of the arcs between two points is meant. */
export interface ArcOptions {
  /** How far the ellipse is turned, in degrees. */
  readonly rotation?: number;
  /** Takes the long way round. */
  readonly largeArc?: boolean;
  /** Goes clockwise. */
  readonly sweep?: boolean;
}

function arcFlags(caller: string, options: ArcOptions = {}): number[] {
  checkOptions(caller, options, { rotation: 'number', largeArc: 'boolean', sweep: 'boolean' });
  return [options.rotation ?? 0, options.largeArc ? 1 : 0, options.sweep ? 1 : 0];
}

/**
 * The `d` of a path. Each method adds a command and returns the same object.
 * Those that end in `To` take coordinates, and those that end in `By` take offsets from the current point.
 * https://www.w3.org/TR/SVG2/paths.html#PathData
 */
export class PathData {
  #text = '';

  #add(caller: string, command: string, ...numbers: number[]): this {
    if (this.#text === '' && command.toUpperCase() !== 'M') {
      throw new CoppiceError('invalid-path', `${caller}: a path must start with moveTo or moveBy.`);
    }
    this.#text += `${this.#text && ' '}${command}${joinNumbers(caller, numbers)}`;
    return this;
  }

  moveTo(x: number, y: number): this {
    return this.#add('moveTo', 'M', x, y);
  }

  moveBy(x: number, y: number): this {
    return this.#add('moveBy', 'm', x, y);
  }

  lineTo(x: number, y: number): this {
    return this.#add('lineTo', 'L', x, y);
  }

  lineBy(x: number, y: number): this {
    return this.#add('lineBy', 'l', x, y);
  }

  horizontalTo(x: number): this {
    return this.#add('horizontalTo', 'H', x);
  }

  horizontalBy(x: number): this {
    return this.#add('horizontalBy', 'h', x);
  }

  verticalTo(y: number): this {
    return this.#add('verticalTo', 'V', y);
  }

  verticalBy(y: number): this {
    return this.#add('verticalBy', 'v', y);
  }

  /** A cubic curve, with its two control points first. */
  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    return this.#add('curveTo', 'C', x1, y1, x2, y2, x, y);
  }

  curveBy(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    return this.#add('curveBy', 'c', x1, y1, x2, y2, x, y);
  }

  /** A cubic curve whose first control point mirrors the last one of the curve before. */
  smoothCurveTo(x2: number, y2: number, x: number, y: number): this {
    return this.#add('smoothCurveTo', 'S', x2, y2, x, y);
  }

  smoothCurveBy(x2: number, y2: number, x: number, y: number): this {
    return this.#add('smoothCurveBy', 's', x2, y2, x, y);
  }

  /** A quadratic curve, with its control point first. */
  quadraticTo(x1: number, y1: number, x: number, y: number): this {
    return this.#add('quadraticTo', 'Q', x1, y1, x, y);
  }

  quadraticBy(x1: number, y1: number, x: number, y: number): this {
    return this.#add('quadraticBy', 'q', x1, y1, x, y);
  }

  /** A quadratic curve whose control point mirrors that of the curve before. */
  smoothQuadraticTo(x: number, y: number): this {
    return this.#add('smoothQuadraticTo', 'T', x, y);
  }

  smoothQuadraticBy(x: number, y: number): this {
    return this.#add('smoothQuadraticBy', 't', x, y);
  }

  /** A part of an ellipse with the radii `rx` and `ry`. */
  arcTo(rx: number, ry: number, x: number, y: number, options?: ArcOptions): this {
    return this.#add('arcTo', 'A', rx, ry, ...arcFlags('arcTo', options), x, y);
  }

  arcBy(rx: number, ry: number, x: number, y: number, options?: ArcOptions): this {
    return this.#add('arcBy', 'a', rx, ry, ...arcFlags('arcBy', options), x, y);
  }

  /** A line back to the last move. */
  close(): this {
    return this.#add('close', 'Z');
  }

  toString(): string {
    return this.#text;
  }
}

/** Starts the `d` of a path: `pathData().moveTo(0, 0).lineTo(5, 5).close()`. */
export function pathData(): PathData {
  return new PathData();
}
