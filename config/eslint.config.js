import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { packages, root } from '../scripts/lib/repository.js';
import { layerRule, ON_THE_PUBLIC_API } from './layers.js';

const manifests = Object.fromEntries(packages().map(({ name, manifest }) => [name, manifest]));

export default defineConfig(
  { basePath: root, ignores: ['**/dist/', '**/node_modules/', 'docs/api/'] },
  js.configs.recommended,
  {
    basePath: root,
    files: ['**/*.js', '**/*.cjs'],
    languageOptions: { globals: { ...globals.node, ...globals.mocha } },
    rules: { 'no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    basePath: root,
    files: ['packages/*/src/**/*.{ts,cts}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: root } },
    plugins: { specdom: { rules: { layers: layerRule(manifests) } } },
    rules: {
      'specdom/layers': 'error',
      'no-restricted-imports': [
        'error',
        { name: 'ramda', message: 'That loads some hundred files. Import ramda/es/<function>.' },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // Subclasses narrow the types of inherited members, without code of their own.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      // Character codes and bit fields are compared with their enums.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  {
    basePath: root,
    files: ON_THE_PUBLIC_API.map((name) => `packages/${name}/src/**/*.ts`),
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[computed=false][property.name=/^_/], ObjectPattern > Property[key.name=/^_/]',
          message: 'That member is private to specdom. Improve the public API instead.',
        },
      ],
    },
  },
  {
    basePath: root,
    files: ['scripts/test/types/*.ts', 'config/*.d.ts'],
    extends: [typescript.configs.recommended],
  },
);
