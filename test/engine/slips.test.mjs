// Slips in how the node is set up in n8n.
import { describe, expect, test } from 'vitest';
import { failure, named, pairsOf, plan, runNode } from '../support/node.mjs';

const Workers = [
	{ name: 'Ada', most: 1, team: '', column: 'name' },
	{ name: 'Ben', most: 0, team: 'Red', column: 'name' },
];
const Tasks = named('Early', 'Late');

describe("an expression for a field's name", () => {
	test.each([
		{ workerField: '={{ $json.name }}' },
		{ workerField: "={{ $json['name'] }}" },
		{ workerField: "={{ $('Workers').first().json.name }}" },
		{ taskField: "={{ $('Tasks').first().json.name }}" },
		{ options: { maxTasksField: '={{ $json.most }}' } },
		{ options: { groupField: '={{ $json.team }}' } },
		{ rules: { rule: [{ type: 'isTrue', workerField: '={{ $json.most }}' }] } },
	])('that gives its value is an error: %j', async (parameters) => {
		expect(await failure(parameters, { Workers, Tasks })).toContain(
			'the value of a field and not its name',
		);
	});

	test.each(['={{ $json.column }}', '={{ "na" + "me" }}'])('%s works', async (workerField) => {
		const result = await plan(
			{ workerField, columns: 'named', options: { ties: 'listOrder' } },
			{ Workers, Tasks },
		);
		expect([pairsOf(result), result.summary.warnings]).toEqual([['Ada:Early', 'Ben:Late'], []]);
	});

	test('still finds a header below a title', async () => {
		const titled = ['name', 'Ada'].map((Staff) => ({ Staff }));
		const result = await plan({ workerField: '={{ "name" }}' }, { Workers: titled, Tasks });
		expect(pairsOf(result)).toEqual(['Ada:Early', 'Ada:Late']);
	});
});

describe('an expression that differs by item', () => {
	const warningsFor = async (parameters, list) =>
		(await plan({ ...parameters, columns: 'named' }, { Workers: list, Tasks })).summary.warnings;
	const quota = { sharing: 'quota', maxTasks: '={{ $json.most }}' };

	test('warns, in a row too', async () => {
		expect(await warningsFor(quota, Workers)).toEqual([
			expect.stringMatching(/"Maximum Tasks per Worker".*item 2/),
		]);
		const costTerms = {
			term: [{ type: 'workerValue', workerField: 'most', weight: '={{ $json.most }}' }],
		};
		expect(await warningsFor({ costTerms }, Workers)).toEqual([
			expect.stringContaining('"Weight"'),
		]);
	});

	test('is quiet where all items agree', async () => {
		expect(
			await warningsFor(
				quota,
				Workers.map((each) => ({ ...each, most: 1 })),
			),
		).toEqual([]);
	});
});

describe('JSON', () => {
	const json = (more) => ({ source: 'json', workersJson: 'Ada', tasksJson: 'Early', ...more });
	const Requests = [{ costs: [[1]] }];

	test.each([
		['={{ $json.cost }}', 1],
		['={{ $json.cost ?? [] }}', 0],
		['={{ $json.costs }}', 0],
		['', 0],
	])('costs of %j give %i warning', async (costsJson, count) => {
		expect((await plan(json({ costsJson }), { Requests })).summary.warnings).toHaveLength(count);
	});

	test.each(['```json\n["Ada"]\n```', '```\nAda\n```'])(
		'a fence around %j is no name',
		async (workersJson) => {
			const { assignments, idle } = await plan(json({ workersJson }), { Requests });
			expect([pairsOf({ assignments }), idle]).toEqual([['Ada:Early'], []]);
		},
	);

	test('may be executed once', async () => {
		const result = await plan(json(), { Requests }, { node: { executeOnce: true } });
		expect(pairsOf(result)).toEqual(['Ada:Early']);
	});
});

test('a name with no letter or digit says so', async () => {
	for (const name of ['```', '```json', '***'])
		expect(await failure({}, { Workers: named('Ada', name), Tasks })).toContain('Workers item 2');
	const { summary } = await plan({}, { Workers: named('?', '🦊', '陈'), Tasks });
	expect(summary.warnings).toEqual([expect.stringContaining('"?", with no letter or digit')]);
});

test('Execute Once is an error', async () => {
	expect(await failure({}, { Workers, Tasks }, { node: { executeOnce: true } })).toContain(
		'"Execute Once" is on',
	);
});

test.each([
	['Workers 2', { Workers: named('Ada'), 'Workers 2': named('Chen'), Tasks }],
	['Tasks 2', { Workers: named('Ada'), Tasks, 'Tasks 2': named('Night') }],
])('a second wire, %s, warns in every run', async (_, inputs) => {
	const { runs } = await runNode({}, inputs);
	expect(runs).toHaveLength(2);
	for (const { summary } of runs) expect(summary.warnings.join()).toContain('Two wires');
});

test('an input without items is no second wire', async () => {
	expect((await plan({}, { Workers: [], Tasks })).summary.warnings.join()).not.toContain('wires');
});

test("an error item carries nobody's row", async () => {
	const staff = [{ name: 'Ada', email: 'ada@example.com' }, { name: '#REF!' }];
	const { errors } = await runNode(
		{},
		{ Workers: staff, Tasks },
		{ onError: 'continueErrorOutput' },
	);
	expect(errors).toEqual([
		{
			error: expect.stringContaining('item 2'),
			details: expect.stringContaining('[unreadableValue]'),
		},
	]);
});
