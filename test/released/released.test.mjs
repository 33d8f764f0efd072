// What is released keeps its answers. Fields and warnings may be added and wording may change; any
// other difference must be listed in corrections.mjs.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/root.mjs';
import {
	fixture,
	isAsGood,
	namesOf,
	readLines,
	RELEASES,
	rostersIn,
	surfaceOf,
} from './answers.mjs';
import { CORRECTIONS } from './corrections.mjs';

const { NodeHelpers } = createRequire(import.meta.url)('n8n-workflow');
const today = await surfaceOf(root);
const byName = (calls) => calls.map((call) => [call.name, call]);
const nodeCallsOf = (release) => readLines(`${release}/node-calls.jsonl`);
const promisedBy = ({ answer, codes = [] }) => ({ answer, codes: expect.arrayContaining(codes) });

describe.each(RELEASES)('the release %s', (release) => {
	const read = (name) => readFileSync(fixture(`${release}/${name}`), 'utf8');
	const nodeCalls = nodeCallsOf(release);

	test('keeps every name, choice, default and code', () => {
		const isKept = (name) =>
			name.startsWith('code ') ? today.hasCode(name.split(' ')[1]) : today.names.includes(name);
		expect(namesOf(release).filter((name) => !isKept(name))).toEqual([]);
	});

	test.each(readdirSync(fixture(`${release}/examples`)))('loses no setting of %s', (file) => {
		const { nodes } = JSON.parse(read(`examples/${file}`));
		const own = nodes.filter(({ type }) => type.endsWith('.optimalAssignment'));
		expect(own).not.toEqual([]);
		for (const node of own) {
			const { description } = today;
			expect(
				NodeHelpers.getNodeParameters(
					description.properties,
					node.parameters,
					true,
					false,
					node,
					description,
				),
			).toMatchObject(node.parameters);
		}
	});

	test.each(byName(nodeCalls.filter(({ holds }) => holds !== 'score')))(
		'node: %s',
		async (name, call) => {
			const given = await today.askNode(call);
			expect(given).toMatchObject(promisedBy({ ...call, ...CORRECTIONS[name] }));
			if (name in CORRECTIONS) expect(given).not.toMatchObject(promisedBy(call));
		},
	);

	test.each(byName(nodeCalls.filter(({ holds }) => holds === 'score')))(
		'valid and at least as good: %s',
		async (_, call) => {
			const { answer, codes } = await today.askNode(call);
			expect(codes).toEqual(promisedBy(call).codes);
			for (const [group, { steps }] of rostersIn(call).entries()) {
				const [score, released] = [answer.scores[group], call.answer.scores[group]];
				expect(
					isAsGood(steps, score, released, call.answer.proven[group]),
					`${score} against ${released}`,
				).toBe(true);
			}
		},
	);

	test.each(byName(readLines(`${release}/library-calls.jsonl`)))('library: %s', async (_, call) => {
		expect(await today.askLibrary(call)).toMatchObject(call.answer);
	});
});

test('every correction is of a recorded call, and says why', () => {
	const explained = RELEASES.flatMap(nodeCallsOf).filter(({ name }) => CORRECTIONS[name]?.why);
	expect(explained.map(({ name }) => name).sort()).toEqual(Object.keys(CORRECTIONS).sort());
});
