import fs from 'node:fs';
import {globSync} from 'tinyglobby';

const root = import.meta.dirname;

/** The signs of a test that starts other programs, replaces modules or parts of `process`, or says that it takes long. */
const needsMore =
  /support\/(site|browser|python|command)\.js|child_process|mockModule|replaceProperty|@slow/;
const tests = globSync('__tests__/**/*.test.js', {cwd: root, absolute: true});
const system = tests.filter((file) => needsMore.test(fs.readFileSync(file, 'utf8')));

const transpile = (module) => [
  '@swc/jest',
  {jsc: {target: 'es2023', parser: {syntax: 'typescript'}}, module},
];

/** Jest loads the sources again for each test file, as it usually does. */
const isolated = {
  modulePathIgnorePatterns: ['<rootDir>/.scratch/', '<rootDir>/lib/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleFileExtensions: ['js', 'mjs', 'cjs', 'ts', 'cts', 'json'],
  // Sources name each other by their compiled names.
  moduleNameMapper: {'^(\\.{1,2}(?:/.*)?/define)\\.cjs$': '$1.cts', '^(\\.{1,2}/.*)\\.js$': '$1'},
  testEnvironment: '<rootDir>/__tests__/support/jest/environment.js',
  transform: {
    '\\.ts$': transpile({type: 'es6'}),
    '\\.cts$': transpile({type: 'commonjs', exportInteropAnnotation: true}),
  },
};

/**
 * Loading the sources and two packages takes longer than most unit test files, so Node does it once a worker.
 * Jest can neither measure nor reload those modules, and so coverage and watching do without this.
 */
const shared = process.argv.some((flag) => /^--(coverage|watch)/.test(flag))
  ? isolated
  : {
      ...isolated,
      moduleNameMapper: {
        ...isolated.moduleNameMapper,
        '^(cheerio|fast-check)$': '<rootDir>/__tests__/support/jest/packages/$1.js',
      },
      transform: {...isolated.transform, '\\.ts$': '<rootDir>/__tests__/support/jest/load-once.js'},
    };

export default {
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testMatch: ['<rootDir>/__tests__/**/*.test.js'],
      testPathIgnorePatterns: system,
    },
    {...isolated, displayName: 'system', testMatch: system},
  ],
  // Site builds wait on one core much of the time, and slow the tests that run beside them.
  maxWorkers: 2,
  // Node never frees the ES modules of a finished test file. A worker that has grown to gigabytes takes
  // longer to exit than Jest will wait.
  workerIdleMemoryLimit: '1GB',
  // On a busy machine, even a small one needs more than Jest's half second. Our environment finds leaks.
  workerGracefulExitTimeout: 5_000,
  testTimeout: Number(process.env.FUZZ_RUNS) > 100 ? 3_600_000 : 60_000,
  collectCoverageFrom: ['src/**/*.ts'],
  coverageDirectory: '.scratch/coverage',
  coverageProvider: 'v8',
  coverageReporters: ['text-summary', 'html'],
};
