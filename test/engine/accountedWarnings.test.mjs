// Warnings where a plan looks right and may not be, each with the ordinary case that stays quiet.
import { describe, expect, test } from 'vitest';
import { failure, named, pairsOf, plan, planAnyway, startNode, terms } from '../support/node.mjs';

async function warningsOf(code, ...call) {
	const { summary } = await planAnyway(...call);
	return summary.notices.filter((each) => each.code === code).map(({ message }) => message);
}
const one = (pattern) => [expect.stringMatching(pattern)];
const shift = (name, date, start = '8:00', end = '16:00') => ({ name, date, start, end });
const times = { dateField: 'date', startField: 'start', endField: 'end' };
const Workers = named('Ines');

describe('wiring', () => {
	const parameters = { times, sheets: { sheet: [{ says: 'away' }] } };
	const Tasks = [shift('Gate', '2027-05-03')];
	const leave = [{ name: 'Ines', date: '2027-05-03' }];
	const inputs = { Workers, Tasks, Sheet1: leave };
	const neverRan = (more, settings) =>
		warningsOf('inputNeverRan', parameters, { ...inputs, ...more }, settings);

	test.each([1, 2])('an input with no wire is named in version %i', async (version) => {
		expect(await warningsOf('inputNotConnected', {}, { Workers }, { version })).toEqual(
			one(/input 2, "Tasks"/),
		);
		expect(await warningsOf('inputNotConnected', {}, { Tasks }, { version })).toEqual(
			one(/input 1, "Workers"/),
		);
		const empty = { Workers, Tasks: [] };
		expect(await warningsOf('inputNotConnected', {}, empty, { version })).toEqual([]);
	});

	test('an input with no wire is an error in version 3', async () => {
		expect(await failure({}, { Workers })).toContain('Nothing is connected to input 2, "Tasks"');
	});

	test.each([
		{ follows: { Sheet1: null } },
		{ follows: { Sheet1: 'Download', Download: null } },
		{ follows: { Sheet1: null }, pinned: { Sheet1: leave } },
		{ follows: { Sheet1: null }, isStep: true },
		{ follows: { Sheet1: null }, isStep: true, pinned: { Sheet1: leave } },
	])('a branch that the trigger does not lead to is named: %j', async (settings) => {
		const said = /"Sheet1" never ran, and nothing reached input 3, "Away"/;
		expect(await failure(parameters, inputs, settings)).toMatch(said);
		expect(await neverRan({}, { ...settings, version: 2 })).toEqual(one(said));
	});

	test('so is a list of tasks', async () => {
		const settings = { follows: { Tasks: null }, version: 1 };
		expect(await warningsOf('inputNeverRan', {}, { Workers, Tasks }, settings)).toEqual(
			one(/"Tasks"/),
		);
	});

	test.each([
		['gave nothing', { Sheet1: [] }, {}],
		['was cut off', { Filter: [] }, { follows: { Sheet1: 'Filter' } }],
		['was cut off in a step', { Filter: [] }, { follows: { Sheet1: 'Filter' }, isStep: true }],
		['is pinned', {}, { pinned: { Sheet1: leave }, isStep: true }],
		['is pinned empty', {}, { pinned: { Sheet1: [] } }],
		['follows a pinned trigger', { Sheet1: [] }, { pinned: { Start: [{}] }, isStep: true }],
		[
			'is pinned empty, like all',
			{},
			{ pinned: { Start: [{}], Workers, Tasks, Sheet1: [] }, isStep: true },
		],
	])('a branch that %s is quiet', async (_, more, settings) => {
		expect(await neverRan(more, settings)).toEqual([]);
	});

	test('so is one that gave nothing in the run before a step', async () => {
		const before = await startNode(parameters, { ...inputs, Sheet1: [] });
		const { runData } = before.data.resultData;
		expect(await neverRan({ Sheet1: [] }, { isStep: true, runData })).toEqual([]);
	});
});

describe('two tasks on one day, with a minimum rest', () => {
	const day = (...hours) =>
		hours.map((range, index) => shift(`Round ${index + 1}`, '2027-05-03', ...range.split('-')));
	const shortRest = (Tasks, more, settings) =>
		warningsOf(
			'shortRest',
			{ times: { ...times, minRest: 11 }, ...more },
			{ Workers, Tasks },
			{ version: 2, ...settings },
		);

	test.each([1, 2])('warn in version %i if they leave no room for it', async (version) => {
		expect(await shortRest(day('7:00-13:00', '21:00-05:00'), {}, { version })).toEqual(
			one(/Ines has Round 1 .*Tasks item 1.*Round 2 .*8 hours apart.*1, Tasks, Per Day/),
		);
	});

	test('warn with a third between them', async () => {
		expect(await shortRest(day('6:00-10:00', '13:00-16:00', '19:00-22:00'))).toEqual(
			one(/Round 1 .*Round 3 /),
		);
	});

	test.each([
		['a split shift that just fits', day('9:00-12:00', '18:00-22:00')],
		['a full rest between them', day('5:00-8:00', '19:00-23:00')],
		['one long task', day('6:00-22:00')],
		['hours on end, which have their own warning', day('6:00-14:00', '14:00-22:00')],
	])('are quiet with %s', async (_, Tasks) => {
		expect(await shortRest(Tasks)).toEqual([]);
	});

	test('are quiet without the setting, and with the advice taken', async () => {
		const Tasks = day('7:00-13:00', '21:00-05:00');
		const limit = [{ type: 'atMost', amount: 1, measure: 'tasks', per: 'day' }];
		expect(await shortRest(Tasks, { times })).toEqual([]);
		expect(await shortRest(Tasks, { workerLimits: { limit } })).toEqual([]);
	});
});

describe('a stray year', () => {
	const week = ['2027-05-03', '2027-05-04', '2027-05-06'];
	const inWeek = { planFrom: '2027-05-03', planUntil: '2027-05-09' };
	const stray = (dates, more, settings) =>
		warningsOf(
			'mistypedYear',
			{ times: { ...times, ...more } },
			{ Workers, Tasks: dates.map((date) => shift('Gate', date)) },
			settings,
		);

	test.each([1, 2])('is named in version %i', async (version) => {
		expect(await stray([...week, '2026-05-05'], {}, { version })).toEqual(
			one(/Tasks item 4, field "date".*2026-05-05.*If 2027-05-05 is meant/),
		);
	});

	test('is named at the turn of the year', async () => {
		expect(await stray(['2026-12-30', '2026-12-31', '2026-01-01'])).toEqual(one(/2027-01-01/));
	});

	test.each(['2026-05-05', '2028-05-05', '2072-05-05'])(
		'%s, outside the plan, is named',
		async (date) => {
			expect(await stray([...week, date], inWeek)).toEqual(one(/was not planned/));
		},
	);

	test.each([
		['a yearly task', ['2026-05-05', '2027-05-05'], {}],
		['a task in another season', [...week, '2027-12-24'], {}],
		['two full seasons', [...week, '2026-05-04', '2026-05-05'], {}],
		["last year's row of a task that the plan has", [...week, '2026-05-04'], inWeek],
		['an old row that would not be planned anyway', [...week, '2026-04-28'], inWeek],
	])('is not %s', async (_, dates, more) => {
		expect(await stray(dates, more)).toEqual([]);
	});
});

describe('a date with a length', () => {
	const parameters = {
		sharing: 'free',
		...terms({ type: 'workerValue', workerField: 'rate' }),
		sheets: { sheet: [{ says: 'away' }] },
	};
	const inputsWith = (length) => ({
		Workers: [
			{ name: 'Ines', rate: 1 },
			{ name: 'Joss', rate: 2 },
		],
		Tasks: [{ name: 'Standby', date: '2027-05-03', ...length }],
		Sheet1: [{ name: 'Ines', date: '2027-05-05' }],
	});

	test.each([
		[{ length: '3 days' }, 'Joss'],
		[{ Days: '3 days' }, 'Joss'],
		[{ Dauer: '3 Tage' }, 'Joss'],
		[{ duration: '72 h' }, 'Joss'],
		[{ length: '2 days' }, 'Ines'],
		[{ length: '6 h' }, 'Ines'],
		[{ length: 3 }, 'Ines'],
		[{ Day: 3 }, 'Ines'],
		[{ hours: '72 h' }, 'Ines'],
		[{ notice: '3 days' }, 'Ines'],
	])('of %j goes to %s', async (length, worker) => {
		for (const more of [{}, { times: { dateField: 'date' } }]) {
			const result = await plan({ ...parameters, ...more }, inputsWith(length));
			expect([pairsOf(result), result.summary.warnings]).toEqual([[`${worker}:Standby`], []]);
		}
	});

	test.each([{ length: '1 week' }, { length: '2 weeks' }, { 'Duration (days)': 3 }, { Days: 3 }])(
		'of %j is not read, and warns',
		async (length) => {
			expect(await warningsOf('lengthUnused', parameters, inputsWith(length))).toEqual(
				one(/Tasks item 1, field .*takes only one day/),
			);
		},
	);

	test('warns in version 1, which finds no columns', async () => {
		const call = [
			{ times: { dateField: 'date' } },
			inputsWith({ length: '3 days' }),
			{ version: 1 },
		];
		expect(await warningsOf('lengthUnused', ...call)).toHaveLength(1);
	});
});

describe('a limit among the columns of a cost table', () => {
	const slots = ['Wed 10-12', 'Thu 10-12'];
	const jobs = ['Paint', 'Sweep'];
	const possibleLimit = (headings, more, settings) => {
		const cells = Object.fromEntries(headings.map((heading, index) => [heading, index + 1]));
		const Costs = ['Ines', 'Joss'].map((worker) => ({ worker, ...cells }));
		return warningsOf('possibleLimit', { source: 'costs', ...more }, { Costs }, settings);
	};

	test.each([
		'Max hours',
		'maxShifts',
		'Min. shifts',
		'Hours per week',
		'Contracted hours',
		'Max Stunden',
	])('%s is named', async (heading) => {
		expect(await possibleLimit([...jobs, heading])).toEqual([expect.stringContaining(heading)]);
	});

	test.each(['Max', 'Hours', 'Limit'])('%s is named only among slots', async (heading) => {
		expect(await possibleLimit([...slots, heading], {}, { version: 1 })).toHaveLength(1);
		expect(await possibleLimit([...jobs, heading])).toEqual([]);
	});

	test('is quiet for tasks and people, and once a setting names it', async () => {
		expect(await possibleLimit(['Happy hour', 'Night shift', 'Contract job', 'Max Weber'])).toEqual(
			[],
		);
		for (const options of [{ maxTasksField: 'Max shifts' }, { ignoreColumns: 'Max shifts' }])
			expect(await possibleLimit([...slots, 'Max shifts'], { options })).toEqual([]);
	});
});

describe('letters in a grid of how many are needed', () => {
	const letters = (Tasks) =>
		warningsOf('lettersForCounts', { options: { taskLayout: 'grid' } }, { Workers, Tasks });
	const down = (...cells) => cells.map((Bar, index) => ({ Date: `2027-05-0${index + 3}`, Bar }));

	test.each(['n', 'q'])('%s alone is named', async (letter) => {
		expect(await letters(down(letter, letter))).toEqual(one(`item 1, field "Bar": "${letter}"`));
	});

	test('are named with the days along too', async () => {
		expect(await letters([{ Shift: 'A', Mon: 'N', Tue: 'N' }])).toEqual(one(/"Mon": "N"/));
	});

	test.each(['y', 2, 0])('are quiet beside %j', async (cell) => {
		expect(await letters(down('n', cell))).toEqual([]);
	});

	test('a plain no is quiet', async () => {
		expect(await letters(down('no', 'no'))).toEqual([]);
	});
});

describe('a task that is longer than the limit on hours', () => {
	const Tasks = [shift('Gate', '2027-05-03'), shift('Vigil', '2027-05-05', '8:00', '20:00')];
	const overlong = async (row, staff = Workers) => {
		const limit = [{ type: 'atMost', measure: 'hours', per: 'day', ...row }];
		const parameters = { times, workerLimits: { limit } };
		const { unassigned } = await plan(parameters, { Workers: staff, Tasks });
		return unassigned.map(({ message }) => message).filter((text) => text.includes('It takes'));
	};

	test('says so in its reason', async () => {
		expect(await overlong({ amount: 10 })).toEqual(
			one(/It takes 12 hours, and worker limit 1 allows at most 10.*Tasks item 2/),
		);
	});

	test('is not one that fits alone, fits someone, may break it or is banned', async () => {
		expect(await overlong({ amount: 12, per: 'week' })).toEqual([]);
		const staff = [...Workers, { name: 'Joss', most: 12 }];
		expect(await overlong({ amount: 10, amountField: 'most' }, staff)).toEqual([]);
		expect(await overlong({ amount: 10, effect: 'ifPossible' })).toEqual([]);
		expect(await overlong({ amount: 0 })).toEqual([]);
	});
});

describe('a limit of tasks that looks like hours', () => {
	const days = (count, ...hours) =>
		Array.from({ length: count }, (_, day) => shift('Gate', `2027-05-${10 + day}`, ...hours));
	const neverReached = (row, Tasks, more = { times }) =>
		warningsOf(
			'limitNeverReached',
			{ ...more, workerLimits: { limit: [{ type: 'atMost', ...row }] } },
			{ Workers: [{ name: 'Ines', contract: 32 }], Tasks },
		);

	test.each([
		[{ amount: 40 }, days(5)],
		[{ amountField: 'contract' }, days(5)],
		[{ amount: 20, per: 'week' }, days(21)],
		[{ amount: 20 }, Array.from({ length: 5 }, () => days(5)).flat()],
	])('warns: %j', async (row, Tasks) => {
		expect(await neverReached(row, Tasks)).toEqual(one(/worker limit 1 .*"Of" to "Hours"/));
	});

	test.each([
		['counts hours', { amount: 40, measure: 'hours' }, days(3)],
		['can be reached', { amount: 16 }, days(18)],
		['is small', { amount: 6 }, days(3)],
		['stands for no limit', { amount: 999 }, days(3)],
		['is on short visits', { amount: 20 }, days(3, '9:00', '9:30')],
	])('is not one that %s', async (_, row, Tasks) => {
		expect(await neverReached(row, Tasks)).toEqual([]);
	});

	test('is not one on tasks that have no hours', async () => {
		expect(await neverReached({ amount: 40 }, named('Ticket'), {})).toEqual([]);
	});
});
