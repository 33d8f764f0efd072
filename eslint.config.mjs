import js from '@eslint/js';
import { config as n8nConfig } from '@n8n/node-cli/eslint';
import globals from 'globals';

/** Each layer may import only those before it. */
const LAYERS = [
	'model',
	'read/cells',
	'read/columns',
	'read/times',
	'read/sheets',
	'read/costs',
	'read/entries',
	'read',
	'read/roster',
	'costs',
	'build',
	'explain',
	'output',
];
/** These stand beside the layers, and may import only the ones listed. */
const SIDE_FOLDERS = { solve: ['model'], routing: ['model', 'read/cells'] };

const filesOf = (folder) => (folder === 'read' ? './src/read/*.ts' : `./src/${folder}/**`);
const ban = (folder, others) =>
	others.map((other) => ({ target: filesOf(folder), from: filesOf(other) }));
const zones = [
	...LAYERS.flatMap((layer, index) => ban(layer, LAYERS.slice(index + 1))),
	...LAYERS.slice(0, LAYERS.indexOf('costs')).flatMap((layer) => ban(layer, ['routing'])),
	...LAYERS.flatMap((layer) => ban(layer, ['solve'])),
	...Object.entries(SIDE_FOLDERS).flatMap(([folder, allowed]) =>
		ban(
			folder,
			[...LAYERS, ...Object.keys(SIDE_FOLDERS)].filter(
				(other) => ![folder, ...allowed].includes(other),
			),
		),
	),
	{ target: './src/**', from: ['./nodes/**', './credentials/**'] },
];

export default [
	{ ignores: ['dist', 'out'] },
	...n8nConfig,
	{
		files: ['src/**/*.ts'],
		rules: {
			'import-x/no-restricted-paths': ['error', { zones }],
			'no-restricted-imports': ['error', 'n8n-workflow'],
		},
	},
	{
		// The library runs without n8n, which is what supplies Luxon.
		files: ['src/{model,solve}/**/*.ts', 'src/library.ts'],
		rules: { 'no-restricted-imports': ['error', 'n8n-workflow', 'luxon'] },
	},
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
