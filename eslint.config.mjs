import js from '@eslint/js';
import { config as n8nConfig } from '@n8n/node-cli/eslint';
import globals from 'globals';

export default [
	{ ignores: ['dist', 'out'] },
	...n8nConfig,
	{
		// Installing from git builds only through `prepare`. The release tarball has no scripts.
		files: ['package.json'],
		rules: { '@n8n/community-nodes/no-forbidden-lifecycle-scripts': 'off' },
	},
	{
		files: ['**/*.mjs'],
		...js.configs.recommended,
		languageOptions: { globals: globals.node },
	},
];
