// Runs in the browser. The harness serves it with its front page.

/** Writes the content of a DOM node as `toTestFormat` does. */
function dump(parent, indent = '| ', lines = []) {
  const prefixes = { 'http://www.w3.org/2000/svg': 'svg ', 'http://www.w3.org/1998/Math/MathML': 'math ' };
  // Named controls can hide a form's own properties.
  const get = (type, name, node) => Reflect.get(type.prototype, name, node);
  for (const node of get(Node, 'childNodes', parent)) {
    const type = get(Node, 'nodeType', node);
    if (type === Node.TEXT_NODE) lines.push(`${indent}"${node.data}"`);
    else if (type === Node.COMMENT_NODE) lines.push(`${indent}<!-- ${node.data} -->`);
    else if (type === Node.DOCUMENT_TYPE_NODE) lines.push(`${indent}<!DOCTYPE ${node.name}>`);
    else if (type !== Node.ELEMENT_NODE) lines.push(`${indent}<?${node.nodeName}?>`);
    else {
      lines.push(`${indent}<${prefixes[node.namespaceURI] ?? ''}${node.localName}>`);
      const attributes = [...get(Element, 'attributes', node)]
        .map(({ name, value, namespaceURI }) => [namespaceURI ? name.replace(':', ' ') : name, value])
        .sort(([first], [second]) => (first < second ? -1 : 1));
      for (const [name, value] of attributes) lines.push(`${indent}  ${name}="${value}"`);
      const isTemplate = node.localName === 'template' && node.content;
      if (isTemplate) lines.push(`${indent}  content`);
      dump(isTemplate ? node.content : node, indent + (isTemplate ? '    ' : '  '), lines);
    }
  }
  return lines;
}

/** Does to every element what a visitor might, but follows only the links and forms that would run script. */
function provoke(view) {
  const stayUnlessScript = (event, url) => {
    if (URL.parse(url ?? '', view.location.href)?.protocol !== 'javascript:') event.preventDefault();
  };
  view.addEventListener('click', (event) => {
    const link = event.target.closest('[*|href]');
    if (link) stayUnlessScript(event, link.getAttribute('href') ?? link.getAttribute('xlink:href'));
  });
  view.addEventListener('submit', (event) => {
    stayUnlessScript(event, event.submitter?.getAttribute('formaction') ?? event.target.getAttribute('action'));
  });
  for (const element of view.document.querySelectorAll('*')) {
    for (const type of ['mouseover', 'focus', 'click']) {
      element.dispatchEvent(new view.MouseEvent(type, { bubbles: type === 'click', cancelable: true }));
    }
  }
}

const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));

async function load(url) {
  const frame = document.createElement('iframe');
  frame.src = url;
  await Promise.race([
    new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve)),
    pause(20_000),
  ]);
  return frame;
}

const executed = new Set();
globalThis.ran = (index) => void executed.add(index);

/** Shows pages, each in a frame. Returns the trees that the browser built, and the cases whose script ran. */
globalThis.show = async (pages, settleTime) => {
  executed.clear();
  const frames = await Promise.all(pages.map(({ url }) => load(url)));
  const trees = pages.flatMap(({ isDocument, inserted }, index) => {
    const view = frames[index].contentWindow;
    const { document: page } = view;
    for (const html of inserted ?? []) page.body.appendChild(page.createElement('div')).innerHTML = html;
    const roots = isDocument ? [page] : [...(page.body?.children ?? [])];
    const built = roots.map((root) => dump(root).join('\n'));
    // Styles, and the images in them, load only for what is laid out.
    page.documentElement?.getBoundingClientRect();
    provoke(view);
    return built;
  });
  await pause(settleTime);
  await fetch('/flush');
  for (const frame of frames) frame.remove();
  return { trees, executed: [...executed] };
};

/** Parses markup without showing it: within a page, in a template, and in quirks mode. */
globalThis.readBack = (html, isDocument) => {
  const inert = new DOMParser().parseFromString(
    isDocument ? html : `<!DOCTYPE html><body><div>${html}</div>`,
    'text/html',
  );
  if (isDocument) return [dump(inert).join('\n')];
  const template = document.createElement('template');
  const inQuirks = new DOMParser().parseFromString('<div>', 'text/html').body.firstChild;
  template.innerHTML = html;
  inQuirks.innerHTML = html;
  return [inert.body.firstChild, template.content, inQuirks].map((root) => dump(root).join('\n'));
};
