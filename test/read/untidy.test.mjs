// Spellings and layouts that people use, and that have only one sensible reading.
import { describe, expect, test } from 'vitest';
import { failure, named, pairsOf, plan, planAnyway, rules, terms } from '../support/node.mjs';

/** Kim is the cheaper, and so gets every task that she may do. */
const CHEAPEST = { sharing: 'free', ...terms({ type: 'workerValue', workerField: 'rate' }) };
const pair = (kim = {}, lou = {}) => [
	{ name: 'Kim', rate: 1, ...kim },
	{ name: 'Lou', rate: 2, ...lou },
];
const between = (planFrom, planUntil) => ({ times: { planFrom, planUntil } });
const daily = { name: 'Shop', days: 'daily', start: '9:00', end: '17:00' };
const startsOf = ({ assignments }, who) =>
	assignments.filter(({ worker }) => !who || worker === who).map(({ start }) => start.slice(5, 16));
const daysOf = (result, who) => startsOf(result, who).map((start) => start.slice(0, 5));

describe('skills that are joined', () => {
	const NEEDS = ['Till', 'Stock', 'Health and Safety', 'A/B'];
	const run = async (skills) =>
		await plan(
			{ ...CHEAPEST, ...rules({ type: 'includes', workerField: 'skills', taskField: 'skill' }) },
			{
				Workers: pair({ skills }, { skills: NEEDS }),
				Tasks: NEEDS.map((skill) => ({ name: skill, skill })),
			},
		);
	const kimsTasks = ({ assignments }) =>
		assignments.filter(({ worker }) => worker === 'Kim').map(({ task }) => task);

	test.each([
		['Till/Stock', ['Till', 'Stock']],
		['Till & Stock', ['Till', 'Stock']],
		['till and stock', ['Till', 'Stock']],
		['Till und Stock', ['Till', 'Stock']],
		['Health and Safety / Till', ['Till', 'Health and Safety']],
		['Health and Safety', ['Health and Safety']],
		['A/B, Till', ['Till', 'A/B']],
	])('"%s" are %j', async (skills, expected) => {
		expect(kimsTasks(await run(skills))).toEqual(expected);
	});

	test.each(['Stock and Bond Trading', 'Till/expired'])(
		'"%s" stays whole, with a warning',
		async (skills) => {
			const result = await run(skills);
			expect(kimsTasks(result)).toEqual([]);
			expect(result.summary.warnings.join()).toContain('was read as one value');
		},
	);
});

describe('a time with a dot that became a number', () => {
	test.each([
		[7.3, 15.45, '07:30', '15:45'],
		[8, 16.3, '08:00', '16:30'],
		[18.3, 0.3, '18:30', '00:30'],
		[0.15, 8, '00:15', '08:00'],
		[0.3, 0.5, '07:12', '12:00'],
	])('%s to %s is %s to %s', async (start, end, from, until) => {
		const Tasks = [{ name: 'Shop', date: '2027-05-03', start, end }];
		const [first] = (await plan({}, { Workers: named('Kim'), Tasks })).assignments;
		expect([first.start, first.end].map((time) => time.slice(11, 16))).toEqual([from, until]);
	});
});

test('"Day 3" is the third day of the plan', async () => {
	const Tasks = named('Day 1 - 8am-noon', 'Day 3 - 1pm-5pm');
	const times = { startField: 'name', planFrom: '2027-05-31' };
	const result = await plan({ times }, { Workers: named('Kim'), Tasks });
	expect(startsOf(result)).toEqual(['05-31T08:00', '06-02T13:00']);
});

test('"after 6pm" holds for a night, but not for the next morning', async () => {
	const Tasks = [
		{ name: 'Night', date: '2027-05-03', start: '22:00', end: '6:00' },
		{ name: 'Long night', date: '2027-05-05', start: '22:00', end: '10:00' },
	];
	const Workers = pair({ availability: 'after 6pm' }, { availability: 'any' });
	expect(pairsOf(await plan(CHEAPEST, { Workers, Tasks }))).toEqual([
		'Kim:Night',
		'Lou:Long night',
	]);
});

describe('dates among the days of repeating', () => {
	const run = async (...rows) =>
		await plan(between('2027-05-03', '2027-05-06'), {
			Workers: pair(),
			Tasks: rows.map((row) => ({ ...daily, people: 1, ...row })),
		});

	test('give a task on each of them', async () => {
		const result = await run({ days: 'Mon' }, { name: 'Audit', days: '2027-05-04, 2027-05-06' });
		expect(daysOf(result)).toEqual(['05-03', '05-04', '05-06']);
	});

	test('close the shop with a headcount of 0', async () => {
		const result = await run({}, { days: '2027-05-04, 2027-05-05', people: 0 });
		expect(daysOf(result)).toEqual(['05-03', '05-06']);
	});

	test('are planned beside the usual shift where they overlap it, with a warning', async () => {
		const result = await run({}, { days: '2027-05-04', start: '16:00', end: '21:00' });
		expect(daysOf(result).sort()).toEqual(['05-03', '05-04', '05-04', '05-05', '05-06']);
		expect(result.summary.warnings).toEqual([expect.stringContaining('beside the usual "Shop"')]);
	});

	test('close only the shift with their hours', async () => {
		const evening = { start: '18:00', end: '21:00' };
		const result = await run({}, evening, { ...evening, days: '2027-05-04', people: 0 });
		expect(startsOf(result).filter((start) => start.startsWith('05-04'))).toEqual(['05-04T09:00']);
	});

	test('close it beside a weekday too', async () => {
		const result = await run({}, { days: '2027-05-04, Thu', people: 0 });
		expect(daysOf(result)).toEqual(['05-03', '05-05']);
	});

	test('change the usual shift where they have no hours', async () => {
		const result = await run({ people: 2 }, { days: '2027-05-04', start: '', end: '' });
		expect(startsOf(result).filter((start) => start.startsWith('05-04'))).toEqual(['05-04T09:00']);
	});

	test('are extra work at other hours', async () => {
		const result = await run({}, { days: '2027-05-04', start: '18:00', end: '21:00' });
		expect(daysOf(result).sort()).toEqual(['05-03', '05-04', '05-04', '05-05', '05-06']);
	});
});

describe("a limit's filter", () => {
	const whoDoes = async (onlyValue, start, end) => {
		const filter = { onlyField: 'start', onlyValue, forField: 'name', forValue: 'Kim' };
		const limit = [{ type: 'atMost', amount: 0, measure: 'tasks', per: 'plan', ...filter }];
		const Tasks = [
			{ name: 'Duty', start, end },
			{ name: 'Other', start: '2027-05-20 09:00', end: '2027-05-20 10:00' },
		];
		const parameters = { ...CHEAPEST, workerLimits: { limit } };
		return (await plan(parameters, { Workers: pair(), Tasks })).assignments[0].worker;
	};

	test.each([
		['2027-05-03', 'Lou'],
		['2027-05-06', 'Lou'],
		['Saturday', 'Lou'],
		['2027-05-12', 'Kim'],
	])('on %s gives a duty of a week to %s', async (day, worker) => {
		expect(await whoDoes(day, '2027-05-03 08:00', '2027-05-10 08:00')).toBe(worker);
	});

	test('counts a night for the day on which it starts', async () => {
		expect(await whoDoes('2027-05-04', '2027-05-03 22:00', '2027-05-04 06:00')).toBe('Kim');
	});
});

test('a task may rank the workers', async () => {
	const Tasks = [
		{ name: 'Piano', prefers: 'Lou, Max, Kim' },
		{ name: 'Drums', prefers: 'Lou, Kim' },
		{ name: 'Flute', prefers: 'Lou, Kim, Max' },
	];
	const rank = terms({ type: 'rank', workerField: 'name', taskField: 'prefers' });
	const result = await plan(
		{ sharing: 'oneToOne', ...rank },
		{ Workers: named('Kim', 'Lou', 'Max'), Tasks },
	);
	expect(pairsOf(result)).toContain('Max:Piano');
	expect(result.summary.totalCost).toBe(5);
});

describe('a wall of day numbers', () => {
	const kimsDays = async (range, Sheet1, options = {}) => {
		const parameters = { ...CHEAPEST, ...range, sheets: { sheet: [{ says: 'away' }] }, options };
		return daysOf(await plan(parameters, { Workers: pair(), Tasks: [daily], Sheet1 }), 'Kim');
	};

	test('keeps its headings where an own word is a number', async () => {
		const options = { words: { word: [{ text: '2', means: 'off' }] } };
		const wall = [{ name: 'Kim', 1: '', 2: '2', 3: '' }];
		expect(await kimsDays(between('2027-06-01', '2027-06-03'), wall, options)).toEqual([
			'06-01',
			'06-03',
		]);
	});

	test('gives a day before the plan to the month before', async () => {
		const Tasks = [{ name: 'Early', date: '2027-06-01', start: '6:00', end: '12:00' }];
		const Sheet1 = [{ name: 'Kim', 30: '', 31: '22:00-7:00', 1: '', 2: '' }];
		const range = between('2027-06-01', '2027-06-02');
		const parameters = { ...CHEAPEST, ...range, sheets: { sheet: [{ says: 'away' }] } };
		expect(pairsOf(await plan(parameters, { Workers: pair(), Tasks, Sheet1 }))).toEqual([
			'Lou:Early',
		]);
	});

	test.each([
		['every day', Array.from({ length: 31 }, (_, day) => day + 1), '2027-05-10'],
		['some days', [1, 12, 20], '2027-05-03'],
	])('with %s of a month keeps its first day in that month', async (_, numbers, planFrom) => {
		const Tasks = [{ name: 'Night', date: '2027-05-31', start: '22:00', end: '6:00' }];
		const marks = Object.fromEntries(numbers.map((day) => [day, day === 1 ? 'x' : '']));
		const range = between(planFrom, '2027-05-31');
		const parameters = { ...CHEAPEST, ...range, sheets: { sheet: [{ says: 'away' }] } };
		const inputs = { Workers: pair(), Tasks, Sheet1: [{ name: 'Kim', ...marks }] };
		expect(pairsOf(await plan(parameters, inputs))).toEqual(['Kim:Night']);
	});

	test('under a title in a CSV file is not taken for an empty list', async () => {
		const Sheet1 = [
			{ 'June leave': 'name', '': '3' },
			{ 'June leave': 'Kim', '': 'x' },
		];
		const range = between('2027-06-01', '2027-06-03');
		const parameters = { ...range, sheets: { sheet: [{ says: 'away' }] } };
		expect(await failure(parameters, { Workers: pair(), Tasks: [daily], Sheet1 })).toContain(
			'Header Row',
		);
	});
});

describe('a grid of how many are needed', () => {
	test.each([
		[
			'days under an empty corner',
			[
				{ '': 'Tue', Till: 2, Stock: '' },
				{ '': 'Wed', Till: 0, Stock: 1 },
			],
			['Till 05-04', 'Till 05-04', 'Stock 05-05'],
		],
		['tasks under an empty corner', [{ '': 'Till', Mon: 1, Wed: 1 }], ['Till 05-03', 'Till 05-05']],
		[
			'a till beside a start and an end',
			[{ day: 'Wed', start: 9, end: 17, Till: 1 }],
			['Till 05-05'],
		],
		[
			'an end that is headed "till"',
			[{ day: 'Wed', from: 9, till: 17, Stock: 1 }],
			['Stock 05-05'],
		],
		['one row', [{ day: 'Wed', Till: 1, Stock: 1 }], ['Till 05-05', 'Stock 05-05']],
	])('may have %s', async (_, Tasks, expected) => {
		const parameters = { ...between('2027-05-03', '2027-05-05'), options: { taskLayout: 'grid' } };
		const { assignments } = await planAnyway(parameters, { Workers: pair(), Tasks });
		expect(assignments.map(({ task, start }) => `${task} ${start.slice(5, 10)}`)).toEqual(expected);
	});
});

describe('open ends and exceptions', () => {
	const Tasks = Object.entries({ M: '8:00-12:00', A: '13:00-17:00', E: '18:00-22:00' }).map(
		([name, time]) => ({ name, days: 'Fri, Sat', time }),
	);
	const parameters = { ...CHEAPEST, ...between('2027-05-07', '2027-05-08') };
	const inputsWith = (field, cell) => ({
		Workers: pair({ [field]: cell }, { [field]: field === 'away' ? 'Sun' : 'Mon-Sun' }),
		Tasks,
	});

	test.each([
		['after 1pm and before 6pm', 'AA'],
		['until 6pm, from 1pm', 'AA'],
		['after 8 and before 5', 'MAMA'],
		['Mon-Fri, from 1pm, until 5pm', 'A'],
		['before noon, after 6pm', 'MEME'],
		['Fri from 6pm', 'E'],
		['after 6pm; Sat', 'EMAE'],
		['not Sun, Fri', 'MAE'],
		['Mon-Fri, not weekends', 'MAE'],
	])('free "%s" gives %s', async (cell, expected) => {
		const { assignments } = await plan(parameters, inputsWith('availability', cell));
		const own = assignments.filter(({ worker }) => worker === 'Kim');
		own.sort((a, b) => a.start.localeCompare(b.start));
		expect(own.map(({ task }) => task).join('')).toBe(expected);
	});

	test.each([
		['away', 'bis 08.05'],
		['away', 'from 7'],
		['away', 'after 5pm, before 9'],
		['away', 'until 2027'],
		['away', 'Sat, never Fridays'],
		['away', 'Mon-Thu except Wed, Sat'],
		['availability', 'after 5pm, Mon-Fri'],
		['availability', 'not Mon, Tue-Fri'],
		['availability', 'until 2am'],
	])('%s "%s" has two readings, and is refused', async (field, cell) => {
		expect(await failure(parameters, inputsWith(field, cell))).toContain(
			`item 1, field "${field}"`,
		);
	});
});

describe('own words', () => {
	const words = (...pairs) => ({
		words: { word: pairs.map(([text, means]) => ({ text, means })) },
	});

	test.each([
		[['A', 'any']],
		[['C', '']],
		[
			['A', 'off'],
			['C', 'off'],
		],
	])('such as %j do not turn one licence into another', async (...pairs) => {
		const rule = rules({ type: 'includes', workerField: 'licence', taskField: 'licence' });
		const inputs = {
			Workers: pair({ licence: 'A' }, { licence: 'D' }),
			Tasks: [{ name: 'Lorry', licence: 'C' }],
		};
		const result = await plan({ ...CHEAPEST, ...rule, options: words(...pairs) }, inputs);
		expect(pairsOf(result)).toEqual([]);
	});

	test('count as ticks while columns are found', async () => {
		const options = words(['gone', 'no'], ['here', 'yes']);
		const Workers = pair({ available: 'gone' }, { available: 'here' });
		const Tasks = [{ name: 'Shop', date: '2027-05-03', start: '9:00', end: '17:00' }];
		expect(pairsOf(await plan({ ...CHEAPEST, options }, { Workers, Tasks }))).toEqual(['Lou:Shop']);
	});
});

test('hours of leave may have become numbers', async () => {
	const Tasks = ['8:00-8:30', '12:00-12:30', '12:30-13:00'].map((time) => ({
		name: time,
		date: '2027-05-03',
		time,
	}));
	const Sheet1 = [{ name: 'Kim', date: '2027-05-03', start: 8.3, end: 12.3 }];
	const parameters = { ...CHEAPEST, sheets: { sheet: [{ says: 'away' }] } };
	const { assignments } = await plan(parameters, { Workers: pair(), Tasks, Sheet1 });
	expect(assignments.map(({ worker }) => worker)).toEqual(['Kim', 'Lou', 'Kim']);
});

test.each([
	['Late until 23:00', '13:00', '23:00'],
	['Late from 11am', '11:00', '20:00'],
	['Late\n12:00-21:00', '12:00', '21:00'],
])('a checked roster has %j from %s to %s', async (cell, from, until) => {
	const parameters = { operation: 'check', sheets: { sheet: [{ says: 'roster' }] } };
	const { assignments } = await plan(parameters, {
		Workers: pair(),
		Tasks: [{ name: 'Late', date: '2027-05-03', start: '13:00', end: '20:00' }],
		Sheet1: [{ name: 'Kim', '2027-05-03': cell }],
	});
	expect(assignments.map(({ start, end }) => [start.slice(11, 16), end.slice(11, 16)])).toEqual([
		[from, until],
	]);
});

test.each(['Lena', 'Dana', 'Tod'])(
	"a leaver called %s in a wall's first row is no header",
	async (name) => {
		const Tasks = ['Early', 'Late'].map((shift) => ({ name: shift, date: '2027-05-03' }));
		const Sheet1 = [
			{ name, '2027-05-03': 'Late', '2027-05-04': 'Early' },
			{ name: 'Kim', '2027-05-03': 'x' },
		];
		const parameters = { ...CHEAPEST, sheets: { sheet: [{ says: 'away' }] } };
		expect(
			pairsOf(await plan(parameters, { Workers: pair(), Tasks, Sheet1 })).join(),
		).not.toContain('Kim');
	},
);

test('a task may rank the workers by their emails', async () => {
	const Workers = pair({ email: 'kim@example.com' }, { email: 'lou@example.com' });
	const Tasks = [{ name: 'Piano', prefers: 'lou@example.com, kim@example.com' }];
	const rank = terms({ type: 'rank', workerField: 'email', taskField: 'prefers' });
	expect(pairsOf(await plan({ sharing: 'free', ...rank }, { Workers, Tasks }))).toEqual([
		'Lou:Piano',
	]);
});
