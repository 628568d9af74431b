export { type CheckOptions, check } from './check.ts';
export { type FormatOptions, formatMessages } from './format.ts';
export { defaultCheckers } from './registry.ts';
export type { CheckContext, Checker, CheckerFactory, CheckMessage, RuleSetting, Severity } from './types.ts';
