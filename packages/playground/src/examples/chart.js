import { svg, translate } from '@coppice/xml-builder';

const years = { Willow: 3, Hazel: 7, Birch: 12, Chestnut: 15, Ash: 20, Oak: 25 };

function bar([tree, count], row) {
  const width = count * 13;
  const fill = `hsl(152 55% ${66 - count * 1.6}%)`;
  return svg.g(
    { transform: translate(104, 72 + row * 34) },
    svg.text({ x: -12, y: 17, 'text-anchor': 'end' }, tree),
    svg.rect({ width, height: 24, rx: 4, fill }),
    svg.text({ x: width + 8, y: 17, 'font-weight': 600 }, count),
  );
}

const heading = { x: 28, y: 44, 'font-size': 18, 'font-weight': 700 };

// The default export is the picture.
export default svg(
  { viewBox: [0, 0, 480, 296], 'font-family': 'sans-serif', 'font-size': 13 },
  svg.rect({ width: 480, height: 296, rx: 12, fill: '#f1f6ee' }),
  svg.text(heading, 'Years between cuts'),
  Object.entries(years).map(bar),
);
