// Runs in the browser. The harness serves it with its front page, after `dumpDom`.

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
    // `dumpDom` knows nodes by the classes of the window that it is made in.
    const built = roots.map(new view.Function(`return ${globalThis.dumpDom}`)());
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
  if (isDocument) return [globalThis.dumpDom(inert)];
  const template = document.createElement('template');
  const inQuirks = new DOMParser().parseFromString('<div>', 'text/html').body.firstChild;
  template.innerHTML = html;
  inQuirks.innerHTML = html;
  return [inert.body.firstChild, template.content, inQuirks].map(globalThis.dumpDom);
};
