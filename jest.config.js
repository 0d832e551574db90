const transpile = (module) => [
  '@swc/jest',
  {jsc: {target: 'es2023', parser: {syntax: 'typescript'}}, module},
];

export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  modulePathIgnorePatterns: ['<rootDir>/.scratch/', '<rootDir>/lib/'],
  // Site builds wait on one core much of the time, and slow the tests that run beside them.
  maxWorkers: 2,
  testTimeout: process.env.FUZZ_RUNS ? 3_600_000 : 60_000,
  extensionsToTreatAsEsm: ['.ts'],
  moduleFileExtensions: ['js', 'mjs', 'cjs', 'ts', 'cts', 'json'],
  // Sources name each other by their compiled names.
  moduleNameMapper: {'^(\\.{1,2}(?:/.*)?/define)\\.cjs$': '$1.cts', '^(\\.{1,2}/.*)\\.js$': '$1'},
  transform: {
    '\\.ts$': transpile({type: 'es6'}),
    '\\.cts$': transpile({type: 'commonjs', exportInteropAnnotation: true}),
  },
};
