// A bar chart. Run `node bar-chart.js > bar-chart.svg`, or import `barChart`.
import { pathData, percent, svg, toSvgFile, translate, url, viewBox } from '@coppice/xml-builder';

const WIDTH = 720;
const HEIGHT = 420;
const PLOT = { x: 68, y: 104, width: 616, height: 264 };

/** The smallest of 1, 2, 5, 10, 20… that divides the range into five steps or fewer. */
function tickStep(largest) {
  const magnitude = 10 ** Math.floor(Math.log10(largest / 5));
  return [1, 2, 5, 10].map((factor) => factor * magnitude).find((step) => largest / step <= 5);
}

/** The outline of a bar that stands on y = 0, with rounded top corners. */
function barOutline(width, height) {
  const radius = Math.min(6, height, width / 2);
  return pathData()
    .moveTo(-width / 2, 0)
    .verticalBy(radius - height)
    .arcBy(radius, radius, radius, -radius, { sweep: true })
    .horizontalBy(width - 2 * radius)
    .arcBy(radius, radius, radius, radius, { sweep: true })
    .verticalTo(0)
    .close();
}

function gradient(id, top, bottom) {
  return svg.linearGradient(
    { id, x2: 0, y2: 1 },
    svg.stop({ offset: percent(0), 'stop-color': top }),
    svg.stop({ offset: percent(100), 'stop-color': bottom }),
  );
}

/** Draws `[label, value]` pairs whose values are not negative, and marks the largest. */
export function barChart({ title, subtitle, rows }) {
  const largest = Math.max(...rows.map(([, value]) => value));
  const step = tickStep(largest || 1);
  const ticks = Array.from({ length: Math.ceil((largest || 1) / step) + 1 }, (_, index) => index * step);
  const heightOf = (value) => Math.round((value / ticks.at(-1)) * PLOT.height);
  const slot = PLOT.width / rows.length;
  const plain = gradient('plain', '#5fb58a', '#2f7d5b');
  const marked = gradient('marked', '#f4b860', '#dd8427');

  const gridLine = (tick) =>
    svg.g(
      { transform: translate(0, -heightOf(tick)) },
      svg.line({ x2: PLOT.width, stroke: tick === 0 ? '#8b978f' : '#e3e7e1', 'shape-rendering': 'crispEdges' }),
      svg.text({ x: -10, 'text-anchor': 'end', 'dominant-baseline': 'central' }, tick.toLocaleString('en')),
    );
  const bar = ([label, value], index) =>
    svg.g(
      { transform: translate(Math.round((index + 0.5) * slot)), 'text-anchor': 'middle' },
      svg.path(
        {
          class: 'bar',
          d: barOutline(Math.round(slot * 0.62), heightOf(value)),
          fill: url(value === largest ? marked : plain),
        },
        svg.title(`${label}: ${value}`),
      ),
      svg.text({ y: -heightOf(value) - 8, fill: '#1d2b24', 'font-weight': 600 }, value),
      svg.text({ y: 22 }, label),
    );

  return svg(
    { width: WIDTH, height: HEIGHT, viewBox: viewBox(WIDTH, HEIGHT), role: 'img', 'font-family': 'sans-serif' },
    svg.title(title),
    svg.defs(plain, marked),
    svg.rect({ width: WIDTH, height: HEIGHT, rx: 12, fill: '#fbfaf6' }),
    svg.text({ x: 36, y: 48, 'font-size': 22, 'font-weight': 700, fill: '#1d2b24' }, title),
    svg.text({ x: 36, y: 72, 'font-size': 14, fill: '#5c6b62' }, subtitle),
    svg.g(
      { transform: translate(PLOT.x, PLOT.y + PLOT.height), 'font-size': 13, fill: '#5c6b62' },
      ticks.map(gridLine),
      rows.map(bar),
    ),
  );
}

export const sample = {
  title: 'Poles cut & bundled',
  subtitle: 'By species, in an imaginary wood',
  rows: [
    ['Hazel', 340],
    ['Chestnut', 465],
    ['Ash', 210],
    ['Willow', 385],
    ['Hornbeam', 150],
    ['Alder', 95],
    ['Oak', 60],
  ],
};

if (import.meta.filename && import.meta.filename === process.argv[1])
  process.stdout.write(toSvgFile(barChart(sample), { pretty: true }));
