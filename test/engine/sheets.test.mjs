// Lists and grids as people keep them. All names are made up.
import { describe, expect, test } from 'vitest';
import { failure, named, plan, rules, runNode, terms } from '../support/node.mjs';

const grid = (...rows) => rows.map((row) => ({ row }));
const STAFF = ['Ida', 'Jon', 'Kim'].map((name, pay) => ({
	name,
	pay,
	email: `${name.toLowerCase()}@example.com`,
}));
const DESK = [{ name: 'Desk', days: 'daily', start: '09:00', end: '17:00', code: 'D' }];
/** Monday 7 to Wednesday 9 June 2027. The cheapest who can gets each task. */
const settingsWith = (sheet, more = {}) => ({
	sharing: 'free',
	...terms({ type: 'workerValue', workerField: 'pay' }),
	sheets: { sheet: [sheet].flat() },
	...more,
	times: { planFrom: '2027-06-07', planUntil: '2027-06-09', ...more.times },
});
const run = (sheet, Sheet1, more, inputs) =>
	plan(settingsWith(sheet, more), { Workers: STAFF, Tasks: DESK, Sheet1, ...inputs });
const refusal = (sheet, Sheet1, more) =>
	failure(settingsWith(sheet, more), { Workers: STAFF, Tasks: DESK, Sheet1 });
const inOrder = ({ assignments }) => assignments.toSorted((a, b) => a.start.localeCompare(b.start));
const who = (result) =>
	inOrder(result)
		.map(({ worker }) => worker)
		.join(' ');
const codesOf = ({ summary }) => summary.notices.map(({ code }) => code);
const words = (...pairs) => ({
	options: { words: { word: pairs.map(([text, means]) => ({ text, means })) } },
});

describe('Ida is away on Tuesday', () => {
	test.each([
		[
			'a list with no setting',
			[{ Name: 'Ida', From: '2027-06-08', To: '2027-06-08', Reason: 'Dentist' }],
		],
		['a list by email', [{ 'E-mail': 'IDA@example.com', Date: '8 June' }]],
		['a list with hours', [{ Employee: 'Ida', Date: '2027-06-08', Start: '16:00', End: '18:00' }]],
		[
			'a German list under a title',
			grid(['Urlaub 2027'], ['Mitarbeiter', 'von', 'bis'], ['Ida', '08.06.2027', '08.06.2027']),
		],
		['a list of serials', [{ who: 'Ida', 'First day': 46_546, 'Last day': 46_546 }]],
		['a list with two names in a cell', [{ who: 'Ida, Kim', day: 'Tue' }]],
		['a wall with dates', [{ name: 'Ida', '2027-06-07': '', '2027-06-08': 'x' }]],
		['a wall with numbers', [{ name: 'Ida', 7: '', 8: 'leave', 9: '' }]],
		[
			'a wall under a month',
			grid(
				['June 2027'],
				['', 'M', 'T', 'W', 'T', 'F'],
				['Name', 7, 8, 9, 10, 11],
				['Ida', '', 'X', '', '', ''],
				['Total', 0, 1, 0, 0, 0],
			),
		],
		[
			'a wall with merged months',
			grid(['', 'May', 'June', '', ''], ['', 31, 1, 8, 9], ['Ida', 'x', '', 'x', '']),
		],
		[
			'a wall with people along the top',
			grid(['Date', 'Ida', 'Jon'], ['7 Jun 2027', '', ''], ['8 Jun 2027', 'sick', '']),
		],
		['a wall with the month in its corner', [{ 'June 2027': 'Ida', 7: '', 8: 'x', 9: '' }]],
		['a wall with the week in its corner', [{ 'Week 1': 'Ida', Mon: '', Tue: 'x' }]],
		['a column per month', [{ name: 'Ida', May: '7', June: '8, 20-22' }]],
		['a column per week', [{ name: 'Ida', 'Week 1': 'Tue', 'Week 2': 'Mon' }]],
		[
			'a block per week',
			grid(
				['Name', '31 May', '1 Jun'],
				['Ida', 'x', ''],
				['Name', '7 Jun', '8 Jun'],
				['Ida', '', 'x'],
			),
		],
		['a semicolon file', [{ 'name;Mo;Di': 'Ida;;x' }]],
	])('in %s', async (_, sheet) => {
		const result = await run({ says: 'away' }, sheet);
		expect([who(result), result.summary.warnings]).toEqual(['Ida Jon Ida', []]);
	});

	test('in a field with the days of the month', async () => {
		const Workers = STAFF.map((worker, index) => ({ ...worker, off: ['8, 15', '', '1'][index] }));
		const settings = settingsWith([], rules({ type: 'notBusy', workerField: 'off' }));
		expect(who(await plan(settings, { Workers, Tasks: DESK }))).toBe('Ida Jon Ida');
	});

	test('as JSON', async () => {
		const settings = settingsWith({
			says: 'away',
			rowsJson: '[{ "worker": "Ida", "day": "2027-06-08" }]',
		});
		const json = {
			source: 'json',
			workersJson: JSON.stringify(STAFF),
			tasksJson: JSON.stringify(DESK),
		};
		expect(who(await plan({ ...settings, ...json }, { Requests: [{}] }))).toBe('Ida Jon Ida');
	});
});

test.each([[[]], [[{}]], [[{ name: '', from: '' }]]])(
	'an empty leave list, as %j, is fine',
	async (sheet) => {
		const result = await run({ says: 'away' }, sheet);
		expect([who(result), result.summary.warnings]).toEqual(['Ida Ida Ida', []]);
	},
);

test('an input with nothing connected is an error', async () => {
	const { error } = await runNode(settingsWith({ says: 'away' }), { Workers: STAFF, Tasks: DESK });
	expect(error.message).toBe('Nothing is connected to input 3, "Away"');
});

test('a reason names the sheet and the row', async () => {
	const leave = STAFF.map(({ name }, index) => ({
		row_number: index + 2,
		name,
		day: '2027-06-08',
	}));
	const { unassigned } = await run({ says: 'away' }, leave);
	expect(unassigned[0].message).toContain('Jon is away: Sheet1, row 3.');
});

test('offers join up, a maybe costs 1, and silence gets nothing', async () => {
	const result = await run({ says: 'available' }, [
		{ name: 'Ida', Mon: '9-12, 12-5', Tue: '9-12', Wed: 'no' },
		{ name: 'Jon', Mon: 'yes', Tue: 'maybe', Wed: 'all day' },
	]);
	expect([who(result), result.summary.totalCost, codesOf(result)]).toEqual([
		'Ida Jon Jon',
		3,
		['noAvailability'],
	]);
});

test('a date outweighs its weekday', async () => {
	const sheet = STAFF.map(({ name }) => ({
		name,
		'Mon-Fri': 'x',
		'2027-06-09': name === 'Ida' ? 'no' : '',
	}));
	expect(who(await run({ says: 'available' }, sheet))).toBe('Ida Ida Jon');
});

test('wishes count by their weights, beside leave', async () => {
	const sheets = [
		{ says: 'wants', penaltyField: 'weight', penalty: 5 },
		{ says: 'avoids', penalty: 3 },
		{ says: 'away' },
	];
	const wants = [
		{ name: 'Kim', day: '2027-06-07', weight: '' },
		{ name: 'Kim', day: '2027-06-08', weight: 1 },
		{ name: 'Kim', day: '2027-06-09', weight: 9 },
	];
	const result = await run(
		sheets,
		wants,
		{},
		{ Sheet2: [{ name: 'Ida', Tue: 'x' }], Sheet3: [{ name: 'Kim', Wed: 'x' }] },
	);
	expect([who(result), result.summary.totalCost]).toEqual(['Kim Jon Ida', -2]);
});

test('with groups, each is away in their own', async () => {
	const inBoth = (rows) =>
		['North', 'South'].flatMap((site) => rows.map((row) => ({ ...row, site, email: undefined })));
	const result = await run(
		{ says: 'away' },
		[{ name: 'Ida', site: 'South', day: 'Mon-Wed' }],
		{ options: { groupField: 'site' } },
		{ Workers: inBoth(STAFF), Tasks: inBoth(DESK) },
	);
	expect(new Set(result.assignments.map(({ group, worker }) => `${group} ${worker}`))).toEqual(
		new Set(['North Ida', 'South Jon']),
	);
});

describe('as they are kept by', () => {
	test('a ward: codes on the wall', async () => {
		const Tasks = [
			{ ...DESK[0], name: 'Day' },
			{ name: 'Night', code: 'N', days: 'Mon', start: '21:00', end: '07:00' },
		];
		const wall = grid(
			['Ward 4, June 2027'],
			['', '', 'Mon', 'Tue', 'Wed'],
			['Staff', 'Band', 7, 8, 9],
			['Ida', 5, 'AL', 'AL', ''],
			['Jon', 6, '', 'DO', ''],
			['Kim', 5, 'N', '', 'D'],
		);
		const result = await run(
			{ says: 'fixed', matchField: 'code' },
			wall,
			words(['AL', 'leave'], ['DO', 'off']),
			{ Tasks },
		);
		expect(who(result)).toBe('Jon Kim Kim Kim');
	});

	test('a bar: evening hours with no pm', async () => {
		const Tasks = [{ name: 'Bar', days: 'daily', start: '18:00', end: '23:00' }];
		const sheet = [
			{ Name: 'Ida', Monday: '6-11', Tuesday: 'OFF', Wednesday: '12-6' },
			{ Name: 'Jon', Monday: '', Tuesday: '5-close', Wednesday: '' },
			{ Name: 'Kim', Monday: 'any', Tuesday: 'any', Wednesday: '4-12' },
		];
		expect(
			who(await run({ says: 'available' }, sheet, words(['5-close', '5pm-12am']), { Tasks })),
		).toBe('Ida Jon Kim');
	});

	test('a church: dates down, duties along, names in the cells', async () => {
		const Tasks = ['Reading', 'Coffee'].map((name, index) => ({
			name,
			days: 'Mon, Tue',
			start: `1${index}:00`,
			end: `1${index}:30`,
		}));
		const rota = [
			{ Date: '7th June', Reading: 'Kim', Coffee: '' },
			{ Date: '8th June', Reading: '', Coffee: 'Jon' },
		];
		expect(who(await run({ says: 'fixed' }, rota, {}, { Tasks }))).toBe('Kim Ida Ida Jon');
	});

	test("a league: a form's ticked slots", async () => {
		const form = [
			{
				Timestamp: '2027-05-30 10:01:02',
				'Your name': 'Ida',
				'When can you referee? [Mon 7 June]': '9am-1pm, 1pm-5pm',
				'When can you referee? [Tue 8 June]': '1pm-5pm',
				Comments: 'no',
			},
			{
				Timestamp: '2027-05-30 11:01:02',
				'Your name': 'Jon',
				'When can you referee? [Mon 7 June]': '',
				'When can you referee? [Tue 8 June]': '9am-1pm, 1pm-5pm',
				Comments: '',
			},
		];
		expect(who(await run({ says: 'available' }, form))).toBe('Ida Jon');
	});

	test('a college: periods under each day', async () => {
		const Tasks = [{ name: 'Lab', days: 'Mon, Tue', start: '13:00', end: '14:00' }];
		const table = grid(
			['', 'Monday', '', '', 'Tuesday', '', ''],
			['Tutor', '11:00', '12:00', '1:00', '11:00', '12:00', '1:00'],
			['Ida', 'x', 'x', '', '', '', 'x'],
		);
		expect(who(await run({ says: 'away' }, table, {}, { Tasks }))).toBe('Ida Jon');
	});
});

describe('bad input', () => {
	test('each different unreadable cell is named, with the way to teach it', async () => {
		const message = await refusal({ says: 'away' }, [
			{ name: 'Ida', Mon: 'ZK', Tue: 'ZK', Wed: 'QQ' },
		]);
		expect(message).toMatch(/^Sheet1 item 1, field "Mon": "ZK" .* field "Wed": "QQ" .*Own Words/);
		expect(message).not.toContain('"Tue"');
	});

	test('a stranger is a warning with the nearest name', async () => {
		const { summary } = await run({ says: 'away' }, [
			{ name: 'Jonn', day: 'Tue' },
			{ name: 'Kim', day: 'Mon' },
		]);
		expect(summary.warnings).toEqual([expect.stringContaining('"Jonn" (did you mean "Jon"?)')]);
	});

	test.each([
		['a date with two readings', [{ name: 'Ida', day: '06/07/2027' }], /2027-07-06 or 2027-06-07/],
		['a misspelt day', [{ name: 'Ida', Monday: '', Tusday: 'x' }], /"Tusday" looks like a day/],
		[
			'a row with no name',
			[
				{ name: 'Ida', Mon: 'x' },
				{ name: '', Mon: 'x' },
			],
			/without a name/,
		],
		['a no that may be a mark', [{ name: 'Ida', Mon: 'no' }], /could mean/],
		[
			'leave that ends before it starts',
			[{ name: 'Ida', from: '2027-06-09', to: '2027-06-07' }],
			/ends before/,
		],
	])('%s stops the node', async (_, sheet, message) => {
		expect(await refusal({ says: 'away' }, sheet)).toMatch(message);
	});

	test('a pin to a task that is not there stops the node', async () => {
		expect(await refusal({ says: 'fixed' }, [{ name: 'Ida', Mon: '13:00-14:00' }])).toContain(
			'there is no task at that time',
		);
	});

	test.each([
		['away', [{ name: 'Ida', '2027-05-08': 'x' }], 'sheetOutsidePlan'],
		['away', [{ 'May 2027': 'Ida', 7: '', 8: 'x' }], 'sheetOutsidePlan'],
		['wants', [{ name: 'Ida', day: '2027-05-08' }], 'sheetOutsidePlan'],
		['away', [{ name: 'Ida', day: '2027-06-08', state: 'Rejected' }], 'rowsTurnedDown'],
	])('%s in %j gives the warning %s', async (says, sheet, code) => {
		expect(codesOf(await run({ says }, sheet))).toEqual([code]);
	});
});

describe('tasks as a grid', () => {
	const placesIn = async (Tasks) => {
		const result = await plan(settingsWith([], { options: { taskLayout: 'grid' } }), {
			Workers: STAFF,
			Tasks,
		});
		return inOrder(result)
			.map(({ task, start }) => `${start.slice(8, 13)} ${task}`)
			.join(', ');
	};

	test.each([
		['shifts down', [{ Shift: 'Bar', Start: '18:00', End: '23:00', Mon: 2, Tue: '', Wed: 'x' }]],
		['a holiday', [{ Shift: 'Bar', Hours: '18:00-23:00', Mon: 2, 'Tue-Fri': 1, '2027-06-08': 0 }]],
		[
			'days down',
			[
				{ Day: 'Mon', Start: '18:00', End: '23:00', Bar: 2 },
				{ Day: '2027-06-09', Start: '18:00', End: '23:00', Bar: 1 },
			],
		],
		[
			'two header rows',
			grid(
				['Role', 'Mon', '', 'Wed'],
				['', '9:00-12:00', '18:00-23:00', '18:00-23:00'],
				['Bar', '', 2, 1],
			),
		],
	])('with %s', async (_, tasks) => {
		expect(await placesIn(tasks)).toBe('07T18 Bar, 07T18 Bar, 09T18 Bar');
	});
});

test('a dated row stands in for a repeating task, and borrows its hours', async () => {
	const Tasks = [
		{ ...DESK[0], date: '', people: 1 },
		{ name: 'Desk', date: '2027-06-08', people: 0 },
		{ name: 'Desk', date: '2027-06-09', people: 2 },
	];
	const result = await plan(settingsWith([]), { Workers: STAFF, Tasks });
	expect(inOrder(result).map(({ start, worker }) => `${start.slice(8, 13)} ${worker}`)).toEqual([
		'07T09 Ida',
		'09T09 Ida',
		'09T09 Jon',
	]);
});

test('a worker with two rows stops the node, unless the last counts or the emails differ', async () => {
	const Workers = [
		{ name: 'Ida', can: 'A' },
		{ name: 'ida', can: 'B' },
	];
	const [settings, Tasks] = [
		rules({ type: 'includes', workerField: 'can', taskField: 'name' }),
		named('A', 'B'),
	];
	expect(await failure(settings, { Workers, Tasks })).toContain('again, after item 1');
	const last = await plan(
		{ ...settings, options: { repeatedWorkers: 'last' } },
		{ Workers, Tasks },
	);
	expect(last.assignments.map(({ task }) => task)).toEqual(['B']);
	const two = Workers.map((worker, index) => ({ ...worker, email: `ida${index}@example.com` }));
	expect((await plan(settings, { Workers: two, Tasks })).assignments).toHaveLength(2);
});

test.each([
	['all', {}, 2],
	['Pool 1', { partial: true }, 1],
	['Pool 1', {}, 0],
])('"%s" with %j matches %i places', async (can, more, count) => {
	const settings = {
		sharing: 'free',
		...rules({ type: 'includes', workerField: 'can', taskField: 'name', ...more }),
	};
	const inputs = { Workers: [{ name: 'Ida', can }], Tasks: named('City Pool 1', 'City Pool 12') };
	expect((await plan(settings, inputs)).assignments).toHaveLength(count);
});

test('a title that swallowed the columns of a CSV file is an error that says so', async () => {
	const titled = (...rows) => rows.map(([first, last]) => ({ Summer: first, '': last }));
	const Tasks = titled(['Shift', 'Wed'], ['Bar', '2']);
	const asGrid = settingsWith([], { options: { taskLayout: 'grid' } });
	expect(await failure(asGrid, { Workers: STAFF, Tasks })).toContain('"Starting Line"');
	const leave = titled(['name', 'to'], ['Ida', '2027-06-08']);
	expect(await refusal({ says: 'away' }, leave)).toContain('"Starting Line"');
});
