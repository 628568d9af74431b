export { applyTransforms, type Transform } from './run.ts';
