import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { listOf } from '../../bench/families.mjs';
import {
	failure,
	named,
	pairsOf,
	plan,
	planAnyway,
	resultOf,
	runNode,
	startNode,
	tableOf,
	terms,
} from '../support/node.mjs';

describe('later nodes reach the source items', () => {
	const inputs = {
		Workers: [
			{},
			{ name: 'Ada', tag: 'w1' },
			{ name: 'Ben', tag: 'w2' },
			{ name: 'Chen', tag: 'w3' },
		],
		Tasks: [
			{ name: 'A', tag: 't1' },
			{ name: 'B', tag: 't2' },
			{ name: 'C', tag: 't3' },
		],
		Costs: [
			{ worker: 'Ben', tag: 'c1', A: 1 },
			{ worker: 'Ada', tag: 'c2', B: 1 },
		],
	};
	const read = async (parameters, output, names, given = inputs) => {
		const expression = `=${names.map((name) => `{{ $('${name}').item.json.tag }}`).join(' ')}`;
		return (await planAnyway(parameters, given, { readAfter: { output, expression } })).after;
	};

	test('from every output', async () => {
		const all = { source: 'listsAndCosts' };
		expect(await read(all, 'assignments', ['Workers', 'Tasks', 'Costs'])).toEqual([
			'w2 t1 c1',
			'w1 t2 c2',
		]);
		expect(await read(all, 'unassigned', ['Tasks'])).toEqual(['t3']);
		expect(await read(all, 'idle', ['Workers'])).toEqual(['w3']);
		expect(
			await read({ ...all, output: { outputPer: 'worker' } }, 'assignments', ['Workers']),
		).toEqual(['w1', 'w2']);
		expect(await read({ source: 'costs' }, 'assignments', ['Costs'])).toEqual(['c1', 'c2']);
	});

	test('when the first input is empty', async () => {
		expect(await read({}, 'unassigned', ['Tasks'], { ...inputs, Workers: [] })).toEqual([
			't1',
			't2',
			't3',
		]);
	});
});

describe('when told to continue on error', () => {
	const broken = { options: { headcountField: 'n' } };
	const Tasks = [{ name: 'A', n: 'two' }];

	test.each([[named('Ada', 'Ben')], [[]]])(
		'no input row leaves as an assignment (workers: %j)',
		async (Workers) => {
			const error = 'Tasks item 1, field "n": "two" is not a number';
			const regular = await runNode(
				broken,
				{ Workers, Tasks },
				{ onError: 'continueRegularOutput' },
			);
			expect(regular.items.map((items) => items.map(({ json }) => json))).toEqual([
				[{ error, details: expect.any(String) }],
				[],
				[],
				[],
				[],
			]);
			const apart = await runNode(broken, { Workers, Tasks }, { onError: 'continueErrorOutput' });
			expect(apart.items.map((items) => items.length)).toEqual([0, 0, 0, 0, 1]);
			expect(apart.errors[0].error).toBe(error);
		},
	);

	test('nor does one after a broken expression', async () => {
		const parameters = { workerField: "={{ $('Nowhere').first().json.field }}" };
		const { assignments } = await runNode(
			parameters,
			{ Workers: named('Ada'), Tasks },
			{ onError: 'continueRegularOutput' },
		);
		expect(assignments).toEqual([{ error: expect.any(String) }]);
	});
});

test('a message keeps a field name that n8n would take for an error code', async () => {
	const parameters = terms({ type: 'workerValue', workerField: 'pricePerMile' });
	expect(
		await failure(parameters, { Workers: [{ name: 'Ada', pricePerMile: '?' }], Tasks: named('A') }),
	).toContain('field "pricePerMile"');
});

test('a cell that says "canceled" fails the run, and does not pass for a stop', async () => {
	const run = await startNode({ source: 'costs' }, { Costs: tableOf([[1], ['canceled']]) });
	expect(run.status).toBe('error');
});

test("markup in users' text stays text in hints and fixes", async () => {
	const name = '<img src=x>';
	expect(
		(
			await plan(
				{ options: { repeatedWorkers: 'separate' } },
				{ Workers: named(name, name), Tasks: named('A') },
			)
		).hints[0],
	).toContain('&lt;img src=x>');
	expect(
		await failure({ workerField: 'name' }, { Workers: [{ [name]: 1 }], Tasks: named('A') }),
	).toContain('are "&lt;img src=x>"');
});

test('input items are never changed, and concurrent runs share nothing', async () => {
	const frozen = (rows) => rows.map((row) => Object.freeze(row));
	const results = await Promise.all(
		listOf(20, (run) =>
			plan(
				{ source: 'costs' },
				{
					Costs: frozen(
						tableOf([
							[run, 50],
							[50, ` ${run} `],
						]),
					),
				},
			),
		),
	);
	expect(results.map(({ summary }) => summary.totalCost)).toEqual(listOf(20, (run) => 2 * run));
	expect(results.map(pairsOf)).toEqual(listOf(20, () => ['W1:T1', 'W2:T2']));
});

describe('a long run', () => {
	const list = listOf(3000, (name) => ({ name, size: name + 1 }));
	const inputs = { Workers: list, Tasks: list };
	const parameters = {
		sharing: 'oneToOne',
		...terms({ type: 'product', workerField: 'size', taskField: 'size' }),
	};

	test('ends at the time limit', async () => {
		expect(await failure({ ...parameters, options: { timeLimit: 0.05 } }, inputs)).toContain(
			'within the time limit of 0.05 s',
		);
	});

	test.each([undefined, 'continueRegularOutput'])(
		'ends without output when it is stopped (%s)',
		async (onError) => {
			const running = startNode(parameters, inputs, { onError });
			await sleep(100);
			running.cancel();
			const run = await running;
			expect(run.status).toBe('canceled');
			expect(resultOf(run).items.flat()).toEqual([]);
		},
	);
});

describe('size', () => {
	test('too many pairs are refused before anything is allocated for them', () => {
		const script = `
			import { runNode } from './scripts/engine.mjs';
			const list = Array.from({ length: 40000 }, (_, name) => ({ name }));
			const { error } = await runNode({}, { Workers: list, Tasks: list });
			console.log(JSON.stringify([error.message, error.description]));`;
		const output = execFileSync(process.execPath, [
			'--max-old-space-size=256',
			'--input-type=module',
			'-e',
			script,
		]);
		const [message, fix] = JSON.parse(output);
		expect(message).toContain('make 1,600,000,000 pairs, and the limit is 25,000,000');
		expect(fix).toContain('groupField');
	});

	test('the same lists are solved in groups', async () => {
		const list = listOf(6000, (name) => ({ name, shop: name % 60 }));
		const { summaries } = await plan(
			{ options: { groupField: 'shop' } },
			{ Workers: list, Tasks: list },
		);
		expect(summaries.map(({ assigned }) => assigned)).toEqual(listOf(60, () => 100));
	});

	test('places, slots and lists are bounded', async () => {
		const inputs = {
			Workers: listOf(2500, (name) => ({ name })),
			Tasks: listOf(2000, (name) => ({ name, n: 60, slot: `s${name >> 1}` })),
		};
		expect(await failure({ options: { headcountField: 'n' } }, inputs)).toContain('120,000 places');
		expect(await failure({ options: { slotField: 'slot' } }, inputs)).toContain(
			'2,500 workers and 1,000 slots',
		);
		const long = { Workers: [{ name: 'Ada', wishes: listOf(10_001, String) }], Tasks: named('A') };
		expect(
			await failure(terms({ type: 'rank', workerField: 'wishes', taskField: 'name' }), long),
		).toContain('more than 10,000 values');
	});

	test('warnings are bounded, and say how many more there were', async () => {
		const Tasks = listOf(80, (name) => ({ name, pin: 'Ada', fee: 9 }));
		const parameters = {
			...terms({ type: 'taskValue', taskField: 'fee' }),
			options: { pinnedWorkersField: 'pin', costLimit: 1 },
		};
		const { summary } = await plan(parameters, { Workers: named('Ada'), Tasks });
		expect([summary.warnings.length, summary.warnings.at(-1)]).toEqual([
			50,
			'31 more warnings not shown.',
		]);
	});
});
