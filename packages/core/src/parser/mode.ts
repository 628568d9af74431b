/**
 * The insertion modes. "In table text" is not among them, since a run of text always comes as one token.
 * https://html.spec.whatwg.org/multipage/parsing.html#the-insertion-mode
 */
export const enum Mode {
  InBody,
  Text,
  Initial,
  BeforeHtml,
  BeforeHead,
  InHead,
  InHeadNoscript,
  AfterHead,
  InTable,
  InCaption,
  InColumnGroup,
  InTableBody,
  InRow,
  InCell,
  InTemplate,
  AfterBody,
  AfterAfterBody,
  InFrameset,
  AfterFrameset,
  AfterAfterFrameset,
}
