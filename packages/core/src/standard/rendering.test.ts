import { expect, it } from 'vitest';
import { inlineStyle } from './rendering.ts';

it.each([
  ['DISPLAY : None', 'none'],
  ['display: none; display: block', 'block'],
  ['display: none !important; display: block', 'none'],
  ['--display: none; content: display', null],
])('reads the display of the style %j', (style, expected) => {
  expect(inlineStyle(['style', style], 'display')).toBe(expected);
});
