// What a release promises, read from its public surface. The same code records and compares.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkPlan } from '../reference/judge.mjs';
import { rostersOf } from '../reference/roster.mjs';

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
	existsSync(fixture(name))
		? readFileSync(fixture(name), 'utf8').trim().split('\n').map(JSON.parse)
		: [];

/** Each has a folder of fixtures, named after its commit. */
export const RELEASES = readdirSync(fixture('.')).filter((name) => /^[\da-f]{7}$/.test(name));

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

/** A version's names must stand in its own form: a later one's do not keep its workflows open. */
function formNames({ version, properties }) {
	return [version].flat().flatMap((each) =>
		namesIn(
			properties.filter(
				({ displayOptions }) => displayOptions?.show?.['@version']?.includes(each) ?? true,
			),
			each === 1 ? '' : `${each}: `,
		),
	);
}

function codesIn(folder) {
	const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'));
	const sources = files.map((file) => readFileSync(path.join(folder, file), 'utf8')).join('\n');
	const calls = sources.matchAll(/(?:InputError|arnings\.add)\('(\w+)', /g);
	return [...calls].map(([, code]) => `code ${code}`).sort();
}

/** A calendar app knows an entry by its UID, so with another it would show the shift twice. */
function uidsIn(items) {
	const files = items.flat().flatMap(({ binary }) => binary?.calendar ?? []);
	const texts = files.map(({ data }) => Buffer.from(data, 'base64').toString());
	return texts.length > 0
		? texts.map((text) => text.replaceAll('\r\n ', '').match(/^UID:.*/gm))
		: undefined;
}

/** Per group, by the separate checker, which throws at a plan that is not valid. */
function scoresOf({ parameters, inputs, settings }, { assignments }) {
	return rostersOf({ parameters, inputs, ...settings }).map((roster) =>
		checkPlan(
			roster,
			assignments.filter(({ group }) => group === roster.group),
		).score(),
	);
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
				...formNames(description),
				...codesIn(path.join(folder, 'dist')),
				...namesIn(credential.properties, `${credential.name}.`),
			]),
		],
		/** Where a search chose among equal plans, or left its plan unproven, a call `holds` less than the pairs. */
		async askNode(call) {
			const { parameters, inputs, settings, holds } = call;
			const result = await runNode(parameters, inputs, settings);
			if (result.error) return { fails: true };
			if (holds === 'score') return { scores: scoresOf(call, result) };
			if (holds === 'totals') {
				const totalsOf = ({ status, proven, totalCost, assigned, unassigned }) => ({
					status,
					proven,
					totalCost,
					assigned,
					unassigned,
				});
				return { summaries: result.summaries.map(totalsOf) };
			}
			const outputs = Object.fromEntries(OUTPUTS.map((name) => [name, result[name]]));
			const answer = {
				...withoutWording(outputs),
				report: result.report && true,
				after: result.after,
				uids: uidsIn(result.items),
			};
			return JSON.parse(JSON.stringify(answer));
		},
		async askLibrary({ options }) {
			return await solve(options).catch(({ name }) => ({ fails: name }));
		},
	};
}
