import { allowsEval, runChecks } from './checks.js';

console.log(JSON.stringify({ allowsEval: allowsEval(), results: await runChecks() }));
