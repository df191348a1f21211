import { fileURLToPath } from 'node:url';
import { checkRepository } from './repository.ts';

const { checked, problems } = checkRepository(fileURLToPath(new URL('../../..', import.meta.url)));

for (const problem of problems) console.error(problem);
console.log(`Layers: ${checked} packages and tools, ${problems.length} problems`);
process.exitCode = problems.length > 0 ? 1 : 0;
