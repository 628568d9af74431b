import { wordSet } from '../standard/ascii.ts';

/** The codes that the default checkers report, by which a misspelt rule is noticed. */
export const RULE_CODES: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  `aria-not-allowed attribute-conflict attribute-not-allowed bad-autocomplete bad-content bad-datetime bad-encoding
  bad-item bad-keyword bad-language bad-media-query bad-mime-type bad-number bad-rel bad-selection bad-sizes
  bad-srcset bad-url bad-value dangling-reference duplicate-choice duplicate-element duplicate-id duplicate-name
  element-not-allowed empty-column empty-heading empty-row forbidden-descendant label-mismatch missing-ancestor
  missing-attribute missing-child missing-heading missing-language missing-text needless-attribute obsolete-attribute
  obsolete-element out-of-range overlapping-cells role-not-allowed skipped-heading-level span-past-end
  text-not-allowed uneven-row unknown-aria unknown-element unknown-role zoom-disabled`,
);
