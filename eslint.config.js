import js from '@eslint/js';
import {defineConfig, globalIgnores} from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

import architecture from './scripts/eslint-architecture.js';

/** The only files of `src/` that reach the disk by themselves. All others go through the gate. */
const besideTheGate = [
  // The gate, and the helpers that ask whether a file exists and write one.
  'src/base/files/{gate,paths}.ts',
  // These read the pages and folders that the site's own configuration lists.
  'src/core/site/{site,store}.ts',
  'src/hosts/docusaurus/{compile,content-folders}.ts',
  // This removes the pages that we generated.
  'src/core/site/generated-files.ts',
  // This copies a file that the gate let through when its page was read.
  'src/hosts/docusaurus/asset-loader.cts',
  // These read the package's own files and caches.
  'src/index.cts',
  'src/core/site/{cache,hash}.ts',
  'src/core/inventory/cache.ts',
  'src/extensions/design/icon-sets.ts',
  'src/hosts/docusaurus/{copies,inspect,stamps,translations}.ts',
  // These run code at their user's request, and write its outputs.
  'src/extensions/execution/{python,kernel/kernel,process/spawn,run/page,store/files}.ts',
  // The commands work on the paths that their user gives.
  'src/hosts/cli/**',
];

export default defineConfig(
  globalIgnores(['lib', '.scratch', '**/build', '**/.docusaurus']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: {globals: globals.node},
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', {ignoreRestSiblings: true}],
      // An interface that only extends another is how declarations are merged.
      '@typescript-eslint/no-empty-object-type': [
        'error',
        {allowInterfaces: 'with-single-extends'},
      ],
      // `noUncheckedIndexedAccess` cannot see that a matched group or a checked index exists.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: ['src/**', 'theme/**/*.{ts,tsx}'],
    rules: {'@typescript-eslint/explicit-module-boundary-types': 'error'},
  },
  {files: ['src/**/*.cts', '**/*.cjs'], rules: {'@typescript-eslint/no-require-imports': 'off'}},
  {files: ['__tests__/**'], languageOptions: {globals: {...globals.jest, ...globals.browser}}},
  {
    files: ['src/**'],
    plugins: {architecture},
    rules: {'architecture/layers': 'error', 'architecture/no-cycles': 'error'},
  },
  {
    files: ['src/**'],
    ignores: besideTheGate,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          // Matching the name itself finds `require` and `import()` as well as `import`.
          selector: 'Literal[value=/^((node:)?fs(.promises)?|fs-extra|tinyglobby)$/]',
          message: 'Read and list files through the Gate of src/base/files/gate.ts.',
        },
      ],
    },
  },
  {
    files: ['theme/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {group: ['**/src/*'], message: 'The theme runs in the browser, without src/.'},
          ],
        },
      ],
    },
  },
);
