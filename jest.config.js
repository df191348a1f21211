/** The packages that read untrusted bytes. `npm run coverage` holds each to 95% of its branches. */
const COVERED = ['cbor-canonical', 'cose-core', 'cose-key', 'cwt'];

export default {
  testMatch: [
    '<rootDir>/{packages,tools}/*/test/**/*.test.ts',
    '<rootDir>/tools/examples/plugin/test/**/*.test.ts',
  ],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // The source condition lets tests run unbuilt, and makes coverage count the source.
  testEnvironmentOptions: { customExportConditions: ['@x/source', 'node'] },
  modulePathIgnorePatterns: ['<rootDir>/\\.stryker-tmp'],
  // The default leaves a core idle, which on a machine with two nearly doubles the time.
  maxWorkers: '100%',
  // Jest never frees an ES module, and collecting garbage among them would add half to the time.
  workerIdleMemoryLimit: '400MB',
  testTimeout: 60_000,
  collectCoverageFrom: COVERED.map((name) => `packages/${name}/src/**/*.ts`),
  coverageReporters: ['text-summary', 'html'],
  coverageThreshold: Object.fromEntries(
    COVERED.map((name) => [`./packages/${name}/src/`, { branches: 95 }]),
  ),
};
