import fc from 'fast-check';
import { DateTime, Duration } from 'luxon';
import { describe, expect, it } from 'vitest';
import { newContext } from '../../src/model/context';
import { InputError, Warnings } from '../../src/model/messages';
import { Pacer } from '../../src/model/pacer';
import { LATEST_VERSION } from '../../src/model/versions';
import { readSettings } from '../../src/read';
import { readDuration } from '../../src/read/cells/durations';
import { Directory } from '../../src/read/names/directory';
import { readWorkerWindows } from '../../src/read/sheets/entries/windows';
import { placeTasks } from '../../src/read/tasks/placeTasks';
import { Fault } from '../../src/read/text/fault';
import { Zone } from '../../src/read/time/zones';

const contextFor = (times, zone) => {
	const warnings = new Warnings();
	const pacer = new Pacer({ sleep: async () => {}, check() {} });
	return newContext(readSettings({ times }, zone, warnings, LATEST_VERSION), pacer, warnings);
};
const membersOf = (input, list) =>
	list.map((fields, item) => ({
		name: `N${item}`,
		key: `n${item}`,
		groupKey: '',
		origin: item,
		rows: [{ input, item, fields }],
		data: fields,
	}));
/** Each field is named in the setting of its own name. */
const settingsFor = (tasks) =>
	Object.fromEntries(tasks.flatMap(Object.keys).map((name) => [`${name}Field`, name]));

async function place(tasks, zone = 'UTC', more = {}) {
	const context = contextFor({ ...settingsFor(tasks), ...more }, zone);
	return { ...(await placeTasks(membersOf('Tasks', tasks), context)), context };
}
const shown = ({ time }) =>
	[time.start, time.end]
		.map((moment) =>
			DateTime.fromSeconds(moment, { zone: time.zone }).toFormat(
				{ date: 'yyyy-MM-dd HH:mm', weekday: 'ccc HH:mm', time: 'HH:mm' }[time.known],
			),
		)
		.join(' > ');

async function scheduleFor(worker, task, { zone, meaning = 'free', ...rule } = {}) {
	const { planned: tasks, context } = await place([task], zone);
	const request = {
		workerField: 'w',
		untilField: '',
		...rule,
		meaning,
		title: 'rule 1',
	};
	const workers = membersOf('Workers', [worker]);
	const known = {
		workers,
		workerDirectory: await Directory.of(workers, context),
		tasks,
		givenTasks: tasks,
	};
	const [schedule] = await readWorkerWindows(request, known, context);
	return { covers: schedule.covers(tasks[0].time), touches: schedule.touches(tasks[0].time) };
}

/** Both clock changes of 2026, by whole hours, by half an hour and at midnight, and a zone with none. */
const CHANGES = [
	['Europe/Berlin', '2026-03-29', '2026-10-25'],
	['America/New_York', '2026-03-08', '2026-11-01'],
	['Australia/Lord_Howe', '2026-04-05', '2026-10-04'],
	['America/Santiago', '2026-04-05', '2026-09-06'],
	['Asia/Shanghai', '2026-03-29', '2026-12-31'],
].flatMap(([zone, ...dates]) => dates.map((date) => ({ zone, midnight: Date.parse(date) / 1000 })));
const QUARTER = 900;
const nearChange = fc
	.tuple(fc.constantFrom(...CHANGES), fc.integer({ min: -150, max: 100 }))
	.map(([{ zone, midnight }, quarters]) => ({ zone, instant: midnight + quarters * QUARTER }));

/** The clock on the wall, from the platform's own calendar and without Luxon. */
const formats = new Map();
function wall(instant, timeZone) {
	if (!formats.has(timeZone))
		formats.set(
			timeZone,
			new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' }),
		);
	return formats.get(timeZone).format(instant * 1000);
}
const isSecondOfTwo = (instant, zone) =>
	[1800, 3600].some((back) => wall(instant - back, zone) === wall(instant, zone));

describe('a zone', () => {
	it('agrees with the platform both ways around clock changes', () => {
		const property = fc.property(nearChange, ({ zone, instant }) => {
			const { day, time } = new Zone(zone).wallTimeOf(instant);
			expect(wall(day * 86_400 + time, 'UTC')).toBe(wall(instant, zone));
			const back = new Zone(zone).instantOf(day, time);
			expect(wall(back, zone)).toBe(wall(instant, zone));
			expect(back < instant).toBe(isSecondOfTwo(instant, zone));
		});
		fc.assert(property, { seed: 1, numRuns: 1000 });
	});
});

describe("a task's time", () => {
	const twelveHours = (text) =>
		`${((+text.slice(11, 13) + 11) % 12) + 1}${text.slice(13)} ${+text.slice(11, 13) < 12 ? 'AM' : 'PM'}`;
	const serial = (text) => Date.parse(`${text}Z`) / 86_400_000 + 25_569;
	const iso = (instant) => new Date(instant * 1000).toISOString();
	const WRITERS = [
		({ a, b }) => ({ date: a.slice(0, 10), start: a.slice(11), end: b.slice(11) }),
		({ a, b }) => ({ date: a.slice(0, 10), start: `${twelveHours(a)} – ${twelveHours(b)}` }),
		({ a, b }) => ({ start: `${a}-${b.slice(11)}` }),
		({ a, b }) => ({ start: `${a} to ${b}` }),
		({ a, b }) => ({ start: serial(a), end: serial(b) }),
		({ a, start, end }) => ({ start: a, duration: `${(end - start) / 60} min` }),
		({ start, end }) => ({ start: iso(start), end: new Date(end * 1000) }),
		({ start, end }) => ({
			start: DateTime.fromSeconds(start, { zone: 'Asia/Tokyo' }),
			duration: Duration.fromObject({ seconds: end - start }),
		}),
		({ start, end }) => ({ start: { start: iso(start), end: iso(end), time_zone: null } }),
		({ start, end }) => ({
			start: { dateTime: iso(start).replace('Z', '0000'), timeZone: 'UTC' },
			end: { dateTime: iso(end).replace('Z', '0000'), timeZone: 'UTC' },
		}),
	];

	it('reads back in every form, in any zone, across both clock changes', async () => {
		const property = fc.asyncProperty(
			nearChange,
			fc.integer({ min: 1, max: 88 }),
			fc.constantFrom(...WRITERS),
			async ({ zone, instant: start }, quarters, write) => {
				const end = start + quarters * QUARTER;
				const [a, b] = [wall(start, zone), wall(end, zone)];
				fc.pre(!isSecondOfTwo(start, zone) && !isSecondOfTwo(end, zone));
				const [task] = (await place([write({ a, b, start, end })], zone)).planned;
				const day = Date.parse(a.slice(0, 10)) / 86_400_000;
				expect(task.time).toMatchObject({ start, end, day, lastDay: day, isAllDay: false });
				expect(task.hours).toBe(quarters / 4);
			},
		);
		await fc.assert(property, { seed: 2, numRuns: 500 });
	});

	it.each([
		[{ start: '9-17' }, '09:00 > 17:00'],
		[{ start: '9-5pm' }, '09:00 > 17:00'],
		[{ start: '1-5pm' }, '13:00 > 17:00'],
		[{ start: '10h30-12h' }, '10:30 > 12:00'],
		[{ start: '9.00 bis 17.30 Uhr' }, '09:00 > 17:30'],
		[{ start: 'noon to midnight' }, '12:00 > 00:00'],
		[{ start: '0700', end: 1530 }, '07:00 > 15:30'],
		[{ start: 22, end: 6 }, '22:00 > 06:00'],
		[{ start: 0.3333, end: 0.5 }, '08:00 > 12:00'],
		[{ start: 0.75, end: 1 }, '18:00 > 00:00'],
		[{ start: '09:00:00', end: '24:00' }, '09:00 > 00:00'],
		[{ start: 'Mon 9am–1pm' }, 'Mon 09:00 > Mon 13:00'],
		[{ start: 'Fri 18:00 - Mon 6:00' }, 'Fri 18:00 > Mon 06:00'],
		[{ date: 'Sa', start: '8:00', end: '8:00' }, 'Sat 08:00 > Sun 08:00'],
		[{ date: 46027, start: 0.375, end: 0.5 }, '2026-01-05 09:00 > 2026-01-05 12:00'],
		[{ start: 46027, end: 46028 }, '2026-01-05 00:00 > 2026-01-07 00:00'],
		[{ date: '2026-01-05T00:00:00.000Z', start: '9:00-11' }, '2026-01-05 09:00 > 2026-01-05 11:00'],
		[{ start: '2026-01-05 9:00-11' }, '2026-01-05 09:00 > 2026-01-05 11:00'],
		[{ date: '2026-01-05 14:00' }, '2026-01-05 00:00 > 2026-01-06 00:00'],
		[{ date: '2026-01-05', end: '2026-01-07' }, '2026-01-05 00:00 > 2026-01-08 00:00'],
		[{ date: '2026-01-05', duration: 6 }, '2026-01-05 00:00 > 2026-01-06 00:00'],
		[{ date: '1-10 June 2026' }, '2026-06-01 00:00 > 2026-06-11 00:00'],
		[{ start: 'May 2019 Mon 20 11:00 AM – 12:00 PM' }, '2019-05-20 11:00 > 2019-05-20 12:00'],
		[{ start: 'Wed 20 May 2026 9:00 AM - 10:00 AM' }, '2026-05-20 09:00 > 2026-05-20 10:00'],
		[{ start: '20/05/2026 10h', duration: '1h30' }, '2026-05-20 10:00 > 2026-05-20 11:30'],
		[{ start: 'sábado, 2 de mayo de 2026 9:00-10:00' }, '2026-05-02 09:00 > 2026-05-02 10:00'],
		[
			{ start: { date: '2026-03-02' }, end: { date: '2026-03-04' } },
			'2026-03-02 00:00 > 2026-03-04 00:00',
		],
		[
			{
				start: {
					start: '2026-03-02T09:00:00',
					end: '2026-03-02T10:00:00',
					time_zone: 'Europe/London',
				},
			},
			'2026-03-02 04:00 > 2026-03-02 05:00',
		],
		[{ date: '2026-03-08', start: '02:30', end: '03:00' }, '2026-03-08 03:30 > 2026-03-08 04:00'],
	])('%j is %s in New York', async (task, expected) => {
		expect((await place([task], 'America/New_York')).planned.map(shown)).toEqual([expected]);
	});

	it.each([
		[{ start: '9:00', end: '24:59' }, 'field "end": "24:59" is not'],
		[{ start: '9:60-10:00' }, 'field "start": "9:60-10:00" is not'],
		[{ start: '9:00', end: 9.5 }, 'field "end": "9.5" could be hours and minutes'],
		[{ start: 9, end: 5 }, 'could end at 17:00, or at 05:00 on the next day'],
		[{ start: '9:00', end: '' }, 'field "start": "9:00" is a start, but the task has no end'],
		[{ start: '', end: '9:00' }, 'field "end": "9:00" is an end, but the task has no start'],
		[{ start: '9-12', end: '13:00' }, 'is a second end'],
		[{ start: '2026-01-05 22:00', end: '2026-01-05 06:00' }, 'does not end after'],
		[{ start: '9:00', duration: 0 }, 'field "duration": "0" does not end after'],
		[{ start: '9:00', duration: '-1' }, 'is not a length of time'],
		[{ start: '2026-01-05', end: '2062-01-05' }, 'longer than 731 days'],
		[{ date: '2026-02-30' }, 'field "date": "2026-02-30" is not a day of the calendar'],
		[{ date: '5/1/2026' }, 'could mean 2026-01-05 or 2026-05-01'],
		[{ date: '5 Jan' }, 'has no year'],
		[{ date: '9:00' }, 'is not a date or weekday'],
		[{ date: 'Tue', start: '2026-01-05 9-12' }, "is not on the task's date"],
		[{ start: 'Mon-Fri 9-17' }, 'names several days'],
		[
			{
				start: { dateTime: '2026-03-03T01:00:00', timeZone: 'Pacific Standard Time' },
				duration: 1,
			},
			'Pacific Standard Time" is not',
		],
	])('%j is refused', async (task, message) => {
		await expect(place([task])).rejects.toThrow(message);
	});

	it('takes what it lacks from the other tasks, or says that it cannot', async () => {
		const days = async (dates, more) =>
			(
				await place(
					dates.map((date) => ({ date })),
					'UTC',
					more,
				)
			).planned.map((task) => shown(task).slice(0, 10));
		expect(await days(['5/1/2026', '13/1/2026', '7 Jan'])).toEqual([
			'2026-01-05',
			'2026-01-13',
			'2026-01-07',
		]);
		expect(await days(['Mon', 'Sun'], { planFrom: '2026-01-07' })).toEqual([
			'2026-01-12',
			'2026-01-11',
		]);
		expect(await days(['31 Dec', '1 Jan'], { planFrom: '2026-12-30' })).toEqual([
			'2026-12-31',
			'2027-01-01',
		]);
		await expect(days(['2026-01-05', '2026-01-20', 'Tue'])).rejects.toThrow(
			'item 3, field "date": "Tue" has no date',
		);
		await expect(days(['13/1/2026', '1/13/2026'])).rejects.toThrow('the other way round');
		const tasks = ['Mon', ''].map((date) => ({ date, start: '9-12' }));
		await expect(place(tasks)).rejects.toThrow('item 2, field "start": "9-12" has no day');
	});

	it('begins a week without dates on the chosen day', async () => {
		const gap = async (weekStart) => {
			const [sunday, monday] = (
				await place([{ date: 'Sun' }, { date: 'Mon' }], 'UTC', { weekStart })
			).planned;
			return monday.time.day - sunday.time.day;
		};
		expect([await gap('monday'), await gap('sunday')]).toEqual([-6, 1]);
	});
});

it.each([
	[7.5, 7.5],
	['7,5', 7.5],
	['7.5E+00', 7.5],
	['1:30', 1.5],
	['90 min', 1.5],
	['1h30', 1.5],
	['1 hour and 15 minutes', 1.25],
	['1 day 02:30:00', 26.5],
	['PT1H30M', 1.5],
	[{ hours: 1, minutes: 30 }, 1.5],
	[{ months: 1 }, undefined],
	['P1M', undefined],
	['1:75', undefined],
	['€8', undefined],
])('the duration %j is %j hours', (cell, hours) => {
	expect(readDuration(cell)).toEqual(hours ?? expect.any(Fault));
});

describe('windows', () => {
	const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
	// Without am or pm, the tasks' hours could make 10:00 into the evening.
	const clock = (hour) =>
		({ 10: '10am', 11: '11am', 12: '12pm' })[hour] ?? `${String(hour).padStart(2, '0')}:00`;
	/** Its ends avoid the hours that clocks skip or repeat, but it may run through them. */
	const window = fc.record({
		first: fc.nat(6),
		more: fc.nat(5),
		from: fc.integer({ min: 4, max: 22 }),
		to: fc.integer({ min: 4, max: 22 }),
	});
	const written = ({ first, more, from, to }) =>
		`${DAYS[first]}${more ? `-${DAYS[(first + more) % 7]}` : ''} ${clock(from)}-${clock(to)}`;
	function holds({ first, more, from, to }, instant, zone) {
		const date = new Date(`${wall(instant, zone)}Z`);
		const isOn = (back) => (date.getUTCDay() + 13 - back - first) % 7 <= more;
		const hour = date.getUTCHours();
		return from < to
			? isOn(0) && from <= hour && hour < to
			: (isOn(0) && from <= hour) || (isOn(1) && hour < to);
	}

	it('agree with a look at every quarter of an hour', async () => {
		const seen = new Set();
		const property = fc.asyncProperty(
			nearChange,
			fc.integer({ min: 1, max: 60 }),
			fc.array(window, { maxLength: 5 }),
			async ({ zone, instant }, quarters, windows) => {
				const inside = Array.from({ length: quarters }, (_, step) =>
					windows.some((each) => holds(each, instant + step * QUARTER, zone)),
				);
				const task = { start: new Date(instant * 1000), duration: quarters / 4 };
				const found = await scheduleFor({ w: windows.map(written).join(', ') }, task, { zone });
				expect(found).toEqual({ covers: inside.every(Boolean), touches: inside.some(Boolean) });
				seen.add(JSON.stringify(found));
			},
		);
		await fc.assert(property, { seed: 3, numRuns: 400 });
		expect(seen.size).toBe(3);
	});

	// The task is on Wednesday 3 June 2026, from 10:00 to 14:00.
	it.each([
		['9-12, 12-15', 'covers'],
		['9-12, 13-15', 'touches'],
		['7-10; 14-18', 'misses'],
		['Mon, Wed, Fri 9-17', 'covers'],
		['Wed, Fri 15-17', 'misses'],
		['Wed; Fri 15-17', 'covers'],
		['Mon 7-8, 9-17', 'misses'],
		['Mon/Wed 9-12, 12-14', 'covers'],
		['Mo-Fr 9-17', 'covers'],
		['weekdays: 9am to 1pm', 'touches'],
		['weekends', 'misses'],
		['Wednesdays', 'covers'],
		['Tue 22:00-11:00', 'touches'],
		['Mon 18:00 - Wed 12:00', 'touches'],
		['2026-06-01 to 2026-06-03', 'covers'],
		['2026-06-01 - 2026-06-10 15:00-18:00', 'misses'],
		['Jun 1, 2026 - Jun 10, 2026', 'covers'],
		['Wed, 10 Jun 2026', 'misses'],
		['Wednesday, June 10, 2026, Thursday, June 11, 2026', 'misses'],
		['Jun 3, 2026, 9:00-11:00', 'touches'],
		['1/6/2026-13/6/2026', 'covers'],
		['2026-06-02 9:00-23:59, Wed 0:00-14:00', 'covers'],
		['June 1-10', 'covers'],
		['20 Dec - 2 Jun', 'misses'],
		['20 Dec 9:00 - 3 Jun 11:00', 'touches'],
		['29 Feb', 'misses'],
		[46176, 'covers'],
		['2026-06-03T00:00:00.000Z', 'covers'],
		[
			[
				{ from: '9:00', to: '11:00' },
				{ start: 'Wed 11:00', end: '15:00' },
			],
			'covers',
		],
		['[{"from":"9:00","to":"11:00"}]', 'touches'],
		[[{ start: { date: '2026-06-01' }, end: { date: '2026-06-03' } }], 'misses'],
		['any time', 'covers'],
		['no', 'misses'],
		['', 'misses'],
	])('%j %s the task', async (w, expected) => {
		const found = await scheduleFor(
			{ w },
			{ start: '2026-06-03 10:00-14:00' },
			{ zone: 'America/New_York' },
		);
		expect(found).toEqual({ covers: expected === 'covers', touches: expected !== 'misses' });
	});

	it.each([
		['9-5', '0:00-24:00', 'could mean 09:00-17:00 or'],
		['9:00', '10-12', 'is a moment'],
		['Mon, Tusday', 'Mon', '"Tusday" is not'],
		['Mon 9-17', '10-12', 'has a weekday, but is compared with tasks that have none'],
		['2026-06-01', 'Mon', 'has a date, but'],
		['2026-06-10 to 2026-06-01', '2026-06-03', 'ends before it starts'],
		['Mon to 2026-06-01', '2026-06-03', 'written differently'],
	])('%j is refused beside the task %j', async (w, start, message) => {
		await expect(scheduleFor({ w }, { start })).rejects.toThrow(message);
	});
});

describe('any text', () => {
	const piece = fc.oneof(
		fc.constantFrom(
			...'-|-| | |:|,|, |;|.|/| to |T|Z|+|am|pm|h|min|Mon|Fri|daily|Jan|29 Feb|2026|2026-03-29|31/12/2026|9:00|24:00|02:30|00|46027|0.5|[|{|"'.split(
				'|',
			),
		),
		fc.nat(31).map(String),
		fc.string({ unit: 'binary', maxLength: 2 }),
	);
	const sound = fc.constantFrom(
		'',
		'9:00',
		'Mon',
		'2026-03-29',
		'29 Feb',
		'2026-03-29T00:00:00Z',
		'22-06',
		'Mon-Fri',
	);
	const text = fc.oneof(
		sound,
		fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join('')),
		fc.tuple(sound, piece, sound).map((pieces) => pieces.join('')),
	);
	const zone = fc.constantFrom(...CHANGES).map((change) => change.zone);
	async function outcomeOf(reading, check) {
		const result = await reading.catch((error) => {
			expect(error).toBeInstanceOf(InputError);
			expect(error.message).toMatch(/^(Tasks|Workers) item 1, field "\w+": /);
			expect(error.message + error.fix).not.toMatch(/undefined|NaN/);
		});
		if (result) check(result);
		return result ? 'value' : 'error';
	}

	it('gives a task a time, or a clear error', async () => {
		const outcomes = new Set();
		const task = fc.record(
			{ start: text, date: text, end: text, duration: text, repeat: text },
			{ requiredKeys: ['start'] },
		);
		const property = fc.asyncProperty(task, zone, async (fields, zone) => {
			const plan = 'repeat' in fields ? { planFrom: '2026-03-27', planUntil: '2026-03-31' } : {};
			const check = ({ planned }) =>
				planned.forEach(({ time }) => time && expect(time.end).toBeGreaterThan(time.start));
			outcomes.add(await outcomeOf(place([fields], zone, plan), check));
		});
		await fc.assert(property, { seed: 4, numRuns: 1000 });
		expect(outcomes.size).toBe(2);
	});

	it('gives a worker windows, or a clear error', async () => {
		const outcomes = new Set();
		const property = fc.asyncProperty(text, fc.option(text), zone, async (w, until, zone) => {
			const reading = scheduleFor(
				{ w, until },
				{ start: '2026-03-28 22-06' },
				{ zone, untilField: until === null ? '' : 'until' },
			);
			outcomes.add(
				await outcomeOf(reading, ({ covers, touches }) => expect(touches || !covers).toBe(true)),
			);
		});
		await fc.assert(property, { seed: 5, numRuns: 600 });
		expect(outcomes.size).toBe(2);
	});
});
