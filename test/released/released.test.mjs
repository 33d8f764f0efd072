// What is released keeps its answers. Fields may be added and wording may change; any other
// difference must be a corrected wrong result, listed in corrections.mjs.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/root.mjs';
import { compare } from '../reference/judge.mjs';
import { rostersOf } from '../reference/roster.mjs';
import { fixture, readLines, RELEASES, surfaceOf } from './answers.mjs';
import { CORRECTIONS } from './corrections.mjs';

const { NodeHelpers } = createRequire(import.meta.url)('n8n-workflow');
const today = await surfaceOf(root);
const byName = (calls) => calls.map((call) => [call.name, call]);
const nodeCallsOf = (release) => readLines(`${release}/node-calls.jsonl`);

describe.each(RELEASES)('the release %s', (release) => {
	const read = (name) => readFileSync(fixture(`${release}/${name}`), 'utf8');
	const nodeCalls = nodeCallsOf(release);

	test('keeps every name, choice, default and code', () => {
		const released = read('names.txt').trim().split('\n');
		expect(released.filter((name) => !today.names.includes(name))).toEqual([]);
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
			const answer = await today.askNode(call);
			expect(answer).toMatchObject(CORRECTIONS[name]?.answer ?? call.answer);
			if (name in CORRECTIONS) expect(answer).not.toMatchObject(call.answer);
		},
	);

	test.each(byName(nodeCalls.filter(({ holds }) => holds === 'score')))(
		'valid and at least as good: %s',
		async (_, call) => {
			const { scores } = await today.askNode(call);
			for (const [group, { steps }] of rostersOf({ ...call, ...call.settings }).entries())
				expect(
					compare(steps, scores[group], call.answer.scores[group]),
					`${scores[group]} against ${call.answer.scores[group]}`,
				).toBeLessThanOrEqual(0);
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
