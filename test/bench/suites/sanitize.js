import { readPages } from '../../support/data.js';

const pages = () => readPages().map(({ html }) => html);

/** Paragraphs of the real pages, of the size of a comment. */
function comments() {
  const paragraphs = pages().flatMap((html) => html.match(/<p[ >].*?<\/p>/gs) ?? []);
  return paragraphs.filter(({ length }) => length >= 80 && length <= 1000);
}

// Every peer is given the tags and attributes of Coppice's default policy, so that all keep about the same.
async function allowed() {
  const { tags, attributes } = (await import('@coppice/core')).defaultPolicy;
  return { tags: [...tags], attributes: structuredClone(attributes) };
}

const SANITIZERS = {
  async Coppice() {
    return (await import('@coppice/core')).sanitize;
  },
  async 'Coppice, policy passed each time'() {
    const { sanitize } = await import('@coppice/core');
    const policy = await allowed();
    return (html) => sanitize(html, policy);
  },
  async 'sanitize-html'() {
    const { default: sanitizeHtml } = await import('sanitize-html');
    const { tags, attributes } = await allowed();
    const options = { allowedTags: tags, allowedAttributes: attributes };
    return (html) => sanitizeHtml(html, options);
  },
  async 'js-xss'() {
    const { FilterXSS } = (await import('xss')).default;
    const { tags, attributes } = await allowed();
    const whiteList = Object.fromEntries(tags.map((tag) => [tag, [...attributes['*'], ...(attributes[tag] ?? [])]]));
    const filter = new FilterXSS({ whiteList, stripIgnoreTag: true, stripIgnoreTagBody: ['script', 'style'] });
    return (html) => filter.process(html);
  },
  async 'DOMPurify on jsdom'() {
    const [{ default: createPurifier }, { JSDOM }] = await Promise.all([import('dompurify'), import('jsdom')]);
    const { tags, attributes } = await allowed();
    const purifier = createPurifier(new JSDOM('').window);
    purifier.setConfig({ ALLOWED_TAGS: tags, ALLOWED_ATTR: Object.values(attributes).flat(), ALLOW_DATA_ATTR: false });
    return (html) => purifier.sanitize(html);
  },
};

function benchmark(title, readInputs) {
  const contenders = Object.entries(SANITIZERS).map(([name, setUp]) => [
    name,
    async () => {
      const clean = await setUp();
      const inputs = readInputs();
      // Counting bytes flattens a string that is still a chain of pieces, as sending it would.
      return () => inputs.reduce((bytes, html) => bytes + Buffer.byteLength(clean(html)), 0);
    },
  ]);
  return { title, contenders: Object.fromEntries(contenders) };
}

export default [benchmark('Sanitize whole pages', pages), benchmark('Sanitize comment-sized input', comments)];
