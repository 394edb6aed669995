import js from '@eslint/js';
import compat from 'eslint-plugin-compat';
import esX from 'eslint-plugin-es-x';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

const SOURCE = ['src/**/*.ts', 'elements/**/*.ts'];
const TESTS = ['**/*.test.*', '**/testing/**', 'test/**/*.ts'];

const NOT_A_STATEMENT = ':not(ExpressionStatement, ForStatement)';

/** One line holds one thought, and an effect is a statement. */
const READABLE = {
  curly: ['error', 'multi-line'],
  'no-nested-ternary': 'error',
  'no-sequences': ['error', { allowInParentheses: false }],
  'no-void': 'error',
  'one-var': ['error', 'never'],
  'max-depth': ['error', 4],
  'no-restricted-syntax': [
    'error',
    {
      selector: `${NOT_A_STATEMENT} > :matches(AssignmentExpression, UpdateExpression)`,
      message: 'Make the assignment a statement of its own.',
    },
    {
      selector: 'VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression]',
      message: 'Declare each variable on its own line.',
    },
    {
      selector:
        'BinaryExpression[operator=/^[=!]==?$/] > TemplateLiteral[quasis.length=2][quasis.0.value.raw=""][quasis.1.value.raw=""]',
      message: 'Compare the values, not their text.',
    },
  ],
};

/** What is newer than ES2021, and yet in every engine of package.json's `browserslist`. */
const WITHIN_FLOOR = [
  'class-instance-fields',
  'class-private-fields',
  'class-private-methods',
  'class-static-fields',
  // An engine without it ignores the argument.
  'error-cause',
];

/** Methods that the floor lacks, and that the plug-ins cannot trace to their objects. */
const NEW_METHODS = `findLast findLastIndex replaceChildren toReversed toSorted toSpliced
  throwIfAborted isWellFormed toWellFormed`.split(/\s+/);

const FLOOR = {
  ...esX.configs['flat/restrict-to-es2021'].rules,
  ...Object.fromEntries(WITHIN_FLOOR.map((name) => [`es-x/no-${name}`, 'off'])),
  'es-x/no-regexp-lookbehind-assertions': 'error',
  // It takes the type of that name for the class.
  'es-x/no-iterator': 'off',
  'compat/compat': 'error',
  'no-restricted-properties': [
    'error',
    ...NEW_METHODS.map((property) => ({ property, message: 'Chromium 85 lacks it.' })),
  ],
};

/** An engine throws at a selector that it does not know, or drops its whole rule. */
const NEW_CSS = String.raw`/:(is|where|has)\(|:(modal|popover-open|focus-visible)|:not\([^()]*,|\binset:|@layer/`;

const NEW_SYNTAX = [
  {
    selector: 'CallExpression[callee.property.name=at] > UnaryExpression[operator="-"]',
    message: 'Chromium 85 lacks `at`. See src/arrays.ts.',
  },
  {
    selector: `Literal[value=${NEW_CSS}], TemplateElement[value.raw=${NEW_CSS}]`,
    message: 'Chromium 85 lacks this CSS. See elements/dom/workarounds.',
  },
];

export default [
  { ignores: ['dist/', 'demo/vendor/', 'demo/react/dist/'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  // Scripts and benchmarks hold functions that run in a page, so they see both sets of globals.
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['elements/**'], ...lit.configs['flat/recommended'] },
  { files: ['elements/**'], ...wc.configs['flat/recommended'] },
  { ignores: TESTS, rules: READABLE },
  // Prettier wraps code, but not comments.
  {
    rules: {
      'max-len': [
        'error',
        {
          code: 100,
          ignoreStrings: true,
          ignoreTemplateLiterals: true,
          ignoreRegExpLiterals: true,
        },
      ],
    },
  },
  {
    files: SOURCE,
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // That is how an interface is added to one of the browser's.
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
      eqeqeq: ['error', 'smart'],
      complexity: ['error', { max: 20, variant: 'modified' }],
      'max-lines': ['error', { max: 300, skipBlankLines: true, skipComments: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: ['lit', 'lit/*', '@lit*/*'] }] },
  },
  {
    files: [...SOURCE, 'demo/**/*.js'],
    // The game engines have floors of their own.
    ignores: [...TESTS, 'demo/engines/**'],
    plugins: { compat, 'es-x': esX },
    rules: FLOOR,
  },
  {
    files: [...SOURCE, 'demo/**/*.js'],
    ignores: [...TESTS, 'demo/engines/**', 'elements/dom/workarounds/**'],
    rules: { 'no-restricted-syntax': [...READABLE['no-restricted-syntax'], ...NEW_SYNTAX] },
  },
  { files: ['**/*.d.ts'], rules: { 'no-var': 'off' } },
  // Chai's `expect(x).to.be.true` is an expression.
  { files: TESTS, rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
];
