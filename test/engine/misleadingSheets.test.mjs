// Sheets on which a quick guess would give a wrong plan that looks right.
import { describe, expect, test } from 'vitest';
import { failure, plan, planAnyway } from '../support/node.mjs';
import {
	CHEAPEST,
	dateOf,
	meanings,
	outcome,
	shift,
	staff,
	threeDays,
	whoWorks,
	withSheet,
} from '../support/shop.mjs';

const ofStaff = (facts, more) => [
	{ ...CHEAPEST, ...more },
	{ Workers: staff(...facts), Tasks: threeDays },
];
const AWAY = { says: 'away' };
const tuesday = { From: dateOf(4), To: dateOf(4) };

describe('a list of leave', () => {
	test.each([
		{ 'Who can cover?': 'agency' },
		{ 'Available by phone?': 'yes' },
		{ 'Days available': '12 days' },
		{ 'Preferred contact': 'phone' },
	])('is still leave with %j', async (more) => {
		const rows = [{ name: 'Kim', ...tuesday, Type: 'Vacation', ...more }];
		for (const sheet of [{}, AWAY])
			expect(await outcome(...withSheet(rows, sheet))).toBe('KLK complete');
	});

	test('from a node that is named after availability is a doubt', async () => {
		const [parameters, { Sheet1, ...inputs }] = withSheet([
			{ name: 'Kim', ...tuesday, Type: 'Vacation' },
		]);
		expect(await failure(parameters, { ...inputs, 'Sheet1 availability': Sheet1 })).toContain(
			'its cell "Vacation"',
		);
	});

	test('is not assumed from "Leave a comment"', async () => {
		expect(
			await failure(...withSheet([{ name: 'Kim', Date: dateOf(4), 'Leave a comment': 'Glad to' }])),
		).toContain('not clear what it says');
	});

	test("does not take another person's first name for a worker", async () => {
		expect(
			await outcome(...withSheet([{ 'First name': 'Kim', 'Last name': 'Park', ...tuesday }], AWAY)),
		).toBe('KKK doubtful');
	});

	test('is not about the manager who approved it', async () => {
		expect(
			await outcome(...withSheet([{ Employee: 'L. Ortiz', Manager: 'Kim', ...tuesday }], AWAY)),
		).toBe('KKK doubtful');
		expect(
			await outcome(...withSheet([{ Requester: 'Kim Lind', Approver: 'Lou', ...tuesday }], AWAY)),
		).toBe('KLK complete');
	});

	test('may have any word before "from" and "until"', async () => {
		expect(
			await outcome(
				...withSheet([{ name: 'Kim', 'Sick from': dateOf(3), 'Sick until': dateOf(4) }], AWAY),
			),
		).toBe('LLK complete');
	});

	test('that ends before it starts is refused, and a warning in version 2', async () => {
		const given = withSheet([{ name: 'Kim Lind', From: dateOf(5), To: dateOf(4) }], AWAY);
		expect(await failure(...given)).toContain('Sheet1 item 1');
		expect((await plan(...given, { version: 2 })).summary.warnings.join()).toContain(
			'ends before it starts',
		);
	});
});

describe('closed days', () => {
	const daysPlanned = async (...given) =>
		(await plan(...given)).assignments.map(({ start }) => Number(start.slice(8, 10)));

	test('are not made of leave under a number that nobody has', async () => {
		const rows = [{ Payroll: 1017, ...tuesday, Holiday: 'Summer' }];
		expect(await failure(...withSheet(rows, AWAY))).toContain('names none of the workers');
	});

	test("are not made of a calendar that gains someone's holiday", async () => {
		const given = meanings(['start', 'away', 'extra'], ['summary', 'ignore']);
		const event = (summary) => [{ summary, start: dateOf(4) }];
		expect(await daysPlanned(...withSheet(event('Liberation Day'), AWAY, given))).toEqual([3, 5]);
		expect(await failure(...withSheet(event('Kim holiday'), AWAY, given))).toContain(
			'Sheet1 was not used',
		);
	});

	test('leave out the rows that say no', async () => {
		const rows = [
			{ Date: dateOf(4), Closed: 'no' },
			{ Date: dateOf(5), Closed: 'yes' },
		];
		expect(await daysPlanned(...withSheet(rows))).toEqual([3, 4]);
	});

	test.each([
		[{ Holiday: 'Fair', Status: 'Open' }],
		[{ Holiday: 'Fair', Open: 'yes' }],
		[{ Closed: 'x' }, { Closed: '' }],
		[{ 'Closed site': 'North' }],
	])('are not assumed where a row has %j', async (...more) => {
		const rows = more.map((row, index) => ({ Date: dateOf(4 + index), ...row }));
		const Tasks = ['North', 'South'].map((site) => shift('Shop', 4, { site }));
		expect(await failure(...withSheet(rows, AWAY, {}, { Tasks }))).toContain('Sheet1 was not used');
	});

	test('have their unused end named', async () => {
		expect(
			await failure(...withSheet([{ 'Closed from': dateOf(3), Reopens: dateOf(5) }])),
		).toContain('"Reopens"');
	});

	test('hold for the group that they name', async () => {
		const inputs = {
			Workers: staff({ Store: 1 }, { Store: 2 }, { Store: 2 }),
			Tasks: [1, 2].map((Store) => shift('Shop', 4, { Store })),
		};
		const rows = [{ Date: dateOf(4), 'Public holiday': 'Town fair', Store: 1 }];
		expect(
			whoWorks(await plan(...withSheet(rows, {}, { options: { groupField: 'Store' } }, inputs))),
		).toBe('L');
	});

	test('may be a date and a name, from a node that says so', async () => {
		const [parameters, { Sheet1, ...inputs }] = withSheet([
			{ Date: dateOf(4), Name: 'Liberation Day' },
		]);
		expect(await daysPlanned(parameters, { ...inputs, 'Sheet1 public holidays': Sheet1 })).toEqual([
			3, 5,
		]);
	});
});

describe('a list of who is available', () => {
	const AVAILABLE = { says: 'available' };
	const everyone = { name: 'Noor', Date: 'Mon-Fri' };

	test('with a status that takes a row back is a doubt, which its meaning settles', async () => {
		const rows = [
			[3, 'Available'],
			[4, 'Unavailable'],
		].map(([day, Status]) => ({ name: 'Kim', Date: dateOf(day), Status }));
		rows.push({ ...everyone, Status: 'Available' });
		expect(await failure(...withSheet(rows, AVAILABLE))).toContain(
			'add "Status" and choose "Answer"',
		);
		expect(await outcome(...withSheet(rows, AVAILABLE, meanings(['Status', 'answer'])))).toBe(
			'KNN complete',
		);
	});

	test('with a limit on few of its rows is a doubt, which its meaning settles', async () => {
		const rows = [{ name: 'Kim', Date: 'Mon-Fri', 'Max shifts': 1 }, everyone];
		expect(await failure(...withSheet(rows, AVAILABLE))).toContain('add "Max shifts"');
		const { summary } = await plan(
			...withSheet(rows, AVAILABLE, meanings(['Max shifts', 'maxTasks'])),
		);
		expect(summary.loads.map(({ tasks }) => tasks)).toEqual([1, 0, 2]);
	});

	test("does not let one row's role stand for the person's", async () => {
		const rows = [
			[3, 'Cook'],
			[4, 'Bar'],
		].map(([day, Role]) => ({ name: 'Kim', Date: dateOf(day), Role }));
		const Tasks = [shift('Shop', 3, { Role: 'Bar' })];
		const { summary } = await planAnyway(
			...withSheet(rows, AVAILABLE, meanings(['Role', 'skills']), { Tasks }),
		);
		expect(summary.status).toBe('doubtful');
	});
});

test('a sheet of skills may have a row for each, and a hire date', async () => {
	const rows = [
		['Lou', 'till'],
		['Lou', 'keys'],
	].map(([name, Skills]) => ({ name, Skills, 'Start date': '2021-02-01' }));
	const Tasks = [shift('Shop', 3, { skill: 'till' }), shift('Shop', 4, { skill: 'keys' })];
	expect(await outcome(...withSheet(rows, {}, {}, { Tasks }))).toBe('LL complete');
});

describe('on Workers', () => {
	test.each([
		[dateOf(3), dateOf(5), 'away'],
		['2027-04-01', '2027-06-30', 'away'],
		['12:00', '18:00', 'free'],
	])('%s beside %s is a start and an end, as the doubt says', async (Fra, Til, means) => {
		const facts = [
			{ Fra, Til },
			...(means === 'free' ? [1, 2].map(() => ({ Fra: '8:00', Til: '18:00' })) : []),
		];
		expect(await failure(...ofStaff(facts))).toMatch(/add "Fra" and .* add "Til" with "End"/);
		expect(await outcome(...ofStaff(facts, meanings(['Fra', means], ['Til', 'end'])))).toBe(
			'LLL complete',
		);
	});

	test('0:00 to 0:00 is a day off', async () => {
		const day = (name, start, end) => ({ [`${name} Start`]: start, [`${name} End`]: end });
		const usual = { ...day('Mon', 9, 17), ...day('Tue', 9, 17), ...day('Wed', 9, 17) };
		expect(
			await outcome(...ofStaff([{ ...usual, ...day('Tue', '00:00', '00:00') }, usual, usual])),
		).toBe('KLK complete');
	});

	test('a no for weekends does not bar the week', async () => {
		const result = await planAnyway(
			...ofStaff([{ 'Can work weekends': 'no' }, { 'Can work weekends': 'yes' }]),
		);
		expect([whoWorks(result), result.summary.status]).toEqual(['KKK', 'doubtful']);
	});

	test.each(['Inactive', 'On leave'])(
		'a status of %s is a doubt, which its meaning settles',
		async (Status) => {
			const facts = [{ Status }, { Status: 'Active' }, { Status: 'Active' }];
			expect(await failure(...ofStaff(facts))).toContain(
				'add "Status" and choose "Can Be Planned"',
			);
			expect(await outcome(...ofStaff(facts, meanings(['Status', 'active'])))).toBe('LLL complete');
		},
	);

	test.each([
		{ 'First aid expires': dateOf(12) },
		{ 'Hourly rate': '£12.50/hr' },
		{ Contract: '0.5 FTE' },
		{ Training: 'First aid 12/03/2024' },
		{ 'Trained on': '2027-02-04', 'Refresher due': '2027-08-01' },
		{ Occupation: 'Retired' },
	])('%j is no doubt', async (facts) => {
		expect(await outcome(...ofStaff([facts]))).toBe('KKK complete');
	});

	test.each([2, 3])('dates under "Weekends off" are days off in version %i', async (version) => {
		expect(await outcome(...ofStaff([{ 'Weekends off': dateOf(4) }]), { version })).toBe(
			'KLK complete',
		);
	});

	test.each([
		[{ Till: 1, 'Till 2': 0 }, { name: 'Till 2' }],
		[{ French: 'x', 'Till 2': 0 }, { language: 'Polish' }],
		[
			{ French: 'x', 'Till 2': 0 },
			{ name: 'Polish', skill: 'Polish' },
		],
	])('ticks such as %j do not qualify for %j', async (ticks, task) => {
		const [first] = Object.keys(ticks);
		const other = Object.fromEntries(Object.keys(task).map((field) => [field, first]));
		const Tasks = [shift('Shop', 3, task), shift('Shop', 4, other)];
		const headings = task.name === 'Till 2' ? 'Till, Till 2' : first;
		const { assignments } = await plan(meanings([headings, 'skills']), {
			Workers: staff(ticks).slice(0, 1),
			Tasks,
		});
		expect(assignments.map(({ start }) => start.slice(0, 10))).toEqual([dateOf(4)]);
	});

	test('a name that repeats the first name is not said twice', async () => {
		const { assignments } = await plan(
			{},
			{ Workers: [{ Name: 'Kim', 'First name': 'Kim' }], Tasks: threeDays },
		);
		expect(assignments[0].worker).toBe('Kim');
	});
});

test('how long tickets waited is no time of day', async () => {
	const Tasks = [{ name: 'Printer', 'First response': '0:30', Resolution: '2:15' }];
	expect((await plan({}, { Workers: staff(), Tasks })).summary.status).toBe('complete');
});

test('a table of costs may have first and last names', async () => {
	const Costs = [{ 'First name': 'Kim', 'Last name': 'Lind', Till: 2, Door: 3 }];
	expect((await plan({ source: 'costs' }, { Costs })).assignments[0].worker).toBe('Kim Lind');
});

describe('a sheet beside which facts stand', () => {
	const Tasks = [shift('Shop', 3, { skill: 'till' })];

	test('does not grant a skill that its row denies', async () => {
		const rows = ['till', 'bar'].map((skill) => ({ name: 'Kim', skill, passed: 'no' }));
		expect(await failure(...withSheet(rows, {}, {}, { Tasks }))).toContain(
			'whatever "passed" says',
		);
	});

	test('may head its names "Referee"', async () => {
		expect(
			await outcome(...withSheet([{ Referee: 'Lou Ortiz', skills: 'till' }], {}, {}, { Tasks })),
		).toBe('L complete');
	});

	test('is still one of leave', async () => {
		const rows = [{ name: 'Kim', role: 'Cook', Start: dateOf(3), Type: 'Sick leave' }];
		expect(await outcome(...withSheet(rows))).toBe('LKK complete');
	});
});
