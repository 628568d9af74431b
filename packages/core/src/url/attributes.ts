/** How an attribute holds URLs: as its whole value, as words, or as the candidates of a `srcset`. */
export type UrlSyntax = 'url' | 'list' | 'srcset';

/** How an attribute of this lowercase name holds URLs on any element, obsolete ones included. Null if it holds none. */
export function urlSyntax(attribute: string): UrlSyntax | null {
  if (/^(?:image)?srcset$/.test(attribute)) return 'srcset';
  if (/^(?:archive|attributionsrc|ping)$/.test(attribute)) return 'list';
  const single =
    /^(?:(?:.*:)?href|(?:dyn|low)?src|(?:form)?action|(?:code|xml:)base|background|cite|classid|data|icon|longdesc|manifest|poster|profile|usemap)$/;
  return single.test(attribute) ? 'url' : null;
}
