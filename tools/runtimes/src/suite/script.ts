// The suite as a program, for the runtimes that have a file system.
import { readVectorFiles } from '../vectors/files.ts';
import { runSuite } from './run.ts';

console.log(JSON.stringify(await runSuite(readVectorFiles())));
