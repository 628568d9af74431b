// Only type-checked. Each `@ts-expect-error` fails the check if its line compiles.
import type { Element } from '@coppice/core';
import { StringTable } from '@coppice/core/tables';
import {
  type Child,
  child,
  el,
  newXmlTree,
  pathData,
  svg,
  tags,
  toDom,
  toXml,
  toXmlAttributes,
  translate,
  url,
} from '@coppice/xml-builder';

const shown: boolean = Math.random() > 0.5;
const gradient = svg.linearGradient({ id: 'g', gradientUnits: 'userSpaceOnUse' }, svg.stop({ offset: '5%' }));

export const picture: Element = svg(
  { viewBox: [0, 0, 9, 9], 'aria-label': 'A picture', 'xmlns:ev': 'u', class: ['a', shown && 'b'] },
  svg.path({ d: pathData().moveTo(0, 0), fill: url(gradient), transform: [translate(1)], 'data-n': 1 }),
  svg.polygon({ points: [[1, 2]], opacity: shown && 0.5 }),
  svg.g(new Map([['id', 'a']]), 'text', [1, null]),
  svg.title('No attributes'),
);
export const live: globalThis.Element = toDom(picture);
export const found: Element | null = child(newXmlTree('a', [el('b')], toXmlAttributes({ c: 1 })), 'b');
el('a', new StringTable([['b', 'c']]), tags().d({ 'e:f': 1 }));

// @ts-expect-error: a circle has no width
svg.circle({ width: 1 });
// @ts-expect-error: no such keyword
svg.line({ 'stroke-linecap': 'rounded' });
// @ts-expect-error: no such element
svg.rectangle();
// @ts-expect-error: an object is no child
el('a', {}, { b: 1 });

const Label = ({ x, children }: { x: number; children: Child }) => <text x={x}>{children}</text>;
const Words = () => ['a', 'b'];

toXml(
  <>
    <dc:title xml:lang="en">{1}</dc:title>
    <svg.g id="a">
      <svg.rect x={1} />
      <Label x={1}>text</Label>
      <Words />
    </svg.g>
    <style anything="goes" />
    {/* @ts-expect-error: the component needs its x */}
    <Label>text</Label>
    {/* @ts-expect-error: a circle has no width */}
    <svg.circle width={1} />
  </>,
);
