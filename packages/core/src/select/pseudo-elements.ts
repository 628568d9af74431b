// Pseudo-elements match nothing. This file only tells those that Chromium accepts from those that it refuses.
// A pseudo-class or pseudo-element is given as it is written, up to its argument: `:hover`, `::part(`.

/** Whether Chromium knows a pseudo-element that has no argument. */
export function isPlainPseudoElement(written: string): boolean {
  return /^::(?:-webkit-.*|after|backdrop|before|checkmark|column|cue|details-content|file-selector-button|first-letter|first-line|grammar-error|interest-button|marker|permission-icon|picker-icon|placeholder|scroll-marker(?:-group)?|search-text|select-listbox|selection|spelling-error|target-text|view-transition)$/.test(
    written,
  );
}

/** The pseudo-elements that may be written with one colon. */
export const LEGACY_PSEUDO_ELEMENT = /^:(?:after|before|first-letter|first-line)$/;

/** Pairs of what takes an argument of names and punctuation, and that argument's shape, with `a` for any name. */
const ARGUMENT_SHAPES: readonly (readonly [RegExp, RegExp])[] = [
  [/^(?::lang|:dir|:state|::highlight)\($/, /^a$/],
  [/^:active-view-transition-type\($/, /^a(?: ?, ?a)*$/],
  [/^::part\($/, /^a(?: ?a)*$/],
  [/^::view-transition-(?:group(?:-children)?|image-pair|new|old)\($/, /^(?:[a*]|\.a)(?: ?\.a)*$/],
];

/** Whether an argument is right for what takes no selector. Undefined if that is not known at all. */
export function acceptsArgument(written: string, shape: string, text: string): boolean | undefined {
  if (written === '::picker(') return text === 'select';
  if (written === '::scroll-button(') return /^(?:\*|up|down|left|right|(?:block|inline)-(?:start|end))$/.test(text);
  return ARGUMENT_SHAPES.find(([name]) => name.test(written))?.[1].test(shape);
}

/** Pairs of pseudo-elements and what may follow them. The first pair that fits decides. */
const FOLLOWERS: readonly (readonly [RegExp, RegExp])[] = [
  [/^::?(?:before|after)/, /^::marker/],
  [/^::column/, /^::scroll-marker$/],
  [/^::selection/, /^:window-inactive/],
  [/^::search-text/, /^:current/],
  [/^::view-transition-/, /^:only-child/],
  [
    /^::slotted/,
    /^::?(?:after|before|backdrop|checkmark|details|file|interest-b|marker|permission|picker|placeholder$|select-|view)/,
  ],
  [
    /^::(?:part|details|picker\(|select-|permission)/,
    /^(?!::(?:part|slotted|cue\()|:(?:.*-(?:child|of-type|button)|host|has|root|scope|empty|current|corner|..crement|start|end|horiz|vert|-webkit-any\()(?<!::.*))/,
  ],
  [
    /^::-webkit-(?:resizer|scrollbar(?:-(?:button|corner|thumb|track|track-piece))?)$/,
    /^:(?:hover|active$|enabled|disabled|window|.*-button|corner|..crement|start|end|horiz|vert)(?<!::.*)/,
  ],
  [/^::scroll-marker$/, /^:(?:hover|active$|focus|target-)/],
  [/^::scroll-button/, /^:(?:hover|active$|focus|enabled|disabled)/],
  [/^::scroll-marker-/, /^:(?:hover|focus-within)/],
  [/^::(?:-webkit-|cue$|file)/, /^:(?:hover|active$|focus)/],
];

/** Whether `written` may come after a pseudo-element. */
export function mayFollow(pseudoElement: string, written: string): boolean {
  if (/^:(?:is|where|not)\($/.test(written)) return !/^::(?:slotted|column)/.test(pseudoElement);
  return FOLLOWERS.find(([name]) => name.test(pseudoElement))?.[1].test(written) === true;
}
