import { CHECKS } from './checks.ts';

const check = CHECKS[Number(process.argv[2])];
if (!check) throw new RangeError('there is no such check: run main.js');
console.log(await check.run());
