// `email` on the items that are about a worker, and the warning for someone who has none.
import { describe, expect, test } from 'vitest';
import { named, plan, planAnyway } from '../support/node.mjs';

const ADA = { name: 'Ada', 'Work Email': 'Ada@example.com' };
const BEN = { name: 'Ben', 'Work Email': '' };
const CAL = { name: 'Cal', 'Work Email': 'cal@example.com' };
const desk = (day, pin) => ({ name: 'Desk', date: `2027-03-${day}`, pin });

/** Ada and Ben work, and Cal is idle. */
const planPer = (outputPer, version) =>
	plan(
		{ options: { pinnedWorkersField: 'pin', previousWorkersField: 'had' }, output: { outputPer } },
		{
			Workers: [ADA, BEN, CAL],
			Tasks: [desk(15, 'Ada'), desk(16, 'Ben')].map((task) => ({ ...task, had: 'Zoe' })),
		},
		{ version },
	);
const head = (worker, email) => ({ worker, email });
const headsOf = (items) => items.map(({ worker, email }) => head(worker, email));
const BUSY = [head('Ada', 'Ada@example.com'), head('Ben', '')];
const warningsOf = ({ notices }) =>
	notices.filter(({ code }) => code === 'noEmail').map(({ message }) => message);

describe('email stands', () => {
	test('on assignments and idle workers', async () => {
		const { assignments, idle } = await planPer('assignment');
		expect(headsOf(assignments)).toEqual(BUSY);
		expect(headsOf(idle)).toEqual([head('Cal', 'cal@example.com')]);
	});

	test("on a worker's item, and not again on each of their tasks", async () => {
		const { assignments } = await planPer('worker');
		expect(headsOf(assignments)).toEqual(BUSY);
		expect(assignments[0].tasks[0]).not.toHaveProperty('email');
	});

	test("on each of a task's workers", async () => {
		const { assignments } = await planPer('task');
		expect(headsOf(assignments.flatMap(({ workers }) => workers))).toEqual(BUSY);
	});

	test('on changes, and is empty for a leaver who is known only by name', async () => {
		const { assignments } = await planPer('change');
		expect(headsOf(assignments)).toEqual([...BUSY, head('Zoe', '')]);
		expect(assignments[0].added[0]).not.toHaveProperty('email');
	});

	test("on a leaver's change, from their row of the roster", async () => {
		const parameters = { sheets: { sheet: [{ says: 'roster' }] }, output: { outputPer: 'change' } };
		const run = (worker, Sheet1) =>
			plan(parameters, {
				Workers: [worker],
				Tasks: [{ name: 'Desk', date: '2027-03-15' }],
				Sheet1,
			});
		const { assignments } = await run(CAL, (await run(ADA, [])).roster);
		expect(headsOf(assignments)).toEqual([head('Cal', 'cal@example.com'), BUSY[0]]);
	});
});

test('a grid row has no email', async () => {
	expect((await planPer('grid')).assignments[0]).not.toHaveProperty('email');
});

test.each(['assignment', 'worker', 'task', 'change'])(
	'version 2 has no email and no warning per %s',
	async (outputPer) => {
		const { assignments, idle, summary } = await planPer(outputPer, 2);
		expect(JSON.stringify([assignments, idle])).not.toContain('"email"');
		expect(warningsOf(summary)).toEqual([]);
	},
);

describe('with a table of costs', () => {
	const Costs = [
		{ task: 'Roof', email: 'client@example.com', Ada: 1, Ben: 5 },
		{ task: 'Door', email: 'other@example.com', Ada: 5, Ben: 1 },
	];

	test("a worker who is a column does not get a task's address", async () => {
		const result = await plan({ source: 'costs', costFormat: 'tableByTask' }, { Costs });
		expect(headsOf(result.assignments)).toEqual([head('Ada', ''), head('Ben', '')]);
		expect(warningsOf(result.summary)).toEqual([]);
	});

	test('such a worker has the address that Workers gives them', async () => {
		const { assignments } = await plan(
			{ source: 'listsAndCosts', costFormat: 'tableByTask' },
			{ Workers: [ADA, BEN], Tasks: named('Roof', 'Door'), Costs },
		);
		expect(headsOf(assignments)).toEqual(BUSY);
	});

	test("a worker does not get the address in a pair's row", async () => {
		const { assignments } = await plan(
			{ source: 'costs', costFormat: 'pairs' },
			{ Costs: [{ worker: 'Ada', task: 'Roof', cost: 1, email: 'client@example.com' }] },
		);
		expect(headsOf(assignments)).toEqual([head('Ada', '')]);
	});

	test('a worker who is a row has the address in it', async () => {
		const { assignments } = await planAnyway(
			{ source: 'costs' },
			{ Costs: [{ worker: 'Ada', email: 'Ada@example.com', Roof: 1 }] },
		);
		expect(headsOf(assignments)).toEqual([BUSY[0]]);
	});
});

describe('the warning', () => {
	const warningsFor = async (Workers, Tasks, options = {}) =>
		(await plan({ options }, { Workers, Tasks })).summaries.map(warningsOf);

	test('names all who have work and no address, once', async () => {
		const Workers = [ADA, BEN, { name: 'Dee' }];
		expect(await warningsFor(Workers, named(...'ABCDEF'))).toEqual([
			[expect.stringContaining('"Ben" and "Dee" have work but no email address')],
		]);
	});

	test('leaves out someone who is idle', async () => {
		const options = { pinnedWorkersField: 'pin' };
		expect(await warningsFor([ADA, BEN], [desk(15, 'Ada')], options)).toEqual([[]]);
	});

	test('is not given where nobody has an address', async () => {
		expect(await warningsFor(named('Ada', 'Ben'), named('A', 'B'))).toEqual([[]]);
	});

	test("is in the summary of the worker's group, even if only another group has addresses", async () => {
		const inTeams = (rows) => rows.map((row, team) => ({ ...row, team }));
		const [Workers, Tasks] = [[ADA, BEN], named('A', 'B')].map(inTeams);
		expect(await warningsFor(Workers, Tasks, { groupField: 'team' })).toEqual([
			[],
			[expect.stringContaining('"Ben" has work')],
		]);
	});
});

test("a table's column of addresses is passed on, and not called skipped", async () => {
	const Costs = [{ worker: 'Ada', email: 'ada@example.com', Roof: 2 }];
	const { assignments, summary } = await plan({ source: 'costs' }, { Costs });
	expect([assignments[0].email, summary.warnings]).toEqual(['ada@example.com', []]);
});
