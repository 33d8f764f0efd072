import { expect, test } from 'vitest';
import { plan, rules, tableOf, terms } from '../support/node.mjs';

const EXAMPLE_3 = {
	Costs: tableOf([
		[3, 8, 7, 15, 11],
		[7, 9, 10, 14, 12],
		[6, 9, 13, 12, 17],
	]),
};

test("Yu Kai's example 3 has the alternatives 43, 45 and 45", async () => {
	const parameters = {
		source: 'costs',
		sharing: 'quota',
		minTasks: 1,
		maxTasks: 2,
		output: { alternatives: 3 },
	};
	const { summary } = await plan(parameters, EXAMPLE_3);
	expect([summary.totalCost, ...summary.alternatives.map(({ totalCost }) => totalCost)]).toEqual([
		43, 43, 45, 45,
	]);
	expect(summary.alternatives[0].assignments[0]).toEqual({
		worker: expect.stringMatching(/^W/),
		task: 'T1',
		cost: expect.any(Number),
	});
});

test('the worst-case goal gives up some total for it', async () => {
	const run = async (goal, objective, matrix) => {
		const { summary } = await plan(
			{ source: 'costs', goal, options: { objective } },
			{ Costs: tableOf(matrix) },
		);
		return [summary.totalCost, summary.worstCost];
	};
	expect(
		await run('minimize', 'total', [
			[1, 6],
			[6, 9],
		]),
	).toEqual([10, 9]);
	expect(
		await run('minimize', 'worst', [
			[1, 6],
			[6, 9],
		]),
	).toEqual([12, 6]);
	expect(
		await run('maximize', 'worst', [
			[1, 4],
			[4, 9],
		]),
	).toEqual([8, 4]);
});

test('a breakdown lists what each part added', async () => {
	const prefer = (workerField) => ({ type: 'isTrue', workerField, effect: 'prefer', penalty: 3 });
	const parameters = {
		source: 'listsAndCosts',
		...rules(prefer('keen'), prefer('near')),
		...terms({ type: 'product', workerField: 'rate', taskField: 'hours', weight: 0.1 }),
		options: { previousWorkersField: 'was' },
		output: { explain: true },
	};
	const inputs = {
		Workers: [{ name: 'Ada', keen: 'y', near: 'n', rate: 3 }],
		Tasks: [{ name: 'A', hours: 1, was: 'Ben' }],
		Costs: [{ worker: 'Ada', A: 10 }],
	};
	const [{ cost, breakdown }] = (await plan(parameters, inputs)).assignments;
	expect(cost).toBe(14.3);
	expect(breakdown).toEqual([
		{ label: 'given cost', cost: 10 },
		{ label: 'rule 2 (near is ticked)', cost: 3 },
		{ label: 'cost term 1 (rate × hours)', cost: 0.3 },
		{ label: 'change from the previous plan', cost: 1 },
	]);
});

test('backups are the three best who would break no limit', async () => {
	const worker = (name, rate, more) => ({ name, rate, ...more });
	const Workers = [
		worker('Chosen', 1, { team: 'a' }),
		worker('Busy', 2, { team: 'b' }),
		worker('In a full team', 2.5, { team: 'b' }),
		worker('Off', 2.6, { most: 0 }),
		worker('Fourth', 9),
		worker('Teammate', 3.1, { team: 'a' }),
		worker('Third', 5),
		worker('Second', 4),
	];
	const options = {
		teamField: 'team',
		maxPerTeam: 1,
		maxTasksField: 'most',
		slotField: 'day',
		pinnedWorkersField: 'pin',
	};
	const Tasks = [
		{ name: 'A', day: 1 },
		{ name: 'B', day: 1, pin: 'Busy' },
	];
	const { assignments } = await plan(
		{ ...terms({ type: 'workerValue', workerField: 'rate' }), options, output: { explain: true } },
		{ Workers, Tasks },
	);
	expect(assignments.map(({ backups }) => backups)).toEqual([
		[
			{ worker: 'Teammate', cost: 3.1, extraCost: 2.1 },
			{ worker: 'Second', cost: 4, extraCost: 3 },
			{ worker: 'Third', cost: 5, extraCost: 4 },
		],
		[],
	]);
});

test('the baseline shows what handing out tasks in turn would lose', async () => {
	const baselineOf = async (matrix) =>
		(
			await plan(
				{ source: 'costs', sharing: 'oneToOne', output: { explain: true } },
				{ Costs: tableOf(matrix) },
			)
		).summary;
	expect(
		await baselineOf([
			[1, 2],
			[2, 9],
		]),
	).toMatchObject({ totalCost: 4, baseline: { assigned: 2, unassigned: 0, totalCost: 10 } });
	expect(
		await baselineOf([
			[1, 2],
			[2, null],
		]),
	).toMatchObject({ assigned: 2, baseline: { assigned: 1, unassigned: 1, totalCost: 1 } });
});

test('options that are off add nothing', async () => {
	const { assignments, summary, report } = await plan({ source: 'costs' }, EXAMPLE_3);
	expect(Object.keys(assignments[0])).toEqual([
		'worker',
		'task',
		'cost',
		'email',
		'workerData',
		'taskData',
	]);
	expect(Object.keys(summary)).toEqual([
		'status',
		'proven',
		'totalCost',
		'worstCost',
		'assigned',
		'unassigned',
		'idle',
		'loads',
		'belowMinimum',
		'belowLimit',
		'breaches',
		'warnings',
		'notices',
		'understood',
		'suggestions',
		'doubts',
		'columns',
	]);
	expect(report).toBeUndefined();
});
