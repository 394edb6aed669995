import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.*', '**/testing/**'];

export default [
  { ignores: ['dist/', 'demo/vendor/'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  // Scripts and benchmarks hold functions that run in a page, so they see both sets of globals.
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['elements/**'], ...lit.configs['flat/recommended'] },
  { files: ['elements/**'], ...wc.configs['flat/recommended'] },
  {
    files: ['src/**/*.ts', 'elements/**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      eqeqeq: ['error', 'smart'],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: ['**/elements/**', 'lit', 'lit/*', '@lit*/*'] },
      ],
    },
  },
  { files: ['**/*.d.ts'], rules: { 'no-var': 'off' } },
  // Chai's `expect(x).to.be.true` is an expression.
  { files: TESTS, rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
];
