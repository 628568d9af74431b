import { invalidArgument } from '../options.ts';
import { createMarkdownCleaner, type MarkdownSanitizeOptions } from './markdown-options.ts';

export type { MarkdownSanitizeOptions };

type Render = (...parameters: never[]) => string;

/** The part of a markdown-it instance that the plugin needs. */
interface MarkdownIt {
  render: Render;
  renderInline: Render;
  renderer: { render: Render };
}

/** A markdown-it plugin that sanitizes all that the instance renders: `md.use(sanitizePlugin, options)`. */
export function sanitizePlugin(md: MarkdownIt, options?: MarkdownSanitizeOptions): void {
  if (typeof md?.renderer?.render !== 'function') {
    throw invalidArgument('sanitizePlugin', 'a markdown-it instance, as md.use(sanitizePlugin, options) gives', md);
  }
  const clean = createMarkdownCleaner('sanitizePlugin', options);
  // Other plugins render pieces along the way, in which a tag may open that closes later. Only the whole is cleaned.
  let depth = 0;
  const wrap = (render: Render): Render =>
    function (this: unknown, ...parameters) {
      let html: string;
      depth++;
      try {
        html = render.apply(this, parameters);
      } finally {
        depth--;
      }
      return depth === 0 ? clean(html) : html;
    };
  md.render = wrap(md.render);
  md.renderInline = wrap(md.renderInline);
  md.renderer.render = wrap(md.renderer.render);
}
