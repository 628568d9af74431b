export { toTestFormat } from './test-format.ts';
