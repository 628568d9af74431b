import { trimAsciiWhitespace } from '../../standard/ascii.ts';
import type { Element, Node } from '../../tree/types.ts';
import { get, has, htmlName, isBlank, keyword } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { startsWithAuto } from '../values/media.ts';
import { readSrcset } from '../values/srcset.ts';
import { quote } from '../words.ts';
import { byName } from './dispatch.ts';

/** Whether something other than `alt` names the image. */
export function hasOtherName(image: Element): boolean {
  return ['title', 'aria-label', 'aria-labelledby'].some((attribute) => get(image, attribute));
}

function isLazy(image: Element): boolean {
  return keyword(image, 'loading') === 'lazy';
}

function isContent(node: Node): boolean {
  return node.kind === 'element' || (node.kind === 'text' && !isBlank(node.data));
}

function coordsAdvice(shape: string, coords: string): string | false {
  const numbers = coords.split(',').map((part) => (/^-?\d+(?:\.\d+)?$/.test(part) ? Number(part) : Number.NaN));
  const [left, top, right, bottom] = numbers;
  if (numbers.includes(Number.NaN)) return 'numbers with commas and no spaces between them';
  if (shape === 'circle') return !(numbers.length === 3 && right >= 0) && 'x, y and a radius';
  if (shape === 'poly') return !(numbers.length >= 6 && numbers.length % 2 === 0) && 'three or more pairs of x and y';
  return !(numbers.length === 4 && left < right && top < bottom) && 'left, top, right and bottom, in that order';
}

/** Checks images: their alternative text, their sources and their maps. */
export function checkImages({ error }: CheckContext): Checker {
  /** The images that a caption describes. */
  const captioned = new Set<Node>();

  function checkSizes(element: Element, prefix: string, isLazy: boolean): void {
    const [srcset, sizes] = [`${prefix}srcset`, `${prefix}sizes`];
    const { hasWidths } = readSrcset(get(element, srcset) ?? '');
    if (hasWidths === true && !has(element, sizes) && !isLazy) {
      error('missing-attribute', `Add ${quote(sizes)}: the widths in ${quote(srcset)} need it.`, element, sizes);
    } else if (hasWidths === false && has(element, sizes)) {
      error('bad-srcset', `Give each image a width such as "640w", or remove ${quote(sizes)}.`, element, srcset);
    }
    const isAuto = startsWithAuto(get(element, sizes));
    if (htmlName(element) === 'img' && has(element, sizes) && !has(element, srcset) && !isAuto) {
      error('missing-attribute', 'Add "srcset" to this <img>, or remove "sizes", which needs it.', element, srcset);
    }
    if (isAuto && !isLazy) {
      error('bad-sizes', 'Write lengths in place of "auto", or give the <img> loading="lazy".', element, sizes);
    }
  }

  function checkPicture(picture: Element): void {
    const children = picture.children;
    const image = children.find((child) => htmlName(child) === 'img');
    const isImageLazy = image !== undefined && isLazy(image);
    let hasLaterChoice = false;
    for (const child of children.reverse()) {
      const name = htmlName(child);
      if (name === 'source') checkSizes(child, '', isImageLazy);
      const media = trimAsciiWhitespace(keyword(child, 'media') ?? '');
      if (name === 'source' && hasLaterChoice && !has(child, 'type') && (media === '' || media === 'all')) {
        const message = 'This <source> always wins over what follows. Add a "type", or a "media" that can fail.';
        error('missing-attribute', message, child, 'media');
      }
      hasLaterChoice ||= name === 'source' || (name === 'img' && has(child, 'srcset'));
    }
  }

  function noteFigure(figure: Element): void {
    const content = figure.childNodes.filter(isContent);
    const others = content.filter((node) => htmlName(node) !== 'figcaption');
    const caption = content.find((node) => htmlName(node) === 'figcaption');
    const isFilled = caption?.childNodes.some(isContent);
    if (isFilled && others.length === 1) captioned.add(others[0]);
  }

  /** Whether the image is all that a captioned figure holds, perhaps in a `picture` and a link. */
  function isCaptioned(image: Element): boolean {
    return [image, image.parent, image.parent?.parent].some((node) => node && captioned.has(node));
  }

  return {
    startElement: byName({
      figure: noteFigure,
      picture: checkPicture,
      link: (link) => checkSizes(link, 'image', false),
      img(image): void {
        checkSizes(image, '', isLazy(image));
        if (!has(image, 'alt') && !hasOtherName(image) && !isCaptioned(image)) {
          error(
            'missing-attribute',
            'Add "alt" to this <img>: what it shows, or nothing for a decoration.',
            image,
            'alt',
          );
        }
        if (has(image, 'controls') && !get(image, 'alt')) {
          error('attribute-conflict', 'Remove "controls", or describe the image in "alt".', image, 'controls');
        }
      },
      area(area): void {
        const [shape, coords] = [keyword(area, 'shape'), get(area, 'coords')];
        if (coords === null) {
          if (shape === null || shape === 'default') return;
          error('missing-attribute', 'Add "coords", to say where the shape is.', area, 'coords');
        } else if (shape === 'default') {
          error('attribute-conflict', 'Remove "coords": the default shape is the whole image.', area, 'coords');
        } else {
          const advice = coordsAdvice(shape ?? 'rect', coords);
          if (advice) error('bad-value', `In the "coords" of this shape, write ${advice}.`, area, 'coords');
        }
      },
    }),
  };
}
