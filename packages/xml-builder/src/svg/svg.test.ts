import { SVG_NAMESPACE } from '@coppice/core';
import { expect, test } from 'vitest';
import * as builder from '../index.ts';

const { el, href, parseXml, pathData, points, rotate, svg, toDataUrl, toSvgFile, toXml, translate, url, viewBox } =
  builder;
const XMLNS = `xmlns="${SVG_NAMESPACE}"`;

test('the root declares its namespace, once', () => {
  expect(toXml(svg({ width: 1 }, svg.g(svg.feGaussianBlur(), el('rect')), svg.svg()))).toBe(
    `<svg ${XMLNS} width="1"><g><feGaussianBlur/><rect/></g><svg/></svg>`,
  );
  expect(toXml(svg({ xmlns: SVG_NAMESPACE }))).toBe(`<svg ${XMLNS}/>`);
});

test('path data has every command, absolute and relative', () => {
  const draw = (way) =>
    pathData()
      [`move${way}`](1, 2)
      [`line${way}`](3, -4)
      [`horizontal${way}`](5)
      [`vertical${way}`](0.5)
      [`curve${way}`](1, 2, 3, 4, 5, 6)
      [`smoothCurve${way}`](1, 2, 3, 4)
      [`quadratic${way}`](1, 2, 3, 4)
      [`smoothQuadratic${way}`](1, 2)
      [`arc${way}`](1, 2, 3, 4, { rotation: 30, sweep: true });
  const expected = 'M1 2 L3 -4 H5 V0.5 C1 2 3 4 5 6 S1 2 3 4 Q1 2 3 4 T1 2 A1 2 30 0 1 3 4';
  expect(svg.path({ d: draw('To').close() }).getAttribute('d')).toBe(`${expected} Z`);
  expect(String(draw('By'))).toBe(expected.toLowerCase());
  expect(() => pathData().lineTo(1, 1)).toThrow('must start with moveTo');
  expect(() => pathData().moveTo(0, 0).arcTo(1, 1, 1, 1, { large: true })).toThrow('unknown option "large"');
});

test('the helpers spell points, transforms, view boxes and lengths', () => {
  expect(points([[1, 2], { x: 3, y: 4 }])).toBe('1,2 3,4');
  expect([viewBox(3, 4), viewBox(-1, -2, 3, 4)]).toEqual(['0 0 3 4', '-1 -2 3 4']);
  const { scale, skewX, skewY, matrix } = builder;
  const transform = [
    translate(1),
    rotate(9),
    rotate(9, 1, 2),
    scale(2),
    scale(2, 3),
    skewX(4),
    skewY(5),
    matrix(1, 2, 3, 4, 5, 6),
  ];
  expect(svg.g({ transform }).getAttribute('transform')).toBe(
    'translate(1 0) rotate(9) rotate(9 1 2) scale(2) scale(2 3) skewX(4) skewY(5) matrix(1 2 3 4 5 6)',
  );
  const { px, em, pt, mm, cm, inches, percent } = builder;
  expect([px, em, pt, mm, cm, inches, percent].map((unit) => unit(2)).join(' ')).toBe('2px 2em 2pt 2mm 2cm 2in 2%');
});

test.each([
  [() => svg.circle({ cx: Number.NaN }), '<circle cx>'],
  [() => svg.polygon({ points: [[1, Number.NaN]] }), '<polygon points>'],
  [() => svg.path({ d: `M${Number.NaN} 0` }), '<path d>'],
  [() => svg.g({ transform: `scale(${1 / 0})` }), '<g transform>'],
  [() => svg.rect({ width: `${undefined}px` }), '<rect width>'],
  [() => pathData().moveTo(0, Number.NaN), 'moveTo'],
  [() => pathData().moveTo(0), 'moveTo'],
  [() => points([[1]]), 'points'],
  [() => points([{ x: 1 }]), 'points'],
  [() => translate(Number.NaN), 'translate'],
  [() => rotate(1, 2), 'rotate'],
  [() => viewBox(1, 2, 3), 'viewBox'],
  [() => viewBox(-1, 2), 'viewBox'],
  [() => builder.mm(Number.NaN), 'mm'],
])('a coordinate that is no number is an error: %#', (build, place) => {
  expect(build).toThrow(`${place}: expected`);
});

test('NaN is allowed where it is a word', () => {
  expect(svg.text({ id: 'NaN', 'aria-label': 'Infinity' }, 'NaN').textContent).toBe('NaN');
});

test('references take an element or an id', () => {
  expect([url(svg.marker({ id: 'm' })), url('#m'), href('m'), url('a (b)')]).toEqual([
    'url(#m)',
    'url(#m)',
    '#m',
    'url(#a%20%28b%29)',
  ]);
  expect(() => url(svg.clipPath())).toThrow('needs an id');
});

test('a file has a declaration and the namespace, whatever built it', () => {
  const plain = el('svg', el('g'));
  expect(toSvgFile(plain, { pretty: true })).toBe(
    `<?xml version="1.0" encoding="UTF-8"?>\n<svg ${XMLNS}>\n  <g/>\n</svg>\n`,
  );
  expect(plain.namespace).toBeNull();
  expect(toSvgFile(parseXml('<!--c--><svg/>'), { declaration: false })).toBe(`<!--c--><svg ${XMLNS}/>\n`);
  expect(() => toSvgFile(svg.g())).toThrow('expected an <svg> element, but got <g>');
});

test('a data URL holds nothing that CSS or HTML would misread', () => {
  const picture = svg(svg.text({ fill: '#f00' }, `100% (é) 'x'`));
  const [, data] = toDataUrl(picture).split('data:image/svg+xml,');
  expect(data).toMatch(/^[\w%.-]+$/);
  expect(decodeURIComponent(data)).toBe(toXml(picture));
});
