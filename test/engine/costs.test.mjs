import { describe, expect, test } from 'vitest';
import { failure, named, pairsOf, plan, planAnyway, tableOf } from '../support/node.mjs';
import paperCases from '../support/paper-cases.json';

const TABLE = { source: 'costs' };
const PAIRS = { source: 'costs', costFormat: 'pairs' };
const pair = (worker, task, cost, more) => ({ worker, task, cost, ...more });

test.each(paperCases)(
	'paper: $name',
	async ({ costs, goal, mode, minTasks = 0, maxTasks = 2, totalCost }) => {
		const { summary } = await plan(
			{ ...TABLE, goal, sharing: mode, minTasks, maxTasks },
			{ Costs: tableOf(costs) },
		);
		expect(summary.totalCost).toBe(totalCost);
	},
);

test('all four outputs have the promised fields', async () => {
	const Costs = [
		{ row_number: 2, worker: 'Ada', Early: '4', Late: '' },
		{ row_number: 3, worker: 'Ben', Early: '2.5', Late: '' },
	];
	const { assignments, unassigned, idle, summary } = await plan(TABLE, { Costs });
	expect(assignments).toEqual([
		{ worker: 'Ben', email: '', task: 'Early', cost: 2.5, workerData: Costs[1], taskData: {} },
	]);
	expect(unassigned).toEqual([
		{
			task: 'Late',
			missing: 1,
			reason: 'noCost',
			message: 'Nobody qualifies. Ruled out: 2 workers by a blank or missing cost.',
			candidates: [],
			whomToAsk: 'Nobody who qualifies is free then.',
			taskData: {},
		},
	]);
	expect(idle).toEqual([
		{
			worker: 'Ada',
			email: '',
			reason: 'notNeeded',
			message: expect.stringContaining('Qualifies for 1 task'),
			workerData: Costs[0],
		},
	]);
	expect(summary).toEqual({
		proven: true,
		belowLimit: [],
		breaches: [],
		understood: expect.any(Array),
		suggestions: [],
		doubts: [],
		columns: expect.any(Array),
		status: 'partial',
		totalCost: 2.5,
		worstCost: 2.5,
		assigned: 1,
		unassigned: 1,
		idle: 1,
		loads: [
			{ worker: 'Ada', tasks: 0, cost: 0 },
			{ worker: 'Ben', tasks: 1, cost: 2.5 },
		],
		belowMinimum: [],
		warnings: [],
		notices: [],
		placesNeeded: 2,
		placesAvailable: 2,
		message: expect.stringContaining('1 place of the 2 needed stays open'),
	});
});

describe('a table', () => {
	test('takes its columns from the options', async () => {
		const Costs = [{ worker: 'Ada', age: 30, Early: 1, Late: 2 }];
		expect(pairsOf(await plan({ ...TABLE, options: { ignoreColumns: 'AGE' } }, { Costs }))).toEqual(
			['Ada:Early', 'Ada:Late'],
		);
		expect(
			pairsOf(await plan({ ...TABLE, options: { taskColumns: 'late, Early' } }, { Costs })),
		).toEqual(['Ada:Late', 'Ada:Early']);
		expect(await failure({ ...TABLE, options: { taskColumns: 'Erly' } }, { Costs })).toContain(
			'Did you mean "Early"?',
		);
	});

	test('takes each quota from its row, and such a column is no task', async () => {
		const Costs = [
			{ worker: 'Ada', most: 0, least: '', A: 1, B: 1, C: 1 },
			{ worker: 'Ben', most: 1e9, least: '', A: 2, B: 2, C: 2 },
			{ worker: 'Chen', most: '', least: '1', A: 9, B: 8, C: 9 },
		];
		const result = await plan(
			{ ...TABLE, sharing: 'quota', options: { minTasksField: 'least', maxTasksField: 'most' } },
			{ Costs },
		);
		expect(pairsOf(result)).toEqual(['Ben:A', 'Chen:B', 'Ben:C']);
		expect(result.idle[0].reason).toBe('maxTasksZero');
	});

	test.each(['', ' ', null, undefined, '-', '—', 'x', 'X', 'n/a', 'N/A', 'inf', '∞', Infinity])(
		'forbids a pair by %j',
		async (cell) => {
			const Costs = [
				{ worker: 'Ada', Early: cell },
				{ worker: 'Ben', Early: 9 },
			];
			expect(pairsOf(await plan(TABLE, { Costs }))).toEqual(['Ben:Early']);
		},
	);

	test.each(['1O', 'l0', 'q5', 'ca. 5', '#REF!', '#N/A', '5 hrs', { error: '#ERROR!' }])(
		'stops at %j, even alone in its column',
		async (cell) => {
			const Costs = [
				{ worker: 'Ada', Early: 1, Late: '' },
				{ row_number: 3, worker: 'Ben', Early: 2, Late: cell },
			];
			expect(await failure(TABLE, { Costs })).toMatch(
				/^Costs item 2 \(sheet row 3\), field "Late": .* is not a number.*Ignore It/,
			);
		},
	);

	test('stops at a word among numbers', async () => {
		const Costs = [
			{ worker: 'Ada', Early: 'sick' },
			{ worker: 'Ben', Early: 2 },
		];
		expect(await failure(TABLE, { Costs })).toContain(
			'Costs item 1, field "Early": "sick" is not a number',
		);
	});

	test('skips bookkeeping silently, and text and totals with a warning', async () => {
		const Costs = [
			{
				id: 1,
				createdAt: '2026-01-05',
				worker: 'Ada',
				remark: 'has a car',
				A: 1,
				B: 5,
				Total: 6,
			},
			{
				id: 2,
				createdAt: '2026-01-05',
				worker: 'Ben',
				remark: 'new here',
				A: 4,
				B: 2,
				Total: 6,
			},
			{ id: 3, worker: 'Total', A: 5, B: 7, Total: 12 },
		];
		const result = await plan(TABLE, { Costs });
		expect(pairsOf(result)).toEqual(['Ada:A', 'Ben:B']);
		expect(result.idle).toEqual([]);
		expect(result.hints).toEqual([
			'Costs item 3 was skipped as a row of totals.',
			expect.stringContaining('skipped "remark" as text'),
			expect.stringContaining('skipped "Total" as totals'),
		]);
	});

	test('tells a row of sums from a person called Sum', async () => {
		const rows = tableOf([
			[1, 5],
			[4, 2],
		]);
		const workers = async (last) =>
			(await plan(TABLE, { Costs: [...rows, { worker: 'Sum', ...last }] })).summary.loads.length;
		expect([await workers({ T1: 5, T2: 7 }), await workers({ T1: 3, T2: 3 })]).toEqual([2, 3]);
	});

	test("reads the columns beside the name in Airtable's records", async () => {
		const Costs = [
			{ id: 'rec1', createdTime: '2026-01-05', fields: { Name: 'Ada', Late: 1 } },
			{ id: 'rec2', createdTime: '2026-01-05', fields: { Name: 'Ben', Early: 3, Late: 2 } },
		];
		for (const costWorkerField of ['fields.Name', "fields['Name']", 'Name']) {
			const result = await plan({ ...TABLE, costWorkerField }, { Costs });
			expect(pairsOf(result)).toEqual(['Ada:Late', 'Ben:Early']);
			expect(result.assignments[0].workerData).toEqual(Costs[0]);
		}
	});

	test('treats __proto__ and constructor as ordinary names', async () => {
		const Costs = JSON.parse(
			'[{"worker":"__proto__","__proto__":1},{"worker":"constructor","constructor":2}]',
		);
		expect(pairsOf(await plan(TABLE, { Costs }))).toEqual([
			'__proto__:__proto__',
			'constructor:constructor',
		]);
	});

	test('knows totals by label or by their figures, and ids and phone numbers as no costs', async () => {
		const row = (worker, A, B, all) => ({
			ID: 7,
			worker,
			phone: '+491701234567',
			A,
			'Total Body': B,
			'Total cost': 1,
			'Sum of both': all,
		});
		const Costs = [
			row('Total hours', 1, 1, 2),
			row('Ada', '600.50', '$700', 1300.5),
			row('Ben', 800, 500, 1300),
			row('Sum', '1,400.50', '1,200', 2600.5),
		];
		expect(pairsOf(await plan({ ...TABLE, goal: 'maximize' }, { Costs }))).toEqual([
			'Ben:A',
			'Ada:Total Body',
		]);
	});

	test('keeps repeated rows apart by name, also where the name is the id', async () => {
		const rows = ['Ada', 'Ben'].map((id) => ({ id, A: 1, B: 1 }));
		expect(
			(await planAnyway({ ...TABLE, costWorkerField: 'id' }, { Costs: [...rows, ...rows] })).summary
				.loads,
		).toHaveLength(2);
	});

	test('a copied row counts once although its text is spaced or encoded otherwise', async () => {
		const Costs = ['Café Nord', 'Cafe\u0301  Nord'].map((site) => ({ worker: 'Ada', site, A: 1 }));
		expect((await planAnyway(TABLE, { Costs })).summary.loads).toHaveLength(1);
	});

	test('stops at numbers without a heading', async () => {
		expect(await failure(TABLE, { Costs: [{ worker: 'Ada', A: 1, col_3: 2 }] })).toContain(
			'without a heading, which arrives as the field "col_3"',
		);
	});

	test('counts a copied row once, keeps namesakes apart, and stops at two costs', async () => {
		const ada = { worker: 'Ada', A: 1, B: 2 };
		const copied = await plan(TABLE, { Costs: [ada, { ...ada, worker: 'ada ', A: '1' }] });
		expect(copied.summary).toMatchObject({
			loads: [{ tasks: 2 }],
			warnings: [expect.stringContaining('item 2 repeats')],
		});
		const two = await plan(TABLE, {
			Costs: [
				{ ...ada, email: 'a@example.com' },
				{ ...ada, email: 'b@example.com' },
			],
		});
		expect(two.summary.loads).toHaveLength(2);
		expect(two.hints).toContain(
			'Costs has "Ada" more than once. Each counts as a separate worker.',
		);
		expect(await failure(TABLE, { Costs: [ada, { ...ada, B: 3 }] })).toContain(
			'Costs item 2, field "B" gives "Ada" another cost',
		);
	});

	test('decides the decimal mark from all its cells, or asks', async () => {
		const total = async (B, options) =>
			(await plan({ ...TABLE, options }, { Costs: [{ worker: 'Ada', A: '1,234', B }] })).summary
				.totalCost;
		expect([
			await total('2,5'),
			await total('2.5'),
			await total('1', { decimalSeparator: 'comma' }),
		]).toEqual([3.734, 1236.5, 2.234]);
		expect(await failure(TABLE, { Costs: [{ worker: 'Ada', A: '1,234' }] })).toMatch(
			/"1,234" could mean 1234 or 1.234.*Decimal Separator/,
		);
	});

	test('a total beyond what a number can hold is an error', async () => {
		expect(await failure(TABLE, { Costs: tableOf([[1e308, 1e308]]) })).toContain(
			'too large to add up',
		);
	});
});

describe('pairs', () => {
	test('pass their item on, and 7 is "7"', async () => {
		const Costs = [pair(7, 'A', 5), pair('7', 'B', 1, { note: 'n' }), pair('Ben', 'a ', '2')];
		const { assignments } = await plan({ ...PAIRS, sharing: 'oneToOne' }, { Costs });
		expect(assignments).toEqual([
			{
				worker: 'Ben',
				email: '',
				task: 'A',
				cost: 2,
				workerData: {},
				taskData: {},
				costData: Costs[2],
			},
			{
				worker: 7,
				email: '',
				task: 'B',
				cost: 1,
				workerData: {},
				taskData: {},
				costData: Costs[1],
			},
		]);
	});

	test('count once if repeated, and may not disagree', async () => {
		const { summary } = await plan(PAIRS, { Costs: [pair('Ada', 'A', 1), pair('Ada', 'A', '1')] });
		expect(summary).toMatchObject({
			assigned: 1,
			warnings: [expect.stringContaining('Each counts once')],
		});
		expect(await failure(PAIRS, { Costs: [pair('Ada', 'A', 1), pair('Ada', 'A', '')] })).toContain(
			'another cost for "A" than item 1',
		);
	});

	test("carry a worker's quota, which must agree among them", async () => {
		const parameters = { ...PAIRS, options: { maxTasksField: 'most' } };
		expect(
			(await plan(parameters, { Costs: [pair('Ada', 'A', 2), pair('Ada', 'B', 1, { most: 1 })] }))
				.assignments,
		).toMatchObject([{ task: 'B' }]);
		const Costs = [pair('Ada', 'A', 2, { most: 2 }), pair('Ada', 'B', 1, { most: 1 })];
		expect(await failure(parameters, { Costs })).toContain(
			'Costs item 2, field "most" differs from item 1',
		);
	});

	test('may name far more workers and tasks than a table could hold', async () => {
		const Costs = Array.from({ length: 8000 }, (_, index) => pair(index, index, 1));
		expect((await plan(PAIRS, { Costs })).summary).toMatchObject({
			status: 'complete',
			totalCost: 8000,
		});
	});
});

describe('lists and costs', () => {
	const lists = { Workers: named('Ada', 'Ben', 'New'), Tasks: named('Early', 'Late') };
	const table = [
		{ worker: 'ben', Early: 1, late: 5, Night: 1 },
		{ worker: 'Gone', Early: '#REF!' },
		{ worker: 'ADA', Early: 2, late: 3 },
	];
	const pairs = [
		pair('ben', 'late', 5),
		pair('ben', 'Early', 1),
		pair('Gone', 'Early', '#REF!'),
		pair('ADA', 'late', 3),
		pair('ADA', 'Night', 1),
	];

	test.each([
		['table', table],
		['pairs', pairs],
	])('the lists say who exists, with %s', async (costFormat, Costs) => {
		const result = await plan({ source: 'listsAndCosts', costFormat }, { ...lists, Costs });
		expect(pairsOf(result)).toEqual(['Ben:Early', 'Ada:Late']);
		expect(result.idle).toMatchObject([{ worker: 'New', reason: 'noCost' }]);
		expect(result.summary.warnings.join('\n')).toMatch(
			/"Gone" were skipped.*\n.*"Night" were skipped.*\n.*nothing for "New"/,
		);
	});

	test("a task keeps its column although a worker's field has that name", async () => {
		const parameters = {
			source: 'listsAndCosts',
			rules: { rule: [{ type: 'isTrue', workerField: 'Bar' }] },
		};
		const inputs = {
			Workers: [{ name: 'Ada', Bar: true }],
			Tasks: named('Bar'),
			Costs: [{ worker: 'Ada', Bar: 3 }],
		};
		expect(pairsOf(await plan(parameters, inputs))).toEqual(['Ada:Bar']);
	});

	test('an empty Costs input allows nothing', async () => {
		const { unassigned } = await plan({ source: 'listsAndCosts' }, { ...lists, Costs: [] });
		expect(unassigned.map(({ reason }) => reason)).toEqual(['noCost', 'noCost']);
	});

	test('a cost for a name that two workers share is an error', async () => {
		const inputs = { ...lists, Workers: named('Ada', 'ada'), Costs: table };
		const parameters = { source: 'listsAndCosts', options: { repeatedWorkers: 'separate' } };
		expect(await failure(parameters, inputs)).toContain('could be Workers item 1 or item 2');
	});
});
