import { createMarkdownCleaner, type MarkdownSanitizeOptions } from './markdown-options.ts';

export type { MarkdownSanitizeOptions };

/** Makes a marked extension that sanitizes all that is rendered: `marked.use(sanitizeExtension(options))`. */
export function sanitizeExtension(options?: MarkdownSanitizeOptions): { hooks: { postprocess(html: string): string } } {
  return { hooks: { postprocess: createMarkdownCleaner('sanitizeExtension', options) } };
}
