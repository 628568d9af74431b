import { checkOptions } from '../../options.ts';
import { invalidResult, isStringRecord } from '../../transform/arguments.ts';
import { attributesOf, replaceAttributes } from '../../transform/element-attributes.ts';
import { linkifyHtml } from '../../transform/links/html.ts';
import type { LinkHook } from '../../transform/links/linkify.ts';
import { LINKIFY_RULES, type LinkifyOptions } from '../../transform/links/options.ts';
import { FUNCTION_LIST } from './options.ts';

/** Gets a link's attributes, with its text as `_text`, and returns those to use, or null for no link. */
export type LinkCallback = (attributes: Record<string, string>, isNew: boolean) => Record<string, string> | null;

/** The options of Coppice's own `linkify`, and Bleach's. */
export interface BleachLinkifyOptions extends LinkifyOptions {
  /** Bleach's name for `email`. */
  parseEmail?: boolean;
  /** Run in order on each new and existing link. As in Bleach, giving them turns the default `nofollow` off. */
  callbacks?: readonly LinkCallback[];
}

function toHook(callbacks: readonly LinkCallback[]): LinkHook {
  return (link, isNew) => {
    const text = link.textContent;
    let attributes: Record<string, string> | null = { ...attributesOf(link), _text: text };
    for (const callback of callbacks) {
      attributes = callback(attributes, isNew);
      if (attributes === null) return false;
      if (!isStringRecord(attributes)) throw invalidResult('linkify', 'an object of strings, or null', attributes);
    }
    const { _text = text, ...others } = attributes;
    replaceAttributes(link, others);
    if (_text !== text) link.textContent = _text;
    return true;
  };
}

/** Turns the URLs in the text of HTML into links. Like Bleach's, it does not sanitize. */
export function linkify(html: string, options: BleachLinkifyOptions = {}): string {
  checkOptions('linkify', options, { ...LINKIFY_RULES, parseEmail: 'boolean', callbacks: FUNCTION_LIST });
  const { parseEmail, callbacks, email = parseEmail, nofollow = callbacks === undefined, ...others } = options;
  return linkifyHtml(html, { ...others, email, nofollow }, callbacks && toHook(callbacks));
}
