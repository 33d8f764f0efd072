import { describe, expect, test } from 'vitest';
import { costTable } from '../../bench/families.mjs';
import * as library from '../../src';
import paperCases from '../support/paper-cases.json';

const { solve } = library;

test('the library exports one function', () => {
	expect(Object.keys(library)).toEqual(['solve']);
});

test.each(paperCases)('paper: $name', async (paperCase) => {
	expect((await solve(paperCase)).totalCost).toBe(paperCase.totalCost);
});

test('assignments are by index, in task order', async () => {
	const costs = [
		[9, 1],
		[2, 9],
		[8, 8],
	];
	const assignments = [
		{ worker: 1, task: 0, cost: 2 },
		{ worker: 0, task: 1, cost: 1 },
	];
	expect(await solve({ costs, mode: 'oneToOne' })).toEqual({ assignments, totalCost: 3 });
	expect(await solve({ costs })).toEqual({ assignments, totalCost: 3 });
});

describe('kinds of matrix that have broken other solvers', () => {
	const _ = null;
	const big = Number.MAX_SAFE_INTEGER;
	test.each([
		[
			'several workers who can do only the same task',
			[
				[_, 40, _],
				[_, 3, _],
				[_, 25, _],
				[9, _, 2],
			],
			2,
			5,
		],
		[
			'no full plan, in a square',
			[
				[_, 7, _],
				[_, 4, _],
				[6, _, 8],
			],
			2,
			10,
		],
		[
			'nothing allowed',
			[
				[_, _],
				[_, _],
				[_, _],
			],
			0,
			0,
		],
		['a single column', [[8], [5], [6]], 1, 5],
		[
			'more rows than columns, where the cheapest row misleads',
			[
				[6, 8],
				[2, 2],
				[3, 9],
			],
			2,
			5,
		],
		[
			'the largest safe integer beside a gap',
			[
				[5, 5, 9],
				[_, 5, 9],
				[big, 3, 1],
				[3, 1, 3],
				[2, 2, big],
			],
			3,
			4,
		],
		[
			'the largest float as "never"',
			[
				[Number.MAX_VALUE, 7e8, 2e8],
				[3e8, Number.MAX_VALUE, 9e8],
				[8e8, 1e8, Number.MAX_VALUE],
				[4e8, 5e8, 6e8],
			],
			3,
			6e8,
		],
		['all costs equal', Array(9).fill(Array(9).fill(4)), 9, 36],
		[
			'ties beside forbidden pairs',
			[
				[12, 11, 10],
				[22, 21, 20],
				[1, _, _],
			],
			3,
			32,
		],
		[
			'negative costs and an empty row',
			[
				[-50, 90.5, -10.25],
				[-200, _, -200],
				[_, _, _],
			],
			2,
			-250,
		],
		[
			'a greedy choice that costs more',
			[
				[1, 2, 9],
				[2, 9, 9],
				[9, 3, 4],
			],
			3,
			8,
		],
		[
			'many zeros with one way through',
			[
				[0, 0, 0, 5],
				[0, 0, 7, 7],
				[0, 6, 6, 6],
				[3, 0, 0, 0],
			],
			4,
			0,
		],
	])('%s', async (_name, costs, assigned, totalCost) => {
		const plan = await solve({ costs, mode: 'oneToOne' });
		expect([plan.assignments.length, plan.totalCost]).toEqual([assigned, totalCost]);
	});

	test('maximising keeps the decimals', async () => {
		const costs = [
			[7.01, 7.02, 3.03],
			[1.1, 2.2, 900.07],
		];
		expect((await solve({ costs, mode: 'oneToOne', goal: 'maximize' })).totalCost).toBe(907.09);
	});
});

test('totals carry no float dust', async () => {
	expect((await solve({ costs: [[0.1, 0.2]] })).totalCost).toBe(0.3);
	expect((await solve({ costs: [[1000.1, -1000]] })).totalCost).toBe(0.1);
	expect((await solve({ costs: [Array(5000).fill(0.1)] })).totalCost).toBe(500);
	expect((await solve({ costs: [[0]], goal: 'maximize' })).totalCost).toBe(0);
});

test.each([[[]], [[[], []]]])('an empty side gives an empty plan: %j', async (costs) => {
	for (const mode of ['balanced', 'oneToOne', 'quota']) {
		expect(await solve({ costs, mode })).toEqual({ assignments: [], totalCost: 0 });
	}
});

test.each([
	[{ costs: [[1, NaN]] }, 'costs[0][1] is NaN'],
	[{ costs: [[1], ['2']], mode: 'oneToOne' }, 'costs[1][0] is "2"'],
	[{ costs: [[1, 2], [3]] }, 'costs[1] must be an array'],
	[{ costs: [[1]], mode: 'fair' }, 'mode is "fair"'],
	[{ costs: [[1]], mode: 'quota', minTasks: 3 }, 'minTasks is 3 and maxTasks is 2'],
])('bad input is refused: %j', async (options, message) => {
	await expect(solve(options)).rejects.toThrow(message);
});

test('a long solve lets timers run, and stops on a signal', async () => {
	const controller = new AbortController();
	const costs = costTable('i × j, like rate × hours', 1500, 1500);
	setTimeout(() => controller.abort(new Error('Enough')));
	await expect(solve({ costs, mode: 'oneToOne', signal: controller.signal })).rejects.toThrow(
		'Enough',
	);
});
