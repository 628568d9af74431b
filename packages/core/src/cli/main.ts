#!/usr/bin/env node
import process from 'node:process';
import { big5Supplement } from '../encoding/big5-supplement.ts';
import { supplyBig5 } from '../encoding/legacy-schemes.ts';
import { run } from './run.ts';

supplyBig5(big5Supplement);

// A failed write reaches its callback. Without a listener it would also be thrown, with a stack trace.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

process.exitCode = await run(process.argv.slice(2), {
  get stdin() {
    return process.stdin;
  },
  write: (text) =>
    new Promise((resolve, reject) => process.stdout.write(text, (error) => (error ? reject(error) : resolve()))),
  warn: (line) => process.stderr.write(line),
});
