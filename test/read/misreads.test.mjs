// Values that look harmless and would give a wrong plan in silence.
import { describe, expect, test } from 'vitest';
import { failure, named, pairsOf, plan, rules } from '../support/node.mjs';

const times = { dateField: 'date', startField: 'start', endField: 'end' };
const on = (...dates) => dates.map((date) => ({ name: date, date, start: '9:00', end: '17:00' }));
const codesOf = ({ summary }) => summary.notices.map(({ code }) => code);
const tasksOf = ({ assignments }) => assignments.map(({ task }) => task);
const WEEK = on('2027-06-07', '2027-06-08', '2027-06-09');

describe.each([1, 2])('version %i', (version) => {
	const run = (parameters, inputs, timezone) =>
		plan({ sharing: 'free', ...(version > 1 && { columns: 'named' }), ...parameters }, inputs, {
			version,
			timezone,
		});
	const worked = async (rule, worker, timezone) =>
		tasksOf(
			await run(
				{ times, ...rules(rule) },
				{ Workers: [{ name: 'Ida', ...worker }], Tasks: WEEK },
				timezone,
			),
		);

	test.each([
		['local midnights sent as UTC', '2027-06-06T22:00:00.000Z', '2027-06-07T22:00:00.000Z'],
		['midnights in UTC', '2027-06-07T00:00:00.000Z', '2027-06-08T00:00:00.000Z'],
		['one of each', '2027-06-07T00:00:00.000Z', '2027-06-07T22:00:00.000Z'],
		['midnights as text', '2027-06-07 00:00:00', '2027-06-08 00:00:00'],
	])('leave between %s includes its last day', async (_, from, to) => {
		const rule = { type: 'notBusy', workerField: 'from', untilField: 'to' };
		expect(await worked(rule, { from, to }, 'Europe/Paris')).toEqual(['2027-06-09']);
	});

	test("an event's midnight is an instant, also in UTC", async () => {
		const [start, end] = [8, 9].map((day) => ({ dateTime: `2027-06-0${day}T00:00:00Z` }));
		const rule = { type: 'notBusy', workerField: 'events' };
		expect(await worked(rule, { events: [{ start, end }] })).toEqual(['2027-06-07', '2027-06-09']);
	});

	test.each([
		{ transparency: 'transparent' },
		{ status: 'cancelled' },
		{ showAs: 'free' },
		{ isCancelled: true },
	])('an event with %j keeps nobody from work', async (state) => {
		const event = { ...state, start: { date: '2027-06-07' }, end: { date: '2027-06-09' } };
		expect(
			await worked({ type: 'notBusy', workerField: 'events' }, { events: [event] }),
		).toHaveLength(3);
		expect(
			await worked({ type: 'notBusy', workerField: 'start', untilField: 'end' }, event),
		).toHaveLength(3);
	});

	test.each([
		'Mo-Di',
		'lun-mar',
		'lunes, martes',
		'周一至周二',
		[{ id: 4, value: 'Mon-Tue', color: 'red' }],
	])('%j is the same days in every rule', async (off) => {
		for (const rule of [{ type: 'notBusy' }, { type: 'excludes', taskField: 'date' }])
			expect(await worked({ ...rule, workerField: 'off' }, { off })).toEqual(['2027-06-09']);
	});

	test('short names are not weekdays among other names', async () => {
		const inputs = { Workers: [{ name: 'Ida', likes: 'Di, Al' }], Tasks: named('Ma', 'Al') };
		const rule = { type: 'includes', workerField: 'likes', taskField: 'name' };
		expect(tasksOf(await run(rules(rule), inputs))).toEqual(['Al']);
	});

	test('one field may mix midnights in UTC and local ones', async () => {
		const Tasks = on('2027-06-07T00:00:00.000Z', '2027-06-08T07:00:00.000Z');
		const { assignments } = await run(
			{ times },
			{ Workers: named('Ida'), Tasks },
			'America/Vancouver',
		);
		expect(assignments.map(({ start }) => start.slice(0, 13))).toEqual([
			'2027-06-07T09',
			'2027-06-08T09',
		]);
	});

	test.each([
		[{ start: 0.25, length: 0.3125 }, 7.5],
		[{ start: 0.25, length: 0.5 }, 0.5],
		[{ start: '9:00', length: 5400 }, 1.5],
	])('the length in %j is %d hours, with a warning', async (cells, hours) => {
		const settings = { times: { dateField: 'date', startField: 'start', durationField: 'length' } };
		const result = await run(settings, {
			Workers: named('Ida'),
			Tasks: [{ name: 'A', date: '2027-06-07', ...cells }],
		});
		expect([result.assignments[0].hours, codesOf(result)]).toEqual([hours, ['unitAssumed']]);
	});

	test.each([
		[0.875, 1.25, 9],
		['21:00', '29:30', 8.5],
		['09:00:00+02', '12:00:00+02', 3],
	])('from %j to %j is %d hours', async (start, end, hours) => {
		const Tasks = [{ name: 'A', date: '2027-06-07', start, end }];
		const result = await run({ times }, { Workers: named('Ida'), Tasks }, 'Europe/Paris');
		expect(result.assignments[0].hours).toBe(hours);
	});

	test('dates of a workbook that counts from 1904 are pointed out', async () => {
		const Tasks = [{ ...WEEK[0], date: 46_545 - 1462 }];
		const result = await run(
			{ times: { ...times, planFrom: '2027-06-01' } },
			{ Workers: named('Ida'), Tasks },
		);
		expect(codesOf(result)).toContain('datesFrom1904');
	});

	test('a duty of 24 hours is one day, also when the clocks go back', async () => {
		const Tasks = [{ name: 'Duty', date: '2027-10-30', start: '08:00', end: '08:00' }];
		const result = await run(
			{ times: { ...times, maxDaysInARow: 1 } },
			{ Workers: named('Ida'), Tasks },
			'Europe/Paris',
		);
		expect(result.assignments[0].hours).toBe(25);
	});

	test('an expression that gives null is pointed out', async () => {
		const settings = { times: { ...times, maxDaysInARow: '={{ $json.most }}' } };
		const result = await run(settings, { Workers: [{ name: 'Ida', most: null }], Tasks: WEEK });
		expect(codesOf(result)).toEqual(['emptyExpression']);
	});

	test('a barred value that is only part of a place is pointed out', async () => {
		const inputs = { Workers: [{ name: 'Ida', not: 'Hall B' }], Tasks: named('Town Hall B') };
		const result = await run(
			rules({ type: 'excludes', workerField: 'not', taskField: 'name' }),
			inputs,
		);
		expect(codesOf(result)).toEqual(['partialMatch']);
	});

	test('room that the headcount leaves unused is pointed out', async () => {
		const taskLimits = { limit: [{ type: 'atMost', amount: 3 }] };
		const inputs = { Workers: named('Ida', 'Jon'), Tasks: named('Van') };
		expect(codesOf(await run({ taskLimits }, inputs))).toEqual(['roomUnused']);
		expect(codesOf(await run({ taskLimits, options: { headcount: 2 } }, inputs))).toEqual([]);
	});

	test("a poll's count is left out under any label, and starts join their ends", async () => {
		const Costs = [
			['', 'Mon 7 June', 'Mon 7 June'],
			['', '9:00', '13:00'],
			['', '12:00', '16:00'],
			['Ida', 'OK', ''],
			['Jon', '', 'OK'],
			['Antal', 1, 1],
		].map((row) => ({ row }));
		expect(pairsOf(await run({ source: 'costs' }, { Costs }))).toEqual([
			'Ida:Mon 7 June 9:00-12:00',
			'Jon:Mon 7 June 13:00-16:00',
		]);
	});

	test('24:59 is taken for a slip', async () => {
		const inputs = { Workers: named('Ida'), Tasks: [{ ...WEEK[0], end: '24:59' }] };
		expect(await failure({ times }, inputs, { version })).toContain('"24:59"');
	});
});

test.each([1, 2, 3])('skills such as "Till 1" are no times in version %i', async (version) => {
	const Workers = [
		{ name: 'Kim', skills: 'Till 14' },
		{ name: 'Lou', skills: 'Till 1, Till 2' },
	];
	const Tasks = [1, 14].map((till) => ({ name: `T${till}`, skill: `Till ${till}` }));
	const rule = { type: 'includes', workerField: 'skills', taskField: 'skill' };
	const { assignments } = await plan({ rules: { rule: [rule] } }, { Workers, Tasks }, { version });
	expect(assignments.map(({ worker, task }) => `${worker}:${task}`).sort()).toEqual([
		'Kim:T14',
		'Lou:T1',
	]);
});
