// What a release promises, read from its public surface. The same code records and compares.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const OUTPUTS = ['assignments', 'unassigned', 'idle', 'summaries', 'errors'];
const PROSE = new Set([
	'message',
	'description',
	'details',
	'error',
	'explanation',
	'text',
	'label',
]);
const USER_DATA = new Set(['workerData', 'taskData']);

export const fixture = (name) => new URL(name, import.meta.url);
export const readLines = (name) =>
	readFileSync(fixture(name), 'utf8').trim().split('\n').map(JSON.parse);

/** Wording is free to change, so a sentence counts only as being there. */
function withoutWording(value) {
	if (Array.isArray(value)) return value.map(withoutWording);
	if (value === null || typeof value !== 'object') return value;
	return Object.fromEntries(
		Object.entries(value).flatMap(([key, field]) => {
			if (key === 'warnings') return field.length > 0 ? [['warns', true]] : [];
			if (PROSE.has(key) && typeof field === 'string') return [[key, '…']];
			return [[key, USER_DATA.has(key) ? field : withoutWording(field)]];
		}),
	);
}

/** A form as `{ path: { type, default } }`. Each choice of a list is a path of its own. */
function namesIn(properties, prefix = '') {
	return properties.flatMap(({ name, type, options = [], default: initial }) => {
		if (type === 'notice') return [];
		const at = prefix + name;
		const below = {
			options: () => options.map(({ value }) => `${at}=${value}`),
			collection: () => namesIn(options, `${at}.`),
			fixedCollection: () => options.flatMap((row) => namesIn(row.values, `${at}.${row.name}[].`)),
		};
		return [`${at}: ${type}, ${JSON.stringify(initial)}`, ...(below[type]?.() ?? [])];
	});
}

/** The public surface of the built project in a folder. */
export async function surfaceOf(folder) {
	const require = createRequire(path.join(folder, 'package.json'));
	const { runNode } = await import(pathToFileURL(path.join(folder, 'scripts/engine.mjs')).href);
	const { solve } = require('./dist/src/index.js');
	const manifest = require('./package.json');
	const { description } = new (require(`./${manifest.n8n.nodes[0]}`).OptimalAssignment)();
	const credential = new (require(`./${manifest.n8n.credentials[0]}`).ValhallaApi)();
	const outputNames =
		description.outputNames ?? require('./dist/nodes/OptimalAssignment/ports.js').OUTPUTS;
	return {
		description,
		names: [
			...new Set([
				`node ${manifest.name}.${description.name}`,
				...[description.version].flat().map((version) => `version ${version}`),
				...outputNames.map((name, index) => `output ${index} ${name}`),
				...description.credentials.map(({ name }) => `uses ${name}`),
				...Object.keys(manifest.exports).map((name) => `export ${name}`),
				`tool ${Boolean(description.usableAsTool)}`,
				...namesIn(description.properties),
				...namesIn(credential.properties, `${credential.name}.`),
			]),
		],
		async askNode({ parameters, inputs, settings }) {
			const result = await runNode(parameters, inputs, settings);
			if (result.error) return { fails: true };
			const outputs = Object.fromEntries(OUTPUTS.map((name) => [name, result[name]]));
			const answer = {
				...withoutWording(outputs),
				report: result.report && true,
				after: result.after,
			};
			return JSON.parse(JSON.stringify(answer));
		},
		async askLibrary({ options }) {
			return await solve(options).catch(({ name }) => ({ fails: name }));
		},
	};
}
