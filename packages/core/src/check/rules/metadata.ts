import type { Element } from '../../tree/types.ts';
import { table } from '../facts/table.ts';
import { childText, get, has, htmlName, isBlank, keyword } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { refreshProblem, securityPolicyProblem } from '../values/pragmas.ts';
import { matching } from '../values/problem.ts';
import type { Syntax } from '../values/syntaxes.ts';
import { byName } from './dispatch.ts';
import { checkValue } from './values.ts';

/** The syntax of `content` for each `http-equiv`. */
const PRAGMAS = /* @__PURE__ */ table(
  {
    'content-security-policy': securityPolicyProblem,
    'content-type': /* @__PURE__ */ matching(
      /^text\/html;[\t\n\f\r ]*charset=utf-8$/i,
      'Write "text/html; charset=utf-8"',
    ),
    refresh: refreshProblem,
    'x-ua-compatible': /* @__PURE__ */ matching(/^ie=edge$/i, 'Write "IE=edge", or remove the element'),
  },
  (check): Syntax => ({ code: 'bad-value', check }),
);

/** Browsers look for the encoding in this many bytes. */
const PRESCAN_LENGTH = 1024;

/** Checks `title`, `base`, `meta` and the encoding. */
export function checkMetadata({ root, error, warning }: CheckContext): Checker {
  const seen = new Set<string>();
  let encodingDeclaration: Element | undefined;

  function once(element: Element, what: string): void {
    if (seen.has(what)) error('duplicate-element', `Remove this element: a document has only one ${what}.`, element);
    seen.add(what);
  }

  function checkMeta(meta: Element): void {
    const [name, pragma, content] = [keyword(meta, 'name'), keyword(meta, 'http-equiv'), get(meta, 'content')];
    if (has(meta, 'charset') || pragma === 'content-type') {
      once(meta, 'declaration of its encoding');
      encodingDeclaration ??= meta;
      if ((meta.location?.startTag.endOffset ?? 0) > PRESCAN_LENGTH) {
        error('bad-encoding', `Move the declaration of the encoding into the first ${PRESCAN_LENGTH} bytes.`, meta);
      }
    }
    if (name === 'description') once(meta, 'description');
    if (pragma !== null && content !== null) checkValue(error, meta, 'content', content, PRAGMAS.get(pragma));
    if (has(meta, 'media') && name !== 'theme-color') {
      error('attribute-conflict', 'Remove "media": only a <meta> named "theme-color" takes it.', meta, 'media');
    }
    if (name === 'viewport' && /user-scalable *= *(?:no|0)|maximum-scale *= *[01]\b/i.test(content ?? '')) {
      warning('zoom-disabled', 'Let readers zoom: remove "user-scalable" and "maximum-scale".', meta, 'content');
    }
    if (isInBody(meta) && !has(meta, 'itemprop') && !has(meta, 'property')) {
      error('element-not-allowed', 'Move this <meta> to the <head>, or give it "itemprop".', meta);
    }
  }

  function isInBody(element: Element): boolean {
    return seen.has('body') && htmlName(element.parent) !== 'head';
  }

  return {
    startElement: byName({
      html(html): void {
        if (has(html, 'lang') || has(html, 'xml:lang')) return;
        warning('missing-language', 'Add "lang" to <html>, to say what language the page is in.', html, 'lang');
      },
      title(title): void {
        once(title, '<title>');
        if (isBlank(childText(title))) error('missing-text', 'Put the title of the page in <title>.', title);
      },
      base(base): void {
        once(base, '<base>');
        if (seen.has('resource')) error('element-not-allowed', 'Move <base> before every <link> and <script>.', base);
      },
      meta: checkMeta,
      link: () => seen.add('resource'),
      script: () => seen.add('resource'),
      body: () => seen.add('body'),
    }),
    endElement(element: Element): void {
      if (htmlName(element) !== 'head' || seen.has('<title>')) return;
      error('missing-child', 'Add <title> to the <head>.', element);
    },
    endDocument(): void {
      if (root.kind !== 'document' || root.encoding === null) return;
      if (root.encoding !== 'utf-8') {
        const message = `The bytes were read as ${root.encoding}. Save the file as UTF-8, with <meta charset="utf-8">.`;
        error('bad-encoding', message, encodingDeclaration ?? root);
      } else if (encodingDeclaration === undefined) {
        warning('bad-encoding', 'Add <meta charset="utf-8">, unless the server or a byte-order mark says so.', root);
      }
    },
  };
}
