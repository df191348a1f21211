import { runAll } from './run.ts';

const passed = await runAll(process.env.COSE_CORPORA, (line) => console.log(line));
process.exitCode = passed ? 0 : 1;
