// The entry under the `node` condition. It is the same API, with a table that Node's TextDecoder lacks.
import { big5Supplement } from './encoding/big5-supplement.ts';
import { supplyBig5 } from './encoding/legacy-schemes.ts';

supplyBig5(big5Supplement);

export * from './index.ts';
