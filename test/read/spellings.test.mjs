// A day, a span of hours and a mark mean the same in every place that takes one.
import { describe, expect, test } from 'vitest';
import { plan, rules, terms } from '../support/node.mjs';

const iso = (day) => `2027-06-${String(day).padStart(2, '0')}`;
/** From a Sunday to the Monday of the week after. */
const JUNE = [6, 7, 8, 9, 10, 11, 12, 13, 14];
const PLAN = { planFrom: iso(6), planUntil: iso(14) };
/** Tasks of two hours, none of which lies across the end of a span. */
const HOURS = [6, 10, 13, 18].map((start) => [start, start + 2]);

/** Spellings of one kind with one meaning. One in brackets comes with the options that it needs. */
const spelt = (kind, means, ...spellings) =>
	spellings.map((each) => [each].flat()).map(([cell, options]) => ({ kind, means, cell, options }));
const own = (text, means) => [text, { words: { word: [{ text, means }] } }];
const italian = (text) => [text, { locale: 'it' }];

/** Each means these days of June. One that stands `alone`, or is a `word`, takes no time after it. */
const DAYS = [
	...spelt('date', [7], '2027-06-07', '7.6.2027', 46545, italian('7 giugno 2027')),
	...spelt('date', [7], '7. Juni 2027', '7 juin 2027', '7 de junio de 2027', '2027年6月7日'),
	...spelt('yearless', [7], '7.6.', '7 June', 'June 7', 'Mon 7 June', 'Mon 07/06'),
	...spelt('alone', [7], '2027-06-07T00:00:00.000Z'),
	...spelt('word', [7], own('Fair', '2027-06-07')),
	...spelt('object', [7], { start: '2027-06-07', end: null, time_zone: null }),
	...spelt('weekday', [8], 'Tuesday', 'Tue', 'Dienstag', '周二', italian('martedì')),
	...spelt('several', [8], 'Tuesdays', 'Tue only'),
	...spelt('several', [7, 8, 9], '2027-06-07 to 2027-06-09', '7-9 June'),
	...spelt('several', [7, 9], '2027-06-07, 2027-06-09'),
	...spelt('several', [7, 8, 9, 10, 11, 14], 'Mon-Fri', 'Mo-Fr'),
	...spelt('several', [7, 9, 11, 14], own('MWF', 'Mon, Wed, Fri')),
	...spelt('several', [6, 12, 13], 'weekend'),
	// Among days off, this would leave open which days are off.
	...spelt('denial', [6, 8, 9, 10, 11, 12, 13], 'not Mondays'),
];

/** Each means the hours from and until. */
const SPANS = [
	...spelt('range', [10, 12], '10:00-12:00'),
	...spelt('range', [9, 17], '9-17', '9am–5pm', '9.00 to 17.00'),
	...spelt('range', [9, 17], '9h-17h', '9 bis 17 Uhr', own('office', '9:00-17:00')),
	...spelt('open', [17, 24], 'after 5pm', 'from 17:00'),
	...spelt('open', [0, 15], 'until 3pm'),
];

/** Each is a yes or a no. But a `state` says whether someone is free, whatever the place asks. */
const MARKS = [
	...spelt('tick', true, 'yes', '✓', true, 'ja', own('①', 'yes')),
	...spelt('tick', false, 'no', false, 'nein'),
	...spelt('sign', true, 'x', 1),
	...spelt('sign', false, 0),
	...spelt('extent', true, 'all day'),
	...spelt('extent', false, 'never'),
	...spelt('state', true, 'available'),
	...spelt('state', false, 'off', 'busy', own('AL', 'leave')),
];

// A place puts a cell into a call. Ada is cheaper than Ben, so she gets every task that she may.
const desk = (date, time = '10:00-12:00') => ({ name: 'Desk', date, time });
const TIMES = { ...PLAN, dateField: 'date', startField: 'time' };
const tasks = (times, ...Tasks) => ({ times: { ...PLAN, ...times }, Tasks });
const rule = (type, taskField) => (cell) => ({
	...rules({ type, workerField: 'cell', taskField }),
	ada: { cell },
});
const sheet = (says, row) => ({ sheets: { sheet: [{ says }] }, Sheet1: [{ name: 'Ada', ...row }] });
const demand = (...rows) => ({ ...tasks({}, ...rows), options: { taskLayout: 'grid' } });
const need = (cells) => demand({ shift: 'Desk', hours: '10:00-12:00', ...cells });
const noTasks = (filter) => ({
	workerLimits: { limit: [{ type: 'atMost', amount: 0, ...filter }] },
});
const filter = (onlyField) => (onlyValue) =>
	noTasks({ onlyField, onlyValue, forField: 'name', forValue: 'Ada' });
const costs = (options, row) => ({
	source: 'listsAndCosts',
	options,
	Costs: [{ worker: 'Ada', ...row }],
});
const at = (day, hour) => (typeof day === 'number' ? day + hour / 24 : `${day} ${hour}:00`);
const savedRow = (start, end) => ({
	...sheet('roster'),
	Sheet1: [{ key: 'a', status: 'planned', worker: 'Ben', task: 'Desk', start, end }],
});
const pinnedSlot = (slot) => ({
	Tasks: [
		...JUNE.map((day) => ({ ...desk(iso(day)), slot: iso(day) })),
		{ ...desk(iso(6), '18:00-20:00'), name: 'Door', slot, pin: 'Ada' },
	],
	options: { slotField: 'slot', pinnedWorkersField: 'pin' },
});

// What Ada gets, from what the cell means and from all that there is.
const those = (means) => means;
const others = (means, all) => all.filter((each) => !means.includes(each));
const onward = ([first], all) => all.filter((day) => day >= first);
const upTo = ([last], all) => all.filter((day) => day <= last);

const ONE = 'date yearless alone word weekday';
const TEXT = `${ONE} several`;
const ANY = `${TEXT} object`;

/** The place, the kinds of spelling that make sense there, what Ada gets, and the call. */
const PLACES_OF_DAYS = [
	["a task's date", `${ONE} object`, those, (day) => ({ Tasks: [desk(day)] })],
	['a date column that is found', `${ONE} object`, those, (day) => tasks({}, desk(day))],
	["a task's start", 'date yearless weekday', those, (day) => startingAt(at(day, 10))],
	["a task's repeat days", `${ANY} denial`, those, (days) => repeatedOn(days)],
	['Plan From', 'date alone', onward, (planFrom) => ({ times: { ...TIMES, planFrom } })],
	['a leave list', ANY, others, (date) => sheet('away', { date })],
	["a grid's heading", TEXT, others, (days) => sheet('away', { [days]: 'x' })],
	["a grid's cell", `${ANY} denial`, those, (days) => sheet('available', { '9:00-17:00': days })],
	["a demand grid's heading", TEXT, those, (days) => need({ [days]: 1 })],
	['Has All Of', `${ANY} denial`, those, rule('includes', 'date')],
	['Has None Of', ANY, others, rule('excludes', 'date')],
	['Is Free', `${ANY} denial`, those, rule('free')],
	['Is Not Busy', ANY, others, rule('notBusy')],
	['Is at Least', 'date yearless alone word object', upTo, rule('atLeast', 'date')],
	["a limit's filter", `${TEXT} denial`, others, filter('date')],
	['a slot', `${ONE} object`, others, pinnedSlot],
	[
		'a heading of Costs',
		TEXT,
		those,
		(days) => costs({ columnField: 'date', cells: 'numbers' }, { [days]: 1 }),
	],
	['a saved roster row', 'date', others, (day) => savedRow(at(day, 10), at(day, 12))],
];

function startingAt(start) {
	return tasks({ startField: 'start', duration: '2 h' }, { name: 'Desk', start });
}

function repeatedOn(days) {
	return tasks({ repeatField: 'days', startField: 'time' }, { ...desk(), days });
}

const SPAN = 'range open';
const itself = (span) => [span];
const within = ([from, until], all) => all.filter(([start, end]) => start >= from && end <= until);
const outside = (span, all) => others(within(span, all), all);
const headedBy = (time) => demand({ date: iso(7), [time]: 1 }, { date: iso(8), [time]: 0 });

const PLACES_OF_SPANS = [
	["a task's start", 'range', itself, (time) => ({ Tasks: [desk(iso(7), time)] })],
	['a time column that is found', 'range', itself, (time) => tasks({}, desk(iso(7), time))],
	['a leave list', SPAN, outside, (time) => sheet('away', { date: iso(7), time })],
	["a grid's heading", SPAN, outside, (time) => sheet('away', { [time]: 'x' })],
	["a grid's cell", SPAN, within, (time) => sheet('available', { Mon: time })],
	["a demand grid's heading", 'range', itself, headedBy],
	["a demand grid's side", 'range', itself, (hours) => need({ hours, [iso(7)]: 1 })],
	['Has All Of', SPAN, within, rule('includes', 'time')],
	['Has None Of', SPAN, outside, rule('excludes', 'time')],
	['Is Free', SPAN, within, rule('free')],
	['Is Not Busy', SPAN, outside, rule('notBusy')],
];

// These get Tuesday's mark, which counts, and the opposite for Wednesday, as a real sheet has both.
const dayColumns = (type) => (marks) => ({ ...rules({ type, workerField: '' }), ada: marks });
const poll = (cells) => (marks) => costs({ cells, columnField: 'date' }, marks);
const forTicked = ({ Tue }) => ({
	...noTasks({ forField: 'new', forValue: 'yes' }),
	ada: { new: Tue },
});
const MARK = 'tick sign extent state';

const PLACES_OF_MARKS = [
	['Is Ticked', MARK, those, ({ Tue }) => rule('isTrue')(Tue)],
	['a column under Is Free', MARK, those, dayColumns('free')],
	['a column under Is Not Busy', MARK, others, dayColumns('notBusy')],
	['a grid of who is available', MARK, those, (marks) => sheet('available', marks)],
	['a grid of who is away', MARK, others, (marks) => sheet('away', marks)],
	['a poll in Costs', 'tick extent state', those, poll('auto')],
	['Costs that say who can', MARK, those, poll('available')],
	['Costs that say who cannot', MARK, others, poll('unavailable')],
	["a demand grid's cell", 'tick sign', those, ({ Tue }) => need({ Tue, Wed: 1 })],
	["a limit's filter", 'tick sign', others, forTicked],
];

/** Ada's assignments, apart from the one that is pinned to fill a slot. */
async function adasTasks(call, options, usualTasks) {
	const { ada, Tasks = usualTasks, Costs, Sheet1, ...parameters } = call;
	const Workers = [
		{ name: 'Ada', pay: 1, ...ada },
		{ name: 'Ben', pay: 9 },
	];
	const { assignments } = await plan(
		{
			sharing: 'free',
			times: TIMES,
			...terms({ type: 'workerValue', workerField: 'pay' }),
			...parameters,
			options: { ties: 'listOrder', ...parameters.options, ...options },
		},
		{ Workers, Tasks, Costs, Sheet1 },
	);
	return assignments.filter(({ worker, task }) => worker === 'Ada' && task !== 'Door');
}

function cross(what, places, spellings, check) {
	for (const [place, kinds, gets, callWith] of places)
		describe(`${what} in ${place}`, () => {
			for (const spelling of spellings.filter(({ kind }) => kinds.includes(kind)))
				test(JSON.stringify(spelling.cell), () => check(spelling, gets, callWith));
		});
}

const dayOf = ({ start }) => JUNE.find((day) => start?.startsWith(iso(day))) ?? start;
const hoursOf = ({ start, end }) => [start, end].map((at) => new Date(at).getUTCHours());

cross('a day', PLACES_OF_DAYS, DAYS, async ({ cell, options, means }, gets, callWith) => {
	const daily = JUNE.map((day) => desk(iso(day)));
	const assignments = await adasTasks(callWith(cell), options, daily);
	expect(assignments.map(dayOf).sort((a, b) => a - b)).toEqual(gets(means, JUNE));
});

cross('a span', PLACES_OF_SPANS, SPANS, async ({ cell, options, means }, gets, callWith) => {
	const hourly = HOURS.map(([start, end]) => desk(iso(7), `${start}:00-${end}:00`));
	const assignments = await adasTasks(callWith(cell), options, hourly);
	expect(assignments.map(hoursOf)).toEqual(gets(means, HOURS));
});

cross('a mark', PLACES_OF_MARKS, MARKS, async ({ kind, cell, options, means }, gets, callWith) => {
	const call = callWith({ Tue: cell, Wed: means ? '' : 'yes' });
	const assignments = await adasTasks(call, options, [desk(iso(8))]);
	const expected = (kind === 'state' ? those : gets)(means ? [8] : [], [8]);
	expect(assignments.map(dayOf).filter((day) => day !== 9)).toEqual(expected);
});
