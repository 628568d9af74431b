export { defaultPolicy } from './default-policy.ts';
export { extendPolicy, type PolicyChanges } from './extend.ts';
export { UnsafeContentError } from './findings.ts';
export { type ParseSafeOptions, parseSafe, sanitizeStep } from './parse-safe.ts';
export type { AttributePredicate, Finding, FindingCode, Policy, UrlFilter, UrlRule } from './policy.ts';
export { policyFromJson } from './policy-json.ts';
export { documentPolicy, emailPolicy, inlinePolicy, markdownPolicy, presets, svgMathPolicy } from './presets.ts';
export {
  createSanitizer,
  type SanitizeReport,
  type Sanitizer,
  sanitize,
  sanitizeTree,
  sanitizeWithReport,
} from './sanitize.ts';
