import ICAL from 'ical.js';
import { afterEach, expect, test, vi } from 'vitest';
import { fileOf } from '../../scripts/engine.mjs';
import { failure, named, plan, runNode, sections } from '../support/node.mjs';

const times = { dateField: 'date', startField: 'from', endField: 'to' };
const EARLY = { name: 'Early', date: '2027-01-04', from: '06:00', to: '14:00' };
const ADA = named('Ada');

afterEach(() => vi.useRealTimers());

/** Parses a file, after checking what RFC 5545 asks of its lines and of each event. */
function eventsIn(item, key = 'calendar') {
	const text = fileOf(item, key);
	expect(text.endsWith('END:VCALENDAR\r\n')).toBe(true);
	for (const line of text.split('\r\n')) {
		expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75);
		expect(line).not.toMatch(/[\p{Cc}\ufffd]/u);
	}
	const calendar = new ICAL.Component(ICAL.parse(text));
	expect(calendar.getFirstPropertyValue('version')).toBe('2.0');
	expect(calendar.hasProperty('prodid')).toBe(true);
	expect(calendar.getAllSubcomponents().length).toBeGreaterThan(0);
	return calendar.getAllSubcomponents('vevent').map((event) => {
		const values = event
			.getAllProperties()
			.map((each) => [each.name, each.getFirstValue().toString()]);
		const fields = Object.fromEntries(values);
		expect(Object.keys(fields)).toHaveLength(values.length);
		expect(fields.dtstamp).toMatch(/Z$/);
		expect(Number(fields.sequence)).toBeLessThan(2 ** 31);
		return fields;
	});
}

async function calendars(inputs, options, settings, own = times) {
	const all = { calendar: true, ...options };
	const { items } = await plan(
		{ times: own, ...(settings?.version === 1 ? { options: all } : sections(all)) },
		inputs,
		settings,
	);
	return items[0].map((item) => eventsIn(item));
}

test('a night is as long as it really is at both changes of the clocks', async () => {
	const Tasks = ['2027-10-30', '2027-03-27'].map((date) => ({
		name: 'Night',
		date,
		from: '22:00',
		to: '06:00',
	}));
	expect(
		await calendars(
			{ Workers: ADA, Tasks },
			{ outputPer: 'worker' },
			{ timezone: 'Europe/Berlin' },
		),
	).toMatchObject([
		[
			{
				summary: 'Night',
				dtstart: '2027-03-27T21:00:00Z',
				dtend: '2027-03-28T04:00:00Z',
				status: 'CONFIRMED',
			},
			{ dtstart: '2027-10-30T20:00:00Z', dtend: '2027-10-31T05:00:00Z' },
		],
	]);
});

test.each(['Pacific/Auckland', 'America/Los_Angeles'])(
	'whole days keep their dates in %s, and end on the day after',
	async (timezone) => {
		const Tasks = [
			{ name: 'Fair', from: '2027-03-13', to: '2027-03-15' },
			{ name: 'Duty', from: '2027-04-04', to: '2027-04-04' },
		];
		const own = { startField: 'from', endField: 'to' };
		expect(await calendars({ Workers: ADA, Tasks }, {}, { timezone }, own)).toMatchObject([
			[{ dtstart: '2027-03-13', dtend: '2027-03-16' }],
			[{ dtstart: '2027-04-04', dtend: '2027-04-05' }],
		]);
	},
);

test('any name comes back as it went in, wherever the line is folded', async () => {
	const tail = 'é😀; a, b\\n: "早"\nEND:VEVENT\nBEGIN:VALARM '.repeat(4) + 'z';
	const Tasks = Array.from({ length: 28 }, (_, index) => ({
		...EARLY,
		name: 'x'.repeat(index + 1) + tail,
		date: `2027-02-${String(index + 1).padStart(2, '0')}`,
	}));
	const [events] = await calendars({ Workers: ADA, Tasks }, { outputPer: 'worker' });
	expect(events.map(({ summary }) => summary)).toEqual(Tasks.map(({ name }) => name));
	const [[odd]] = await calendars({ Workers: ADA, Tasks: [{ ...EARLY, name: 'a\r\nb\rc\x07d' }] });
	expect(odd.summary).toBe('a\nb\nc d');
});

test.each([
	['the group, task, day and worker', { date: '2027-01-05' }, { from: '07:00', to: '15:00' }, {}],
	['the start too in version 1', { from: '07:00' }, { to: '15:00' }, { version: 1 }],
])('a UID follows %s, and nothing else', async (_, otherTime, sameTime, settings) => {
	const uidOf = async (worker, task, options) => {
		const inputs = {
			Workers: [{ name: 'Ada', shop: 'N', ...worker }],
			Tasks: [{ ...EARLY, shop: 'N', ...task }],
		};
		return (await calendars(inputs, { groupField: 'shop', ...options }, settings))[0][0].uid;
	};
	const uid = await uidOf();
	expect(await uidOf({ name: ' ADA' }, sameTime, { outputPer: 'worker' })).toBe(uid);
	const others = [
		await uidOf({ name: 'Ben' }),
		await uidOf({}, { name: 'Late' }),
		await uidOf({}, otherTime),
		await uidOf({ shop: 'S' }, { shop: 'S' }),
	];
	expect(new Set([uid, ...others]).size).toBe(5);
});

test('two like tasks of one worker are two events', async () => {
	const twins = await calendars(
		{ Workers: ADA, Tasks: [EARLY, EARLY] },
		{},
		{},
		{ ...times, allowOverlap: true },
	);
	expect(new Set(twins.flat().map(({ uid }) => uid)).size).toBe(2);
});

test('a cancellation outranks its event, and a later run outranks both', async () => {
	vi.useFakeTimers({ toFake: ['Date'], now: new Date('2027-01-01T08:00:00Z') });
	const change = (name, who) =>
		calendars(
			{ Workers: named(name), Tasks: [{ ...EARLY, who }] },
			{ outputPer: 'change', previousWorkersField: 'who' },
		);
	const [[first]] = await change('Ada', '');
	const [[taken], [cancelled]] = await change('Ben', 'Ada');
	vi.setSystemTime(new Date('2027-01-01T08:00:01Z'));
	const [[back]] = await change('Ada', 'Ben');
	expect(first.dtstamp).toBe('2027-01-01T08:00:00Z');
	expect(taken.status).toBe('CONFIRMED');
	expect(cancelled).toMatchObject({
		uid: first.uid,
		status: 'CANCELLED',
		summary: 'Cancelled: Early',
	});
	expect(back).toMatchObject({ uid: first.uid, status: 'CONFIRMED' });
	expect(Number(cancelled.sequence)).toBeGreaterThan(Number(first.sequence));
	expect(Number(back.sequence)).toBeGreaterThan(Number(cancelled.sequence));
});

test('in version 1, a move between two like rows cancels nothing', async () => {
	const Tasks = [
		{ ...EARLY, n: 0, who: 'Ada' },
		{ ...EARLY, n: 1, who: '' },
	];
	const options = { outputPer: 'change', previousWorkersField: 'who', headcountField: 'n' };
	expect(await calendars({ Workers: ADA, Tasks }, options, { version: 1 })).toMatchObject([
		[{ status: 'CONFIRMED' }],
	]);
});

test('a task with no date is left out with a warning, and its item still has a file to attach', async () => {
	const { items, summary } = await plan(
		{ times, output: { calendar: true } },
		{ Workers: ADA, Tasks: [EARLY, { name: 'Filing' }] },
	);
	expect(items[0].map((item) => eventsIn(item).length)).toEqual([1, 0]);
	expect(items[0][0].binary.calendar).toMatchObject({
		mimeType: 'text/calendar; charset=utf-8',
		fileName: 'schedule.ics',
	});
	expect(summary.warnings).toContain('The calendar files leave out 1 task with no date: "Filing".');
});

test("the tool's one item holds everyone's file, and each entry names its own", async () => {
	const parameters = {
		source: 'json',
		workersJson: '["Ada", "Ben"]',
		tasksJson: JSON.stringify([EARLY, { ...EARLY, name: 'Desk' }]),
		times,
		output: { calendar: true, report: true },
	};
	const { items } = await runNode(
		parameters,
		{ Requests: [{}] },
		{ node: { type: 'optimalAssignmentTool' } },
	);
	const [item] = items[0];
	expect(Object.keys(item.binary)).toEqual(['report', 'calendar1', 'calendar2']);
	expect(item.json.assignments.map(({ calendar }) => eventsIn(item, calendar)[0].summary)).toEqual([
		'Early',
		'Desk',
	]);
});

test.each([
	[{}, {}, 'needs dates'],
	[{ startField: 'from', endField: 'to' }, {}, 'needs dates'],
	[times, { outputPer: 'grid' }, 'does nothing while "Output One Item Per" is "Grid Row"'],
	[times, { outputPer: 'task' }, 'does nothing while "Output One Item Per" is "Task"'],
])('it is refused with the times %o and %o', async (own, options, text) => {
	const parameters = { columns: 'named', times: own, ...sections({ calendar: true, ...options }) };
	expect(await failure(parameters, { Workers: ADA, Tasks: [EARLY] })).toContain(
		`"Calendar File" ${text}`,
	);
});
