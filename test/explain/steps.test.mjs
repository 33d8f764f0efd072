import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listOf } from '../../bench/families.mjs';
import { named, pairsOf, plan, tableOf } from '../support/node.mjs';
import paperCases from '../support/paper-cases.json';

const run = (
	{ costs, goal, sharing, minTasks = 0, maxTasks = 2, shareEvenly = false },
	options = {},
) =>
	plan(
		{
			source: 'costs',
			goal,
			sharing,
			minTasks,
			maxTasks,
			shareEvenly,
			options,
			output: { steps: true },
		},
		{ Costs: tableOf(costs) },
	);

/** Redoes each step from the one before, as a student checking the working would. */
function expectSoundWorking(result) {
	const { steps } = result.summary;
	const { rows, columns } = steps[0];
	steps.slice(1).forEach((step, index) => {
		const lines = (row, column) =>
			step.coveredRows.includes(row) + step.coveredColumns.includes(column);
		const expected = {
			maximize: (cell) => step.amount - cell,
			rowReduction: (cell, row) => cell - step.subtracted[row],
			columnReduction: (cell, _, column) => cell - step.subtracted[column],
			adjust: (cell, row, column) => cell + step.amount * (lines(row, column) - 1),
		}[step.type];
		if (step.type === 'solution') return expect(step.chosen).toEqual(steps[index].chosen);
		steps[index].matrix.forEach((cells, row) =>
			cells.forEach((before, column) => {
				const cell = step.matrix[row][column];
				if (before === null) return expect(cell).toBeNull();
				expect(cell).toBeCloseTo(expected?.(before, row, column) ?? before, 9);
				expect(cell).toBeGreaterThanOrEqual(0);
				if (step.type === 'coverZeros' && cell === 0) expect(lines(row, column)).toBeGreaterThan(0);
			}),
		);
		if (step.type === 'coverZeros')
			expect(step.coveredRows.length + step.coveredColumns.length).toBe(step.chosen.length);
		if (step.type !== 'chooseZeros') return;
		expect(step.chosen.map(([row, column]) => step.matrix[row][column])).toEqual(
			step.chosen.map(() => 0),
		);
		for (const side of [0, 1])
			expect(new Set(step.chosen.map((cell) => cell[side])).size).toBe(step.chosen.length);
	});
	const pairs = steps
		.at(-1)
		.matrix.map((cells, row) =>
			`${rows[row]}:${columns[cells.indexOf(1)]}`.replace(/ \(\d+\)/g, ''),
		);
	expect(pairs.filter((pair) => !pair.includes('Dummy')).sort()).toEqual(pairsOf(result).sort());
}

test.each(paperCases)('paper: $name', async (paperCase) =>
	expectSoundWorking(await run({ ...paperCase, sharing: paperCase.mode })),
);

test('small costs stay exact beside a huge one', async () => {
	expectSoundWorking(
		await run({
			costs: [
				[1, 5, null],
				[7.25, 3, null],
				[null, null, 1e12],
			],
			goal: 'minimize',
			sharing: 'oneToOne',
		}),
	);
});

test('example 2 copies each worker, and only the last copy may take a dummy', async () => {
	const [{ rows, columns, matrix }] = (await run({ ...paperCases[2], sharing: paperCases[2].mode }))
		.summary.steps;
	expect(rows).toEqual(['W1 (1)', 'W1 (2)', 'W2 (1)', 'W2 (2)', 'W3 (1)', 'W3 (2)']);
	expect(columns).toEqual(['T1', 'T2', 'T3', 'T4', 'Dummy task (1)', 'Dummy task (2)']);
	expect(matrix.slice(0, 2)).toEqual([
		[2, 15, 13, 4, null, null],
		[2, 15, 13, 4, 0, 0],
	]);
});

test('any small table gets sound working, or a warning that says why not', async () => {
	const cell = fc.option(
		fc.integer({ min: -90, max: 90 }).map((tenths) => tenths / 10),
		{ freq: 8 },
	);
	const problems = fc.record({
		costs: fc.integer({ min: 1, max: 5 }).chain((tasks) =>
			fc.array(fc.array(cell, { minLength: tasks, maxLength: tasks }), {
				minLength: 1,
				maxLength: 4,
			}),
		),
		goal: fc.constantFrom('minimize', 'maximize'),
		sharing: fc.constantFrom('balanced', 'oneToOne', 'quota'),
		minTasks: fc.integer({ min: 0, max: 1 }),
		shareEvenly: fc.boolean(),
	});
	let worked = 0;
	const property = fc.asyncProperty(problems, async (problem) => {
		const result = await run(problem);
		if (!result.summary.steps)
			return void expect(result.summary.warnings.join()).toMatch(
				/nothing was assigned|differ by more than one/,
			);
		expectSoundWorking(result);
		worked++;
	});
	await fc.assert(property, { seed: 11, numRuns: 400 });
	expect(worked).toBeGreaterThan(300);
});

test('a task that must not wait is kept off the dummies, and a headcount is copied', async () => {
	const inputs = {
		Workers: named('Ada', 'Ben'),
		Tasks: [{ name: 'A' }, { name: 'B', p: 1, n: 2 }],
	};
	const result = await plan(
		{
			sharing: 'oneToOne',
			options: { priorityField: 'p', headcountField: 'n' },
			output: { steps: true },
		},
		inputs,
	);
	expectSoundWorking(result);
	expect(result.summary.steps[0].matrix.at(-1)).toEqual([0, null, null]);
});

test('the limit is 15 × 15, and limits that a table cannot show are named', async () => {
	const square = (side) => ({
		costs: listOf(side, (i) => listOf(side, (j) => (i + 1) * (j + 1))),
		goal: 'minimize',
		sharing: 'oneToOne',
	});
	expectSoundWorking(await run(square(15)));
	expect((await run(square(16))).summary.warnings).toEqual([
		expect.stringContaining('larger than 15 × 15'),
	]);
	expect((await run(square(2), { objective: 'worst' })).summary.warnings).toEqual([
		expect.stringContaining('cannot show the worst-case goal'),
	]);
});
