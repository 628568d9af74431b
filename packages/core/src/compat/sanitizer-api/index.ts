export type { SanitizerConfig, SanitizerElement, SanitizerName } from './config.ts';
export { defaultSanitizerConfig } from './default-config.ts';
export { policyFromSanitizerConfig } from './to-policy.ts';
