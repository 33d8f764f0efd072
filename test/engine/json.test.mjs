import { expect, test } from 'vitest';
import { failure, pairsOf, plan, rules, runNode } from '../support/node.mjs';

const FROM_ITEM = {
	source: 'json',
	workersJson: '={{ $json.workers }}',
	tasksJson: '={{ $json.tasks }}',
	costsJson: '={{ $json.costs }}',
};
const lists = { workers: ['Ada', 'Ben'], tasks: ['A', 'B'] };

test('typed text is solved', async () => {
	const parameters = {
		source: 'json',
		workersJson: 'Ada, Ben',
		tasksJson: '[{"name": "A", "room": 1}]',
		costsJson: '[[5], ["2,5"]]',
	};
	const { assignments } = await plan(parameters, { Requests: [{}] });
	expect(assignments).toEqual([
		{
			worker: 'Ben',
			email: '',
			task: 'A',
			cost: 2.5,
			workerData: {},
			taskData: { name: 'A', room: 1 },
		},
	]);
});

test('each item is a problem of its own, with a matrix, pairs or no costs', async () => {
	const Requests = [
		{
			...lists,
			costs: [
				[9, 1],
				[1, null],
			],
		},
		{ ...lists, costs: [{ who: 'Ada', job: 'A', price: 3 }] },
		{ workers: [], tasks: ['C'] },
	];
	const result = await plan(
		{ ...FROM_ITEM, costWorkerField: 'who', costTaskField: 'job', costField: 'price' },
		{ Requests },
	);
	expect(pairsOf(result)).toEqual(['Ben:A', 'Ada:B', 'Ada:A']);
	expect(result.items[0].map(({ pairedItem }) => pairedItem.item)).toEqual([0, 0, 1]);
	expect(result.summaries.map(({ totalCost }) => totalCost)).toEqual([2, 3, 0]);
});

test('rules read the fields of objects', async () => {
	const Requests = [
		{
			workers: [
				{ name: 'Ada', skills: ['x'] },
				{ name: 'Ben', skills: ['y'] },
			],
			tasks: ['y', 'x'],
		},
	];
	const result = await plan(
		{ ...FROM_ITEM, ...rules({ type: 'includes', workerField: 'skills', taskField: 'name' }) },
		{ Requests },
	);
	expect(pairsOf(result)).toEqual(['Ben:y', 'Ada:x']);
});

test.each([
	[{ tasks: ['A'] }, '"Workers" is empty'],
	[{ ...lists, workers: '["Ada"' }, '"Workers" is not valid JSON'],
	[{ ...lists, workers: { name: 'Ada' } }, 'not a list'],
	[{ ...lists, tasks: ['A', null] }, '"Tasks" item 2 is "null"'],
	[{ ...lists, costs: [[1, 2], [3]] }, 'row 2 needs 2 cells'],
	[
		{
			...lists,
			costs: [
				[1, 2],
				[3, 'four'],
			],
		},
		'Costs item 2, field "B": "four" is not a number',
	],
	[{ ...lists, costs: [1, 2] }, 'not a row of costs or a pair'],
	[
		{ ...lists, workers: `${'['.repeat(50_000)}${']'.repeat(50_000)}` },
		'nested more than 32 levels',
	],
])('a bad request says what is wrong (%#)', async (request, message) => {
	expect(await failure(FROM_ITEM, { Requests: [request] })).toContain(message);
});

test('with the error output, one bad item does not cost the others their plans', async () => {
	const { summaries, errors } = await runNode(
		FROM_ITEM,
		{ Requests: [lists, { id: 2 }, lists] },
		{ onError: 'continueErrorOutput' },
	);
	expect(summaries).toHaveLength(2);
	expect(errors).toMatchObject([{ id: 2, error: '"Workers" is empty' }]);
});
