import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { costsFor, failure, plan, rules } from '../support/node.mjs';

const ruleOf = (type, more) =>
	rules({ type, workerField: 'w', ...(type !== 'isTrue' && { taskField: 't' }), ...more });
const holdsFor = async (type, w, values, timezone) =>
	(
		await costsFor(
			{ w },
			values.map((t) => ({ t })),
			ruleOf(type),
			{ timezone },
		)
	).map((cost) => cost !== null);

// A rule, the worker's value, task values for which it holds, and some for which it does not.
test.each([
	['equals', ' Café ', ['CAFE\u0301', ''], ['Cafe', 'Café, Bar']],
	['equals', 7, ['7', '７', '7.00', [7]], ['07', 70]],
	['equals', '', ['', null], ['x']],
	[
		'includes',
		'Till; stock、keys\nbar',
		['till', 'KEYS, bar', ['stock', 'till'], '', '-'],
		['till, oven', 'til'],
	],
	['includes', ['a, b', { name: 'c' }], [['a, b'], 'c'], ['a']],
	['includes', '["a","b"]', ['a', '{a,b}'], ['c']],
	['includes', '', [''], ['x']],
	['includesAny', 'en, de', ['fr, de', ''], ['fr, es']],
	['excludes', 'Ada', ['Ben', ''], ['ada', 'Ben; Ada']],
	['excludes', '', ['x'], []],
	['atLeast', '2,5', [2, '2,5', ''], [3, '10']],
	['atLeast', '', [''], [0]],
	['atMost', 3, [3, '10'], [2]],
	['atMost', '', [''], [9]],
	['equals', 2.5, ['2.50'], ['2.05']],
	['equals', true, ['yes', 'TRUE', 'x'], ['no']],
	['excludes', ['Acme, Inc.'], ['Globex, Inc.'], ['Acme, Inc.']],
	['excludes', ['Acme, Globex'], ['Initech'], ['Acme']],
	// Dates and times.
	['excludes', 46027, [46028.375], [46027.375, 46027.5]],
	['atLeast', 46027, [46027.375], [46028]],
	['atLeast', 46027, [46026.5], [46027.5]],
	['atMost', '14:00', [46027.75], [46027.375]],
	['atMost', 14 / 24, [46027.75], [46027.5]],
	['atMost', '2026-01-05 14:00', ['2026-01-05 15:00'], ['2026-01-05 00:00']],
	[
		'excludes',
		'2026-01-05',
		['2026-01-04 22:00-06:00'],
		['2026-01-05 09:00-17:00', '2026-01-05 9am - 5pm'],
	],
	['excludes', '5 Jan', ['6 Jan'], ['Jan 5', '05-Jan', '2026-01-05']],
	['excludes', 'Sat, Sun, 14 Jan 2026', ['2026-01-12'], ['2026-01-11', '2026-01-14']],
	[
		'excludes',
		'2026-01-12',
		['Monday, 2026-01-05', 'Montag, 05.01.2026'],
		['1/12/2026, 9:00 AM', '1/13/2026; Monday'],
	],
	[
		'excludes',
		{ start: '2026-01-05T09:00:00.000+00:00', end: '2026-01-09T17:00:00.000+00:00' },
		['2026-01-10'],
		['2026-01-07'],
	],
	[
		'excludes',
		'2026-01-06',
		[{ start: '2026-01-05T22:00', end: '2026-01-06T06:00' }],
		['2026-01-06'],
	],
	[
		'excludes',
		'2026-01-05, Jan 7, 2026',
		['2026-01-06', 46028],
		['2026-01-05T09:00', 46027, '46027', '7.1.2026', '2026年1月5日', { start: '2026-01-05' }],
	],
	['excludes', 46027, ['2026-01-06'], ['2026-01-05', 'Mon, 5 Jan 2026']],
	[
		'excludes',
		'Mon, 周三',
		['2026-01-06', 'Friday'],
		['2026-01-05', 'monday', '2026-01-07T10:00', 46027],
	],
	['excludes', '2026-01-05', ['Tuesday'], ['Monday']],
	[
		'excludes',
		{ start: '2026-01-05', end: '2026-01-07' },
		['2026-01-08'],
		['2026-01-05', '2026-01-06', '2026-01-07'],
	],
	['excludes', '2026-01-02', ['13/01/2026', '01/02/2026'], ['02/01/2026']],
	['excludes', '2026-01-02', ['1/13/2026', '2/1/2026'], ['1/2/26']],
	['excludes', '01/02/2026', ['02/01/2026'], ['1/2/2026']],
	['includes', 'Fri-Mon', ['Sat', '2026-01-05'], ['Tue']],
	['includes', '2026-01-05 09:00', ['2026-01-05T09:00:00', '2026-01-05'], ['2026-01-05 14:00']],
	['equals', '9am', ['09:00', '9:00 AM', 0.375], ['9pm', '9:30']],
	[
		'atMost',
		'9am',
		['9:00', '10:00', '1pm', 0.5, '2026-01-05T09:30'],
		['8:59', '12am', 0.25, '2026-01-05T00:00'],
	],
	[
		'atLeast',
		'2026-01-31',
		['2026-01-31T18:00', 46027, '13/01/2026'],
		['2026-02-01', '01/02/2026'],
	],
	['atLeast', 8, ['7:30'], ['8:30']],
])('%s with %j', async (type, worker, holds, breaks) => {
	expect(await holdsFor(type, worker, [...holds, ...breaks])).toEqual([
		...holds.map(() => true),
		...breaks.map(() => false),
	]);
});

test("a time with a zone falls on its day in the workflow's zone", async () => {
	const starts = [
		'2026-01-04T23:30:00Z',
		new Date('2026-01-05T23:30:00Z'),
		'2026-01-06T01:00:00+09:00',
	];
	expect(await holdsFor('equals', '2026-01-05', starts, 'Europe/Berlin')).toEqual([
		true,
		false,
		true,
	]);
	expect(await holdsFor('equals', '2026-01-05', starts, 'America/New_York')).toEqual([
		false,
		true,
		true,
	]);
});

test("a database's plain dates do not slip a day west of London", async () => {
	const inputs = {
		Workers: [{ name: 'Ada', w: '2026-01-05' }],
		Tasks: [{ name: 'A', t: '2026-01-05T00:00:00.000Z' }],
	};
	const { summary } = await plan(ruleOf('excludes'), inputs, { timezone: 'America/New_York' });
	expect(summary).toMatchObject({
		assigned: 0,
		warnings: [expect.stringContaining('read as plain dates')],
	});
});

test("a database's plain dates get no time of day east of London", async () => {
	expect(
		await holdsFor('excludes', '2026-01-05T00:00:00.000Z', ['2026-01-05 09:00'], 'Europe/Berlin'),
	).toEqual([false]);
});

test('a zone counts in any form of date', async () => {
	const starts = ['1/15/2026 23:30 UTC', '2026-01-15T18:30-05:00', '2026-01-15 18:30:00-05'];
	expect(await holdsFor('equals', '2026-01-16', starts, 'Europe/Berlin')).toEqual([
		true,
		true,
		true,
	]);
});

test('a name with a comma is one value, also within a list', async () => {
	const Tasks = ['Lee, Kim', 'Lee, Sam', 'Ada, Lee, Sam'].map((author, name) => ({ name, author }));
	const parameters = rules({ type: 'excludes', workerField: 'name', taskField: 'author' });
	expect(
		(await plan(parameters, { Workers: [{ name: 'Lee, Sam' }], Tasks })).assignments.map(
			({ task }) => task,
		),
	).toEqual([0]);
});

test("in Airtable's records the user's fields come first, and may be empty throughout", async () => {
	const Workers = [{ id: 'rec1', fields: { name: 'Ada', ID: 'E7' } }];
	const Tasks = [
		{ name: 'A', t: 'E7' },
		{ name: 'B', t: 'E8' },
	];
	const run = (workerField) => plan(ruleOf('excludes', { workerField }), { Workers, Tasks });
	expect((await run('ID')).assignments).toMatchObject([{ task: 'B' }]);
	expect((await run('Days off')).summary).toMatchObject({
		assigned: 2,
		warnings: [expect.stringContaining('counts as blank throughout')],
	});
	expect(
		await failure(ruleOf('excludes', { workerField: 'fields.nmae' }), { Workers, Tasks }),
	).toContain('No item in Workers');
});

test('isTrue reads ticks', async () => {
	const ticks = [
		true,
		'Yes',
		'y',
		1,
		'x',
		'✓',
		'✔️',
		'是',
		false,
		'NO',
		'n',
		0,
		'否',
		'',
		undefined,
	];
	const Workers = ticks.map((w, name) => ({ name, w }));
	const { idle } = await plan(
		{ ...ruleOf('isTrue'), options: { headcountField: 'n' } },
		{ Workers, Tasks: [{ name: 'A', n: 20 }] },
	);
	expect(idle.map(({ worker }) => worker)).toEqual([8, 9, 10, 11, 12, 13, 14]);
});

test('a broken preference worsens the cost or the score', async () => {
	const preference = ruleOf('equals', { effect: 'prefer', penalty: 2.5 });
	expect(await costsFor({ w: 'a' }, [{ t: 'a' }, { t: 'b' }], preference)).toEqual([0, 2.5]);
	expect(
		await costsFor({ w: 'a' }, [{ t: 'a' }, { t: 'b' }], { ...preference, goal: 'maximize' }),
	).toEqual([0, -2.5]);
});

test.each([
	['isTrue', 'maybe', [1], 'Workers item 1, field "w": "maybe" is neither a yes nor a no'],
	['excludes', '01/02/2026', ['2026-02-01'], 'could mean 2026-02-01 or 2026-01-02'],
	['atLeast', '01/02/2026', ['02/01/2026'], 'no other date settles it'],
	[
		'excludes',
		'Monday',
		['13/01/2026', '01/13/2026'],
		'Tasks item 2, field "t": "01/13/2026" has day and month the other way round',
	],
	['excludes', '2026-02-30', ['2026-02-01'], 'is not a day of the calendar'],
	['excludes', 'Mon, Tusday', ['2026-01-06'], '"Tusday" is not a date or weekday'],
	['excludes', '5/1', ['2026-01-05', '2026-05-01'], '"5/1" could mean 05 Jan or 01 May'],
	['excludes', 'not Saturdays', ['Saturday'], 'could mean those days, or all the others'],
	[
		'excludes',
		'2026-01-05 to 2026-01-09',
		['2026-01-06', '2026-01-07', 'TBD'],
		'"TBD" is not a date',
	],
	['atMost', '9.30', ['9:20'], 'Write it with a colon'],
	['atLeast', 1200, ['17:00'], 'Write it with a colon'],
	['isTrue', { toString: 1 }, [1], 'is neither a yes nor a no'],
	['excludes', '#REF!', ['a'], 'is a spreadsheet error'],
	['atLeast', 'senior', [1], '"senior" is not a number, date or time of day'],
	['atLeast', '9:00', ['2026-01-05'], 'cannot be compared with the date'],
	['atLeast', 3, ['2026-01-05'], 'cannot be compared with the date'],
	['equals', ['a', 'b'], ['a'], 'is not a single value'],
	['equals', 'Caf\ufffd', ['a'], 'set the option "Encoding"'],
	['excludes', undefined, ['a'], 'No item in Workers has the field "w" (named in rule 1)'],
])('%s with %j against %j is an error', async (type, w, values, message) => {
	expect(
		await failure(ruleOf(type), {
			Workers: [{ name: 'Ada', w }],
			Tasks: values.map((t, name) => ({ name, t })),
		}),
	).toContain(message);
});

test.each([
	[
		'includes',
		'09:00 AM - 01:00 PM, 13-15',
		['10:00-14:00', '9am-10am', '12:00', ''],
		['8:00-10:00', '15:00'],
	],
	['includes', '9-17', ['10-12'], ['16-18']],
	['includes', '1-3', ['1-3'], ['1-2']],
	[
		'includes',
		'Mon-Fri 9:00-17:00, Holiday',
		['2026-01-05 9:00-12:00', 'holiday'],
		['2026-01-10 9:00-12:00'],
	],
	['includesAny', '9:00-12:00', ['7:00-8:00, 10:00-11:00'], ['11:00-13:00']],
	['excludes', '22:00-06:00', ['6:00-22:00'], ['5:00-7:00', '21:00-23:00']],
	[
		'excludes',
		'2026-06-01 to 2026-06-10, Sun',
		['2026-06-11', 46184],
		['2026-06-10 23:00', '2026-06-14', 46174],
	],
	['excludes', '1/6/2026 - 10/6/2026', ['13/6/2026'], ['5/6/2026']],
	['excludes', '2026-06-03', ['2026-06-04 to 2026-06-06'], ['2026-06-01 to 2026-06-03']],
])('%s reads %j as ranges', async (type, w, holds, breaks) => {
	expect(await holdsFor(type, w, [...holds, ...breaks])).toEqual([
		...holds.map(() => true),
		...breaks.map(() => false),
	]);
});

const outlook = (dateTime) => ({ dateTime: `${dateTime}:00.0000000`, timeZone: 'UTC' });
const secondOfMarch = { start: outlook('2026-03-02T00:00'), end: outlook('2026-03-03T00:00') };

test.each([
	['start', { start: outlook('2026-03-03T01:00') }],
	['start.dateTime', { start: outlook('2026-03-03T01:00') }],
	['start', { ...secondOfMarch, isAllDay: true }],
	['start', secondOfMarch],
	['start.dateTime', { start: { date: '2026-03-02' }, end: { date: '2026-03-03' } }],
	['end', { start: { date: '2026-03-02' }, end: { date: '2026-03-03' } }],
	['when', { when: { start: '2026-03-03T01:00:00.000Z', end: '2026-03-04T17:00:00.000Z' } }],
	['when', { when: { start: '2026-03-03T00:00:00.000Z', end: '2026-03-03T03:00:00.000Z' } }],
	['when', { when: { start: '2026-03-03T09:00:00', end: null, time_zone: 'Asia/Tokyo' } }],
	['when', { when: DateTime.fromISO('2026-03-03T02:00Z') }],
])('%s of %j is on 2 March in New York', async (taskField, task) => {
	// The second task shows that the field holds times.
	const tasks = [
		task,
		{
			when: '2026-03-09T15:00:00Z',
			start: outlook('2026-03-09T15:00'),
			end: outlook('2026-03-09T16:00'),
		},
	];
	const isAllowed = async (w) =>
		(
			await costsFor(
				{ w },
				tasks,
				{ ...ruleOf('excludes', { taskField }), columns: 'named' },
				{
					timezone: 'America/New_York',
				},
			)
		)[0] !== null;
	expect([await isAllowed('2026-03-01'), await isAllowed('2026-03-02')]).toEqual([true, false]);
});

test('midnight in UTC is 08:00 in Shanghai where it is compared with times', async () => {
	const inputs = {
		Workers: [{ name: 'Ada', w: '2026-03-02T06:00:00.000Z' }],
		Tasks: [{ name: 'Early', t: '2026-03-02T00:00:00.000Z' }],
	};
	const { assignments, summary } = await plan(ruleOf('atMost'), inputs, {
		timezone: 'Asia/Shanghai',
	});
	expect(assignments).toEqual([]);
	expect(summary.warnings).toEqual([expect.stringContaining('read as 08:00 in Asia/Shanghai')]);
});
