// Each column of an extra sheet is read, or named, or plainly beside the point. All data is made up.
import { describe, expect, test } from 'vitest';
import { planAnyway, terms } from '../support/node.mjs';

const STAFF = [
	{ name: 'Ida', pay: 1, 'Staff no': 2, Badge: 'b-71' },
	{ name: 'Jon', pay: 2, 'Staff no': 3, Badge: 'b-72' },
];
const daily = (name, more) => ({ name, days: 'daily', start: '09:00', end: '17:00', ...more });
const onDate = (name, date) => ({ name, date, start: '09:00', end: '17:00' });
/** Monday 7 to Friday 11 June 2027. Ida gets each task that she can take. */
const callWith = (sheet, Sheet1, inputs = {}) => [
	{
		sharing: 'free',
		...terms({ type: 'workerValue', workerField: 'pay' }),
		sheets: { sheet: [typeof sheet === 'string' ? { says: sheet } : sheet] },
		times: { planFrom: '2027-06-07', planUntil: '2027-06-11' },
	},
	{ Workers: STAFF, Tasks: [daily('Desk')], Sheet1, ...inputs },
];

/** The initial of whoever has each task, in the order of time, and the warnings. */
async function run(...call) {
	const { assignments, summary } = await planAnyway(...callWith(...call));
	const inOrder = assignments.toSorted((a, b) => a.start.localeCompare(b.start));
	return { who: inOrder.map(({ worker }) => worker[0]).join(''), warnings: summary.warnings };
}
const quietly = (who) => ({ who, warnings: [] });
const naming = (who, column) => ({ who, warnings: [expect.stringContaining(`"${column}"`)] });
const ida = (row) => [{ name: 'Ida', ...row }];

describe('the end of leave', () => {
	test.each([
		[{ 'Start date': '2027-06-08', 'Return date': '2027-06-10' }, 'IJJII'],
		[{ From: '8 June', 'First day back': '10 June' }, 'IJJII'],
		[{ From: 'Tue', 'Back on': 'Thu' }, 'IJJII'],
		[{ Von: '08.06.2027', 'Zurück am': '10.06.2027' }, 'IJJII'],
		[{ Début: '2027-06-08', 'Date de reprise': '2027-06-10' }, 'IJJII'],
		[{ From: '2027-06-08T00:00:00.000Z', Return: '2027-06-10T00:00:00.000Z' }, 'IJJII'],
		[{ From: '2027-06-08', Return: '2027-06-08' }, 'IJIII'],
		[{ From: '2027-06-08', Return: '2027-06-10 12:00' }, 'IJJJI'],
		[{ From: '2027-06-08', To: '2027-06-08', Return: '2027-06-11', Days: 1 }, 'IJIII'],
		[{ From: '2027-06-08', To: '', Return: '2027-06-10' }, 'IJJII'],
		[{ From: '2027-06-08', Days: 2 }, 'IJJII'],
		[{ From: '2027-06-08', 'Number of days': '2,5' }, 'IJJJI'],
		[{ From: '2027-06-08', 'Duration (days)': 2 }, 'IJJII'],
		[{ Date: '2027-06-08', Duration: '2 days' }, 'IJJII'],
		[{ Date: '2027-06-08', Days: 0.5 }, 'IJIII'],
		[{ Date: '2027-06-08, 2027-06-10', Days: 2 }, 'IJIJI'],
		[{ Date: '2027-06-08 to 2027-06-09', Days: 4 }, 'IJJII'],
		[{ Desde: '2027-06-08', Días: 2 }, 'IJJII'],
		[{ From: '2027-06-04', 'Calendar days': 4 }, 'JIIII'],
		[{ From: '2027-06-08', To: '2027-06-09', Hours: 18 }, 'IJJII'],
	])('%j', async (row, who) => {
		expect(await run('away', ida(row))).toEqual(quietly(who));
	});

	test.each([
		['Tot en met', '2027-06-10'],
		['Tot en met', '10 June'],
		['Working days', 3],
		['Duration', 3],
		['Giorni', 3],
		['Hours', 24],
		['Span', '2 weeks'],
	])('%s of %s is named', async (column, cell) => {
		const rows = ida({ From: '2027-06-08', [column]: cell });
		expect(await run('away', rows)).toEqual(naming('IJIII', column));
	});

	test('days over a weekend may be working days', async () => {
		const rows = ida({ From: '2027-06-04', Days: 4 });
		expect(await run('away', rows)).toEqual(naming('JIIII', 'Days'));
	});

	test('a return day is only named where columns are not found', async () => {
		const rows = ida({ From: '2027-06-08', Return: '2027-06-10' });
		const Tasks = [onDate('Desk', '2027-06-09')];
		const [parameters, inputs] = callWith({ says: 'away', whenField: 'From' }, rows, { Tasks });
		Object.assign(parameters.times, { dateField: 'date', startField: 'start', endField: 'end' });
		const { summary } = await planAnyway({ ...parameters, columns: 'named' }, inputs);
		expect(summary.warnings).toContainEqual(expect.stringContaining('"Return"'));
	});

	test('an end that cannot be read is named', async () => {
		const rows = [
			...ida({ From: '2027-06-07', Days: 1 }),
			...ida({ From: '2027-06-09', Days: 'a few' }),
		];
		expect(await run('away', rows)).toEqual(naming('JIJII', 'a few'));
		const open = [
			...ida({ From: '2027-06-07', Return: '2027-06-08' }),
			...ida({ From: '2027-06-09', Return: 'TBC' }),
		];
		expect(await run('away', open)).toEqual(naming('JIJJJ', 'TBC'));
	});

	test('a return that is still open holds to the end of the plan', async () => {
		expect(await run('away', ida({ From: '2027-06-09', Return: 'TBC' }))).toEqual(
			naming('IIJJJ', 'TBC'),
		);
	});

	test('days beside an hour to end at are named', async () => {
		const rows = ida({ Date: '2027-06-08', Start: '09:00', End: '12:00', Days: 2 });
		expect(await run('away', rows)).toEqual(naming('IJIII', 'Days'));
	});
});

describe('ordinary exports raise no warning', () => {
	const extras = {
		'Request ID': 17,
		'Employee number': 4,
		Department: 'Desk',
		'Job title': 'Desk',
		'Leave type': 'Desk',
		Status: 'Approved',
		Approved: 'yes',
		Cancelled: 'no',
		Paid: 'no',
		'Half day': false,
		Sick: 'no',
		"Doctor's note": 'no',
		Exported: false,
		Submitted: '2027-06-09',
		'Approved on': '2027-06-10',
		'Last modified': '2027-06-10T08:14:31Z',
		'Hire date': '2019-03-01',
		'Contract end': '2028-01-31',
		'Days remaining': 12.5,
		Balance: 20,
		Hours: 8,
		Notes: 'Dentist',
	};
	test.each([
		{ Date: '2027-06-08' },
		{ From: '2027-06-08' },
		{ From: '2027-06-08', To: '2027-06-08', Days: 1 },
	])('%j', async (days) => {
		expect(await run('away', ida({ ...days, ...extras }))).toEqual(quietly('IJIII'));
	});

	test('numbers beside an end that was left blank', async () => {
		const rows = ['', '2027-06-08'].flatMap((To) => ida({ From: '2027-06-08', To, Grade: 4 }));
		expect(await run('away', rows)).toEqual(quietly('IJIII'));
	});

	test('in German', async () => {
		const row = {
			Datum: '08.06.2027',
			'Beantragt am': '09.06.2027',
			Bezahlt: 'nein',
			Resturlaub: 9,
			Grund: 'Desk',
		};
		expect(await run('away', ida(row))).toEqual(quietly('IJIII'));
	});

	test('dates that lie before the start', async () => {
		expect(await run('away', ida({ From: '2027-06-08', Aangevraagd: '2027-05-02' }))).toEqual(
			quietly('IJIII'),
		);
	});
});

describe("a list's yes and no", () => {
	const jon = (column) => ({ name: 'Jon', day: 'Mon-Fri', [column]: 'yes' });
	test.each([
		['Available', 'yes', 'no'],
		['Can work?', true, false],
		['Verfügbar', 'ja', 'nein'],
		['Answer', 1, 0],
		['Available', '✓', ''],
	])('%s with %j and %j', async (column, yes, no) => {
		const rows = [
			...ida({ day: 'Mon', [column]: yes }),
			...ida({ day: 'Tue', [column]: no }),
			jon(column),
		];
		expect(await run('available', rows)).toEqual(quietly('IJJJJ'));
	});

	test.each(['2027-06-08', '2027-06-08 12:00-13:00'])(
		'a no for %s outweighs the usual week',
		async (day) => {
			const rows = [
				...ida({ day: 'Mon-Fri', Available: 'yes' }),
				...ida({ day, Available: 'no' }),
				jon('Available'),
			];
			expect(await run('available', rows)).toEqual(quietly('IJIII'));
		},
	);

	test('a cell that is no answer is named, and its row counts', async () => {
		const rows = [...ida({ day: 'Mon', Available: 'ask me' }), jon('Available')];
		const { who, warnings } = await run('available', rows);
		expect([who, warnings[0]]).toEqual(['IJJJJ', expect.stringContaining('"ask me"')]);
	});

	test('a no under Absent is no absence, and a blank is one', async () => {
		const rows = ['yes', 'no', ''].flatMap((Absent, index) =>
			ida({ date: `2027-06-0${7 + index}`, Absent }),
		);
		expect(await run('away', rows)).toEqual(quietly('JIJII'));
	});

	test.each([
		['Approved', 'no'],

		['Cancelled', true],
		['Available', 'yes'],
	])('%s of %j on a leave list is named', async (column, cell) => {
		expect(await run('away', ida({ date: '2027-06-08', [column]: cell }))).toEqual(
			naming('IJIII', column),
		);
	});

	test('a no outside the plan is not named', async () => {
		expect(await run('away', ida({ date: '2027-02-08', Approved: 'no' }))).toEqual(
			quietly('IIIII'),
		);
	});
});

describe('a task on a leave list', () => {
	const Tasks = [onDate('Desk', '2027-06-07'), onDate('Training', '2027-06-08')];
	const runWith = (column) =>
		run('away', ida({ from: '2027-06-07', to: '2027-06-08', [column]: 'Training' }), { Tasks });
	test.each(['Type', 'Reason', 'Leave', 'Subject', 'Motif'])(
		'%s is a kind of leave',
		async (column) => {
			expect(await runWith(column)).toEqual(quietly('JJ'));
		},
	);
	test.each(['Task', 'Shift type', 'Dienst', 'Cannot do'])('%s is a task', async (column) => {
		expect(await runWith(column)).toEqual(quietly('IJ'));
	});
	test.each(['Station', 'Which shift can you not work?'])('%s names a task', async (column) => {
		expect(await runWith(column)).toEqual(quietly('IJ'));
	});
	test('an unknown heading is named', async () => {
		expect(await runWith('Soort')).toEqual(naming('JJ', 'Soort'));
	});
	test('a list without days is about tasks', async () => {
		expect(await run('away', ida({ Soort: 'Training' }), { Tasks })).toEqual(quietly('IJ'));
	});
});

describe('ticks under days and under tasks', () => {
	const Tasks = [
		onDate('Oven', '2027-06-07'),
		onDate('Oven', '2027-06-08'),
		onDate('Van', '2027-06-09'),
	];
	const jon = { name: 'Jon', Mon: 'x', Tue: 'x', Wed: 'x', Oven: 'x' };
	test('both must hold', async () => {
		const rows = [...ida({ Mon: 'x', Wed: 'x', Oven: 'x' }), { ...jon, Van: 'x' }];
		expect(await run('available', rows, { Tasks })).toEqual(quietly('IJJ'));
	});
	test('a task without a column goes by its day', async () => {
		expect(await run('available', [...ida({ Mon: 'x', Wed: 'x' }), jon], { Tasks })).toEqual(
			quietly('JJI'),
		);
	});
	test('a task on a day without a column goes by its own', async () => {
		const rows = ida({ Mon: 'x', Fair: 'x' });
		const inputs = { Workers: [STAFF[0]], Tasks: [Tasks[0], onDate('Fair', '2027-06-11')] };
		expect(await run('available', rows, inputs)).toEqual(naming('II', 'Fair'));
	});
});

describe('a column shared with Workers says who', () => {
	test.each([
		['a list', [{ staff_no: 2, From: '2027-06-08', Days: 1 }]],
		[
			'a grid',
			[
				{ 'Staff no': 2, '2027-06-08': 'x' },
				{ 'Staff no': 3, '2027-06-08': '' },
			],
		],
		['any unique column', [{ Badge: 'B-71', Date: '2027-06-08' }]],
		['names in another spelling', [{ 'Staff no': 2, Name: 'Berg, I.', Date: '2027-06-08' }]],
		['beside whoever approved', [{ 'Staff no': 2, Approver: 'Jon', Date: '2027-06-08' }]],
	])('%s', async (_, rows) => {
		expect(await run('away', rows)).toEqual(quietly('IJIII'));
	});
	test("a staff number counts before an app's id", async () => {
		const Workers = STAFF.map((worker, index) => ({ id: index + 1, ...worker }));
		const rows = [{ 'Staff no': 2, Date: '2027-06-08' }];
		expect(await run('away', rows, { Workers })).toEqual(quietly('IJIII'));
	});
	test('a name counts before a number that contradicts it', async () => {
		expect(await run('away', ida({ 'Staff no': 3, Date: '2027-06-08' }))).toEqual(quietly('IJIII'));
	});
	test('a stranger is not taken for a worker with the same badge', async () => {
		const rows = [{ Name: 'Zed', Badge: 'b-71', Date: '2027-06-08' }];
		expect(await run('away', rows)).toEqual(naming('IIIII', 'Zed'));
	});
});

describe("a name in a calendar's title", () => {
	const event = (summary) => [
		{ summary, start: { date: '2027-06-08' }, end: { date: '2027-06-09' } },
	];
	const sheet = { says: 'away', workerField: 'summary' };
	test.each(['Ida - annual leave', 'Urlaub (IDA)', "Ida's day off", 'Ida sick', 'Ida-leave'])(
		'%s',
		async (title) => {
			expect(await run(sheet, event(title))).toEqual(quietly('IJIII'));
			expect(await run('away', event(title))).toEqual(quietly('IJIII'));
		},
	);
	test.each(['Trip to Florida', 'Jon covers for Ida', 'Ida-Marie off', 'Ida WFH'])(
		'%s names nobody',
		async (title) => {
			expect(await run(sheet, event(title))).toEqual(naming('IIIII', title));
		},
	);
	test("an event's counter is nobody's id", async () => {
		const Workers = STAFF.map((worker, index) => ({ id: index + 1, ...worker }));
		const rows = [{ ...event('Ida off')[0], sequence: 2 }];
		expect(await run('away', rows, { Workers })).toEqual(quietly('IJIII'));
	});
	test('the longer of two names counts', async () => {
		const Workers = [{ name: 'Ida Berg', pay: 1 }, STAFF[1], { name: 'Ida', pay: 3 }];
		expect(await run(sheet, event('Ida Berg off'), { Workers })).toEqual(quietly('IJIII'));
	});
	test('a month is no name', async () => {
		const Workers = [{ name: 'June', pay: 0 }, STAFF[0]];
		expect(await run(sheet, event('June party'), { Workers })).toEqual(
			naming('JJJJJ', 'June party'),
		);
	});
});

describe('unused columns', () => {
	test('a chosen heading that cannot be read is named', async () => {
		const rows = ida({ 'Off [Week 1]': 'Tue', 'Off [Gala week]': 'Wed', 'Off notes': 'Sorry' });
		expect(await run({ says: 'away', columns: 'Off' }, rows)).toEqual(
			naming('IJIII', 'Off [Gala week]'),
		);
	});

	const free = (more) => STAFF.map(({ name }) => ({ name, ...more, 'Mon-Fri': 'yes' }));
	test("tasks' names are named", async () => {
		expect(await run('available', free({ Posten: 'Desk, Van' }))).toEqual(
			naming('IIIII', 'Posten'),
		);
	});
	test('skills that tasks ask for are named', async () => {
		const { warnings } = await run('available', free({ Papers: 'First aid' }), {
			Tasks: [daily('Desk', { Skill: 'First aid' })],
		});
		expect(warnings).toContainEqual(expect.stringContaining('"Papers"'));
	});
	test('skills that Workers has too are not', async () => {
		const inputs = {
			Workers: STAFF.map((worker) => ({ ...worker, Skills: 'First aid' })),
			Tasks: [daily('Desk', { Skill: 'First aid' })],
		};
		expect(await run('available', free({ Papers: 'First aid' }), inputs)).toEqual(quietly('IIIII'));
	});
});
