// A page of text boxes, wrapped and laid out in columns. Run `node text-boxes.js > text-boxes.svg`, or import `textBoxes`.
import { svg, toSvgFile, translate, url, viewBox } from '@coppice/xml-builder';

const WIDTH = 840;
const MARGIN = 36;
const HEADER = 92;
const COLUMNS = 3;
const GAP = 18;
const PADDING = 18;
const FONT_SIZE = 13;
const LINE_HEIGHT = 20;
const BOX_WIDTH = (WIDTH - 2 * MARGIN - (COLUMNS - 1) * GAP) / COLUMNS;
const COLOURS = ['#2f7d5b', '#c4701a', '#3d6fa8', '#96508f'];

/** SVG does not wrap text. In a monospaced font a character is about 0.6 em wide, so lines are measured by counting. */
const LINE_LENGTH = Math.floor((BOX_WIDTH - 2 * PADDING) / (FONT_SIZE * 0.61));

function wrap(text) {
  const lines = [];
  for (const word of text.match(new RegExp(`\\S{1,${LINE_LENGTH}}`, 'gu')) ?? []) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && joined.length <= LINE_LENGTH) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

/** Gives each box its lines and its place, at the foot of the shortest column. */
function layOut(boxes) {
  const bottoms = Array(COLUMNS).fill(HEADER);
  const placed = boxes.map(({ heading, text }) => {
    const lines = wrap(text);
    const column = bottoms.indexOf(Math.min(...bottoms));
    const height = 2 * PADDING + 28 + lines.length * LINE_HEIGHT;
    const y = bottoms[column];
    bottoms[column] += height + GAP;
    return { heading, lines, x: MARGIN + column * (BOX_WIDTH + GAP), y, height };
  });
  return { placed, pageHeight: Math.max(...bottoms) - GAP + MARGIN };
}

/** Draws `{ heading, text }` boxes under a title. */
export function textBoxes({ title, boxes }) {
  const { placed, pageHeight } = layOut(boxes);
  const shadow = svg.filter(
    { id: 'shadow' },
    svg.feDropShadow({ dx: 0, dy: 2, stdDeviation: 3, 'flood-opacity': 0.12 }),
  );

  const drawBox = ({ heading, lines, x, y, height }, index) => {
    const colour = COLOURS[index % COLOURS.length];
    const outline = { width: BOX_WIDTH, height, rx: 8 };
    const clip = svg.clipPath({ id: `box-${index}` }, svg.rect(outline));
    return svg.g(
      { class: 'box', transform: translate(x, y) },
      clip,
      svg.rect({ ...outline, fill: 'white', filter: url(shadow) }),
      svg.rect({ width: BOX_WIDTH, height: 5, fill: colour, 'clip-path': url(clip) }),
      svg.text({ x: PADDING, y: PADDING + 17, 'font-size': 16, 'font-weight': 700, fill: colour }, heading),
      svg.text(
        { y: PADDING + 24, 'font-family': 'monospace', 'font-size': FONT_SIZE, fill: '#33413a' },
        lines.map((line) => svg.tspan({ x: PADDING, dy: LINE_HEIGHT }, line)),
      ),
    );
  };

  return svg(
    { width: WIDTH, height: pageHeight, viewBox: viewBox(WIDTH, pageHeight), 'font-family': 'sans-serif' },
    svg.title(title),
    svg.defs(shadow),
    svg.rect({ width: WIDTH, height: pageHeight, rx: 12, fill: '#f4f2ea' }),
    svg.text({ x: MARGIN, y: 60, 'font-size': 26, 'font-weight': 700, fill: '#1d2b24' }, title),
    placed.map(drawBox),
  );
}

export const sample = {
  title: 'Words from the wood',
  boxes: [
    {
      heading: 'Coppice',
      text: 'A wood whose trees are cut to the ground every few years. They do not die of it, but send up a crop of straight new stems.',
    },
    { heading: 'Stool', text: 'The living stump from which the new stems grow.' },
    { heading: 'Coupe', text: 'The part of a wood that is cut in one winter, while the other parts grow on.' },
    {
      heading: 'Standard',
      text: 'A tree left to reach its full height among the stools, to be felled for timber a lifetime later.',
    },
    { heading: 'Pollard', text: 'A tree cut above the reach of cattle & deer, so that they cannot eat its shoots.' },
    { heading: 'Layering', text: 'Pegging a stem to the ground until it takes root and fills a gap.' },
  ],
};

if (import.meta.filename && import.meta.filename === process.argv[1])
  process.stdout.write(toSvgFile(textBoxes(sample), { pretty: true }));
