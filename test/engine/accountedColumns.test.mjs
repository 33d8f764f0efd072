// A column that matters is used or named, whatever its heading, and an ordinary one raises no alarm.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure, named, pairsOf, plan, planAnyway, runNode, terms } from '../support/node.mjs';

const CHEAPEST = { sharing: 'free', ...terms({ type: 'workerValue', workerField: 'rate' }) };
const dateOf = (day) => `2027-05-${String(day).padStart(2, '0')}`;
const shift = (name, day, more) => ({
	name,
	date: dateOf(day),
	start: '9:00',
	end: '17:00',
	...more,
});
const pair = (kim, lou) => [
	{ name: 'Kim', rate: 1, ...kim },
	{ name: 'Lou', rate: 2, ...lou },
];
const warningsOf = ({ summary }) => summary.warnings.join('\n');

test('a nonsense heading gives the same plan, or a message that names it', async () => {
	const day = fc.integer({ min: 3, max: 9 });
	const skill = fc.constantFrom('till', 'bar', 'keys');
	const worker = fc.record({
		Skills: fc.uniqueArray(skill, { minLength: 1 }).map((skills) => skills.join(', ')),
		Leave: fc.oneof(
			fc.constant(''),
			day.map(dateOf),
			day.map((first) => `${dateOf(first - 2)} to ${dateOf(first + 20)}`),
			fc.constantFrom('Mon', 'Sat, Sun', '4 May, 6 May'),
		),
		Availability: fc.constantFrom('6:00-23:00', '8am-5pm', '12-22'),
	});
	const task = fc
		.tuple(day, fc.constantFrom([8, 14], [12, 17], [16, 22]), skill)
		.map(([on, [from, until], Skill]) => ({
			Date: dateOf(on),
			Start: `${from}:00`,
			End: `${until}:00`,
			Skill,
		}));
	const columns = [
		...['Skills', 'Leave', 'Availability'].map((field) => ['Workers', field]),
		...['Date', 'Start', 'End', 'Skill'].map((field) => ['Tasks', field]),
	];
	const outcomes = new Set();
	const property = fc.asyncProperty(
		fc.array(worker, { minLength: 2, maxLength: 5 }),
		fc.array(task, { minLength: 3, maxLength: 6 }),
		fc.constantFrom(...columns),
		async (workers, tasks, [input, field]) => {
			const inputs = {
				Workers: workers.map((each, index) => ({ name: `W${index}`, rate: index + 1, ...each })),
				Tasks: tasks.map((each, index) => ({ name: `T${index}`, ...each })),
			};
			const before = await plan(CHEAPEST, inputs);
			const renamed = inputs[input].map(({ [field]: cell, ...rest }) => ({ ...rest, Zorbl: cell }));
			const after = await runNode(CHEAPEST, { ...inputs, [input]: renamed });
			const told = after.error ? after.error.message + after.error.description : warningsOf(after);
			outcomes.add(told.includes('Zorbl'));
			if (!told.includes('Zorbl'))
				expect(after.error?.message ?? pairsOf(after)).toEqual(pairsOf(before));
		},
	);
	await fc.assert(property, { seed: 11, numRuns: 150 });
	expect(outcomes.size).toBe(2);
});

test.each([
	['Birthday', '4 May', '30 November', '2 January'],
	['Syntymäpäivä', '4 May', '30 November', '2 January'],
	['Date of birth', '1990-05-04', '', '1985-12-01'],
	['Start date', '2027-05-03', '2019-02-01', '2021-09-15'],
	['Hired', '2027-05-03', '', '2021-09-15'],
	['Contract ends', '2028-12-31', '', ''],
	['Timestamp', '2027-05-02 09:12:44', '2027-05-03 18:01:02', '2027-05-03 18:04:09'],
	['Sisään', '2027-05-02T09:12:44Z', '', '2027-05-03T18:04:09Z'],
	['Phone', '0555-1234', '0555-2210', '0712-0930'],
	['Salary', 46510, 46512, ''],
	['Hourly pay', 12.3, 14.45, 13],
	['Department', 'Shop', 'Shop', 'Office'],
	['Notes', 'Likes the shop', '', 'May be late'],
	['Newsletter', 'yes', 'no', 'no'],
	['Size', '8-10', 'M', 'L'],
	['Signed up', '2027-04-28', '', '2027-04-30'],
	['Age group', '18-24', '18-24', '10-17'],
	['Grades', '9-12', '6-8', ''],
	['Postcode', '10115', '20095', '80331'],
])('a column "%s" raises no alarm', async (field, ...cells) => {
	const Workers = cells.map((cell, index) => ({ name: `W${index}`, [field]: cell }));
	const { summary } = await plan(
		{},
		{ Workers, Tasks: [3, 4, 5].map((day) => shift('Shop', day)) },
	);
	expect(summary.warnings).toEqual([]);
});

describe('ticks under the names of tasks', () => {
	const Tasks = [shift('Grill', 3), shift('Door', 4)];

	test('say who can do what', async () => {
		const Workers = pair({ Grill: '', Door: '✓' }, { Grill: '✓', Door: '✓' });
		const result = await plan(CHEAPEST, { Workers, Tasks });
		expect([pairsOf(result), warningsOf(result)]).toEqual([['Lou:Grill', 'Kim:Door'], '']);
	});

	test('are not taken beside ticks under days, or where nobody has a yes', async () => {
		const both = { Grill: 'yes', Door: 'yes', Weekends: 'yes' };
		const neither = { Grill: false, Door: false };
		for (const fields of [both, neither])
			expect(
				(await planAnyway({}, { Workers: pair(fields, fields), Tasks })).assignments,
			).toHaveLength(2);
	});

	test('are named where some task has no column', async () => {
		const result = await planAnyway(CHEAPEST, {
			Workers: pair({ Grill: 'no' }, { Grill: 'yes' }),
			Tasks,
		});
		expect(warningsOf(result)).toContain('ticks under the names of tasks ("Grill")');
	});
});

test.each([
	['Tehtävät', pair({ Tehtävät: 'Door' }, { Tehtävät: 'Grill, Door' }), {}],
	['Tue from', pair({ 'Tue from': '13:00' }, {}), {}],
	['Weekly hours', pair({ 'Weekly hours': 4 }, { 'Weekly hours': 30 }), {}],
	['Position', pair({ Position: 'Waiter' }, { Position: 'Waiter' }), { Position: 'Chef' }],
])('an unused column "%s" that may change the plan is a warning', async (field, Workers, more) => {
	const Tasks = [shift('Grill', 3, more), shift('Door', 4, more)];
	expect(warningsOf(await planAnyway(CHEAPEST, { Workers, Tasks }))).toContain(`"${field}"`);
});

test('0 and 1 under "Available" are a no and a yes', async () => {
	const Workers = pair({ Available: 0 }, { Available: 1 });
	expect(pairsOf(await plan(CHEAPEST, { Workers, Tasks: [shift('Shop', 3)] }))).toEqual([
		'Lou:Shop',
	]);
});

test.each([
	['Tutor', 1],
	['Participant', 2],
])('beside workers headed "%s", a column of participants gives %s places', async (field, count) => {
	const Workers = ['Kim', 'Lou'].map((name) => ({ [field]: name }));
	const result = await planAnyway({}, { Workers, Tasks: [shift('Clay', 3, { Participants: 12 })] });
	expect(result.assignments).toHaveLength(count);
});

test('one absurd headcount is an error, and does not drop its column', async () => {
	const Tasks = [shift('A', 3, { people: 2 }), shift('B', 4, { people: 3_000_000 })];
	expect(await failure({}, { Workers: pair(), Tasks })).toContain('item 2, field "people"');
});

test('a legend is no person, but someone called Key is', async () => {
	const Workers = named('Legend: x = trained', 'Key', 'Kim');
	const result = await plan({}, { Workers, Tasks: [shift('Shop', 3, { people: 3 })] });
	expect(pairsOf(result).sort()).toEqual(['Key:Shop', 'Kim:Shop']);
});

test('the read-back gives the days in words, the zone, the rest and each limit', async () => {
	const parameters = {
		times: { minRest: 11 },
		workerLimits: { limit: [{ type: 'atMost', amount: 40, measure: 'hours', per: 'week' }] },
	};
	const inputs = { Workers: pair(), Tasks: [shift('Shop', 3, { people: 2 }), shift('Shop', 5)] };
	const { summary } = await plan(parameters, inputs, { timezone: 'Europe/Berlin' });
	expect([summary.understood[0], summary.understood.at(-1)]).toEqual([
		'Plan: 3 May 2027 to 5 May 2027 (time zone Europe/Berlin), with 2 workers for 3 places.',
		'Limits: 11 hours of rest between tasks, except in a split shift that fits in 13 hours; at most 40 hours per week.',
	]);
});

test("a column that a limit's filter reads is not called unused", async () => {
	const limit = [{ type: 'even', measure: 'tasks', onlyField: 'kind', onlyValue: 'night' }];
	const inputs = { Workers: named('Kim'), Tasks: [shift('Shop', 3, { kind: 'night' })] };
	const { summary } = await plan({ workerLimits: { limit } }, inputs);
	expect(summary.understood.join()).toContain('Also used: "kind" of Tasks');
	expect(summary.understood.join()).not.toContain('Not used');
});

test('columns for each day that a rule reads raise no alarm', async () => {
	const Workers = pair({ Mon: '9:00-17:00' }, { Mon: '12:00-20:00' });
	const parameters = { rules: { rule: [{ type: 'free', workerField: '' }] } };
	expect(warningsOf(await plan(parameters, { Workers, Tasks: [shift('Shop', 3)] }))).toBe('');
});

describe('a list of leave is not read beyond what it says', () => {
	const Tasks = [3, 4, 5].map((day) => shift('Shop', day));
	const run = (Sheet1, sheet, Workers = pair()) =>
		runNode(
			{
				...CHEAPEST,
				sheets: { sheet: [{ says: 'away', ...sheet }] },
				options: { onDoubt: 'warn' },
			},
			{ Workers, Tasks, Sheet1 },
		);
	const whoWorks = ({ assignments }) => assignments.map(({ worker }) => worker[0]).join('');

	test.each([
		['a total of days', [3, 4].map((day) => ({ name: 'Kim', Date: dateOf(day), Days: 2 })), 'LLK'],
		['an allowance', [{ name: 'Kim', From: dateOf(1), 'Vacation days': 25 }], 'KKK'],
		[
			'a mistyped return long ago',
			[{ name: 'Kim', From: '2026-12-30', Return: '2026-01-02' }],
			'KKK',
		],
	])('%s', async (_, Sheet1, expected) => {
		expect(whoWorks(await run(Sheet1))).toBe(expected);
	});

	test('a name in a title that is not about leave is named, and not taken', async () => {
		const result = await run([{ summary: "Kim's birthday", Date: dateOf(3) }], {
			workerField: 'summary',
		});
		expect([whoWorks(result), warningsOf(result)]).toEqual([
			'KKK',
			expect.stringContaining('birthday'),
		]);
	});

	test('a counter of rows is no staff number', async () => {
		const Sheet1 = [{ Nr: 2, Wie: 'Smith, K.', Date: dateOf(3) }];
		expect(warningsOf(await run(Sheet1, {}, pair({ Nr: 1 }, { Nr: 2 })))).toContain(
			'names none of the workers',
		);
	});
});
