import { describe, expect, test } from 'vitest';
import { failure, named, plan, rules, terms } from '../support/node.mjs';

const times = { dateField: 'date', startField: 'from', endField: 'to' };
const shift = (name, date, from, to, more) => ({ name, date, from, to, ...more });
const TASKS = [
	shift('Night', '2027-01-05', '22:00', '06:00'),
	shift('Early', '2027-01-04', '06:00', '13:30'),
];
const per = (outputPer, options = {}, more = {}) => ({ ...more, options, output: { outputPer } });
const ADA = named('Ada');

describe('times', () => {
	test('stand on assignments, open tasks and loads, with the offset of their day', async () => {
		const Tasks = [shift('Night', '2027-03-27', '22:00', '06:00', { n: 2 })];
		const result = await plan(
			{ times, options: { headcountField: 'n' } },
			{ Workers: named('Ada'), Tasks },
			{ timezone: 'Europe/Berlin' },
		);
		const fields = {
			when: 'Sat 27 Mar, 22:00–06:00',
			start: '2027-03-27T22:00:00+01:00',
			end: '2027-03-28T06:00:00+02:00',
			hours: 7,
		};
		expect(result.assignments[0]).toMatchObject(fields);
		expect(result.unassigned[0]).toMatchObject(fields);
		expect(result.summary.loads).toEqual([{ worker: 'Ada', tasks: 1, cost: 0, hours: 7 }]);
	});

	test('tell the tasks of an alternative plan apart', async () => {
		const { summary } = await plan(
			{ times, output: { alternatives: 1 } },
			{ Workers: named('Ada', 'Ben'), Tasks: TASKS },
		);
		expect(summary.alternatives[0].assignments.map(({ start }) => start)).toEqual([
			'2027-01-05T22:00:00Z',
			'2027-01-04T06:00:00Z',
		]);
	});

	test.each([
		[{ from: '9:00', to: '17:00' }, '09:00–17:00', false],
		[{ date: 'Tue', from: '9:00', to: '17:00' }, 'Tuesday, 09:00–17:00', false],
		[{ date: '2027-01-04' }, 'Mon 4 Jan', true],
		[{ from: '2027-01-04', to: '2027-01-06' }, 'Mon 4 Jan – Wed 6 Jan', true],
		[
			{ from: '2027-01-04 09:00', to: '2027-01-05 09:00' },
			'Mon 4 Jan, 09:00 – Tue 5 Jan, 09:00',
			true,
		],
	])('%o reads as %s, and no date is made up', async (task, when, isDated) => {
		const used = Object.fromEntries(Object.entries(times).filter(([, field]) => field in task));
		const { assignments } = await plan(
			{ times: used },
			{ Workers: ADA, Tasks: [{ name: 'A', ...task }] },
		);
		expect(assignments[0].when).toBe(when);
		expect('start' in assignments[0]).toBe(isDated);
	});
});

describe('a schedule', () => {
	const scheduleIn = async (locale) =>
		(await plan(per('worker', { locale }, { times }), { Workers: ADA, Tasks: TASKS }))
			.assignments[0];

	test('has a line per task in time order, in the locale', async () => {
		expect(await scheduleIn('en-GB')).toMatchObject({
			schedule: 'Mon 4 Jan, 06:00–13:30: Early\nTue 5 Jan, 22:00–06:00: Night',
			tasks: [{ task: 'Early', hours: 7.5 }, { task: 'Night' }],
			hours: 15.5,
		});
		expect((await scheduleIn('en-US')).schedule).toContain('Mon, Jan 4, 6:00 AM–1:30 PM: Early');
		expect((await scheduleIn('de')).schedule).toMatch(/^Mo.*4\. Jan.*06:00–13:30: Early/);
	});

	test('goes by the slot where there are no times', async () => {
		const { assignments } = await plan(per('worker', { slotField: 'date' }, { columns: 'named' }), {
			Workers: ADA,
			Tasks: TASKS,
		});
		expect(assignments[0].schedule).toBe('Mon 4 Jan: Early\nTue 5 Jan: Night');
	});

	test.each(['German, please', 'xx'])('refuses the locale %s', async (locale) => {
		expect(
			await failure(per('worker', { locale }, { times }), { Workers: ADA, Tasks: TASKS }),
		).toContain(`"Language of Dates" cannot be "${locale}"`);
	});
});

describe('one item per task', () => {
	test('is there for open tasks too', async () => {
		const Workers = [
			{ name: 'Ada', pay: 0.1, skill: 'a' },
			{ name: 'Ben', pay: 0.2, skill: 'a' },
		];
		const Tasks = [
			{ name: 'A', skill: 'a', n: 3 },
			{ name: 'B', skill: 'b', n: 1 },
		];
		const parameters = per(
			'task',
			{ headcountField: 'n' },
			{
				...rules({ type: 'equals', workerField: 'skill', taskField: 'skill' }),
				...terms({ type: 'workerValue', workerField: 'pay' }),
			},
		);
		const workers = Workers.map((each) => ({
			worker: each.name,
			cost: each.pay,
			email: '',
			workerData: each,
		}));
		expect((await plan(parameters, { Workers, Tasks })).assignments).toEqual([
			{ task: 'A', workers, names: 'Ada, Ben', missing: 1, cost: 0.3, taskData: Tasks[0] },
			{ task: 'B', workers: [], names: '', missing: 1, cost: 0, taskData: Tasks[1] },
		]);
	});

	test.each([
		['formulas', named('=1+1', '@ada', '-x', '+44 20')],
		['commas', named('Lee, Sam', 'Ada', 'Kim; Jo', 'Sam')],
		['numbers', named(7, 8, 9, 10)],
		['namesakes', ['a', 'b', 'c', 'd'].map((id) => ({ name: 'Sam', email: `${id}@example.com` }))],
	])('has names that read back as the previous plan: %s', async (_, Workers) => {
		const Tasks = [
			{ name: 'A', n: 2 },
			{ name: 'B', n: 1 },
			{ name: 'C', n: 1 },
		];
		const first = await plan(per('task', { headcountField: 'n', ties: 'listOrder' }), {
			Workers,
			Tasks,
		});
		for (const { names } of first.assignments) expect(names).not.toMatch(/^\s*[=+@-]/);
		const saved = first.assignments.map(({ taskData, names }) => ({ ...taskData, names }));
		const again = await plan(
			per('change', { headcountField: 'n', previousWorkersField: 'names' }),
			{
				Workers: Workers.toReversed(),
				Tasks: saved,
			},
		);
		expect(again.summary.assigned).toBe(4);
		expect(again.assignments).toEqual([]);
	});
});

describe('one item per change', () => {
	const Tasks = [
		shift('Early', '2027-01-04', '06:00', '14:00', { who: 'Ada' }),
		shift('Early', '2027-01-05', '06:00', '14:00', { who: 'Ben' }),
		shift('Early', '2027-01-06', '06:00', '14:00', { who: 'Cy' }),
	];
	const staff = (...sick) =>
		['Ada', 'Ben', 'Cy'].map((name, pay) => ({ name, pay: pay / 10, fit: !sick.includes(name) }));
	const replan = (outputPer, inputs, settings) =>
		plan(
			per(
				outputPer,
				{ previousWorkersField: 'who' },
				{
					sharing: 'quota',
					maxTasks: 3,
					times,
					...rules({ type: 'isTrue', workerField: 'fit' }),
					...terms({ type: 'workerValue', workerField: 'pay' }),
				},
			),
			inputs,
			settings,
		);

	test('tells those affected by a sick call, and nobody when it comes again', async () => {
		const Workers = staff('Cy');
		const { assignments } = await replan('change', { Workers, Tasks });
		expect(assignments).toMatchObject([
			{
				worker: 'Ada',
				workerData: Workers[0],
				added: [{ task: 'Early', start: '2027-01-06T06:00:00Z', taskData: Tasks[2] }],
				removed: [],
				changes: 'New: Wed 6 Jan, 06:00–14:00: Early',
				schedule: 'Mon 4 Jan, 06:00–14:00: Early\nWed 6 Jan, 06:00–14:00: Early',
			},
			{
				worker: 'Cy',
				added: [],
				removed: [{ task: 'Early', hours: 8, taskData: Tasks[2] }],
				tasks: [],
				changes: 'Cancelled: Wed 6 Jan, 06:00–14:00: Early',
				schedule: 'Nothing is planned.',
			},
		]);
		const written = (await replan('task', { Workers, Tasks })).assignments;
		const saved = written.map(({ taskData, names }) => ({ ...taskData, who: names }));
		expect((await replan('change', { Workers, Tasks: saved })).assignments).toEqual([]);
	});

	test.each([
		[['Lee; Sam'], 'Lee; Sam'],
		[['Lee; Sam', 'Ada'], 'Lee, Sam; Ada'],
		[['Kim, Jo', 'Lee;Sam', '李、王'], 'Kim, Jo; Lee,Sam; 李,王'],
	])('reads back the names %j', async (names, text) => {
		const Workers = names.map((name) => ({ name }));
		const run = (outputPer, who) =>
			plan(per(outputPer, { previousWorkersField: 'who', headcountField: 'n' }), {
				Workers,
				Tasks: [{ name: 'Desk', n: names.length, who }],
			});
		expect((await run('task', '')).assignments).toMatchObject([{ names: text }]);
		const { assignments, summary } = await run('change', text);
		expect([assignments, summary.warnings]).toEqual([[], []]);
	});

	test('includes someone who has left, once however their name is written', async () => {
		const before = Tasks.map((task, index) => ({ ...task, who: ['Ada', 'Dee', ' dee'][index] }));
		const { assignments } = await replan('change', { Workers: staff().slice(0, 1), Tasks: before });
		expect(assignments.map(({ worker, removed }) => [worker, removed.length])).toEqual([
			['Ada', 0],
			['Dee', 2],
		]);
		expect(assignments[1].workerData).toEqual({});
	});

	test('needs a previous plan', async () => {
		expect(await failure(per('change'), { Workers: ADA, Tasks })).toContain(
			'add the roster so far. Or add the option "Previous Workers Field"',
		);
	});

	test.each([
		['task', 'Tasks', 'date', ['2027-01-04', '2027-01-05', '2027-01-06']],
		['task', 'Workers', 'name', ['Ada', 'Ben', 'Ada']],
		['change', 'Workers', 'name', ['Ada', 'Cy']],
		['change', 'Tasks', 'date', ['2027-01-06', '2027-01-06']],
		['grid', 'Workers', 'name', ['Ada', 'Ben', 'Cy']],
	])("per %s, $('%s').item resolves", async (outputPer, input, field, expected) => {
		const readAfter = {
			output: 'assignments',
			expression: `={{ $('${input}').item.json.${field} }}`,
		};
		expect((await replan(outputPer, { Workers: staff('Cy'), Tasks }, { readAfter })).after).toEqual(
			expected,
		);
	});
});

test('with a table alone, a task and a grid row each come from one of its rows', async () => {
	const Costs = [
		{ worker: 'Ada', A: 5, B: 1 },
		{ worker: 'Ben', A: 1, B: 5 },
	];
	const readAfter = { output: 'assignments', expression: "={{ $('Costs').item.json.worker }}" };
	const rowsFor = async (outputPer) =>
		(await plan(per(outputPer, {}, { source: 'costs' }), { Costs }, { readAfter })).after;
	expect(await rowsFor('task')).toEqual(['Ben', 'Ada']);
	expect(await rowsFor('grid')).toEqual(['Ada', 'Ben']);
});

test.each(['assignment', 'task'])(
	'in a table by task, an item per %s comes from its task',
	async (outputPer) => {
		const Costs = [
			{ task: 'A', Ada: 5, Ben: 1 },
			{ task: 'B', Ada: 1, Ben: 5 },
		];
		const readAfter = { output: 'assignments', expression: "={{ $('Costs').item.json.task }}" };
		const parameters = per(outputPer, {}, { source: 'costs', costFormat: 'tableByTask' });
		expect((await plan(parameters, { Costs }, { readAfter })).after).toEqual(['A', 'B']);
	},
);

describe('a grid', () => {
	const entriesOf = ({ assignments }) => assignments.map(Object.entries);

	test('has a row for everyone, and the days in order', async () => {
		const Workers = [
			{ name: 'Ada', most: 3 },
			{ name: 'Ben', most: 0 },
		];
		const Tasks = [shift('Late', '2027-01-04', '14:00', '15:00'), ...TASKS];
		const result = await plan(per('grid', { maxTasksField: 'most' }, { times }), {
			Workers,
			Tasks,
		});
		const row = (...cells) =>
			['worker', 'Mon 4 Jan 2027', 'Tue 5 Jan 2027', 'tasks', 'hours'].map((name, index) => [
				name,
				cells[index],
			]);
		expect(entriesOf(result)).toEqual([
			row('Ada', 'Early 06:00–13:30, Late 14:00–15:00', 'Night 22:00–06:00', 3, 16.5),
			row('Ben', '', '', 0, 0),
		]);
	});

	test('gives every group the same columns', async () => {
		const Tasks = TASKS.map((task, shop) => ({ ...task, shop }));
		const Workers = [0, 1].map((shop) => ({ name: `W${shop}`, shop }));
		const { assignments } = await plan(per('grid', { groupField: 'shop' }, { times }), {
			Workers,
			Tasks,
		});
		expect(Object.keys(assignments[0])).toEqual(Object.keys(assignments[1]));
	});

	test('keeps its own fields in place, whatever the slots are called', async () => {
		const Tasks = [2, 'worker', 'tasks', '__proto__', ''].map((round, index) => ({
			name: `T${index}`,
			round,
		}));
		expect(
			entriesOf(await plan(per('grid', { slotField: 'round' }), { Workers: ADA, Tasks })),
		).toEqual([
			[
				['worker', 'Ada'],
				['round 2', 'T0'],
				['round worker', 'T1'],
				['round tasks', 'T2'],
				['round __proto__', 'T3'],
				['assigned', 'T4'],
				['tasks', 5],
			],
		]);
	});

	test('holds no formula in a name, a cell, a heading or the group', async () => {
		const inputs = {
			Workers: [{ name: ' =1+1', shop: '@x' }],
			Tasks: [{ name: '+SUM(A1)', slot: '-2+3', shop: '@x' }],
		};
		const [row] = entriesOf(
			await plan(per('grid', { slotField: 'slot', groupField: 'shop' }), inputs),
		);
		expect(row.flat().filter((text) => /[=+@-]/.test(text))).toEqual(
			['=1+1', '-2+3', '+SUM(A1)', '@x'].map((text) => `\u2060${text}`),
		);
	});
});
