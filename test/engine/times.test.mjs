import { describe, expect, it } from 'vitest';
import { failure, named, pairsOf, plan, planAnyway, rules, terms } from '../support/node.mjs';

const SHIFT = { dateField: 'date', startField: 'start', endField: 'end' };
const shift = (name, day, start, end, more) => ({
	name,
	date: `2027-01-${String(day).padStart(2, '0')}`,
	start,
	end,
	...more,
});
/** Ada takes whatever she can, since she is cheaper. */
const STAFF = [
	{ name: 'Ada', pay: 1 },
	{ name: 'Ben', pay: 5 },
];
const CHEAPEST = { sharing: 'free', ...terms({ type: 'workerValue', workerField: 'pay' }) };
const sorted = (result) => pairsOf(result).sort();
const planOf = async (times, Tasks, options = {}, settings = {}) =>
	sorted(await plan({ ...CHEAPEST, times, options }, { Workers: STAFF, Tasks }, settings));

describe('times', () => {
	const day = [
		shift('Long', 4, '9:00', '12:00'),
		shift('A', 4, '9:30', '10:00'),
		shift('B', 4, '10:00', '11:00'),
	];

	it('keep tasks that overlap apart, and let one start when another ends', async () => {
		expect(await planOf(SHIFT, day)).toEqual(['Ada:A', 'Ada:B', 'Ben:Long']);
		expect(await planOf({ ...SHIFT, allowOverlap: true }, day)).toEqual([
			'Ada:A',
			'Ada:B',
			'Ada:Long',
		]);
	});

	it('keep the gap, to the minute', async () => {
		const Tasks = [shift('A', 4, '9:00', '10:00', { pin: 'Ada' }), shift('B', 4, '10:15', '11:00')];
		const withGap = async (minGap) =>
			await planOf({ ...SHIFT, minGap }, Tasks, { pinnedWorkersField: 'pin' });
		expect(await withGap(15)).toEqual(['Ada:A', 'Ada:B']);
		expect(await withGap(16)).toEqual(['Ada:A', 'Ben:B']);
	});

	it.each([
		['2026-03-21', '2026-03-22', '09:00', 'Ada'],
		['2026-03-28', '2026-03-29', '09:00', 'Ben'],
		['2026-10-17', '2026-10-18', '08:00', 'Ben'],
		['2026-10-24', '2026-10-25', '08:00', 'Ada'],
	])('count the rest from %s to %s at %s in real hours', async (eve, date, start, worker) => {
		const Tasks = [
			{ name: 'Late', date: eve, start: '14:00', end: '22:00', pin: 'Ada' },
			{ name: 'Early', date, start, end: '12:00' },
		];
		const pairs = await planOf(
			{ ...SHIFT, minRest: 11 },
			Tasks,
			{ pinnedWorkersField: 'pin' },
			{ timezone: 'Europe/Berlin' },
		);
		expect(pairs).toContain(`${worker}:Early`);
	});

	it('work for problems given as JSON', async () => {
		const json = {
			source: 'json',
			workersJson: JSON.stringify(STAFF),
			tasksJson: JSON.stringify(day),
		};
		expect(sorted(await plan({ ...CHEAPEST, ...json, times: SHIFT }, { Requests: [{}] }))).toEqual([
			'Ada:A',
			'Ada:B',
			'Ben:Long',
		]);
	});

	it('refuse pins that clash, naming both tasks', async () => {
		const Tasks = [
			shift('Late', 4, '15:00', '23:00', { pin: 'Ada' }),
			shift('Early', 5, '6:00', '14:00', { pin: 'Ada' }),
		];
		expect(
			await failure(
				{ times: { ...SHIFT, minRest: 11 }, options: { pinnedWorkersField: 'pin' } },
				{ Workers: STAFF, Tasks },
			),
		).toMatch(
			/^Tasks item 2, field "pin": pinning "Ada" to "Early" on 5 January is not possible, since Ada works Late until 23:00 and needs 11 hours' rest/,
		);
	});

	it('warn of a task without a time, which clashes with nothing', async () => {
		const Tasks = [shift('A', 4, '0:00', '24:00'), { name: 'Filing' }];
		const result = await plan({ times: SHIFT }, { Workers: named('Ada'), Tasks });
		expect(sorted(result)).toEqual(['Ada:A', 'Ada:Filing']);
		expect(result.summary.warnings).toEqual([
			expect.stringContaining('"Filing" of Tasks has no time'),
		]);
	});

	it.each([
		[{ minRest: 11 }, '"Minimum Rest (Hours)" does nothing without "Date Field"'],
		[{ endField: 'end' }, '"End Field" does nothing without'],
		[
			{ ...SHIFT, allowOverlap: true, minGap: 5 },
			'"Minimum Gap (Minutes)" does nothing while "Allow Overlap" is on',
		],
		[{ ...SHIFT, allowOverlap: true, minRest: 5 }, '"Minimum Rest (Hours)" does nothing while'],
		[
			{ repeatField: 'days', planFrom: '2027-01-04' },
			'"Repeat Field" does nothing without "Plan Until"',
		],
		[{ ...SHIFT, planFrom: 'next week' }, '"Plan From": "next week" is not a date'],
		[{ ...SHIFT, planFrom: '2027-01-05', planUntil: '2027-01-04' }, 'which is before "Plan From"'],
		[{ ...SHIFT, planFrom: '2027-01-01', planUntil: '2029-01-01' }, 'it runs for 732 days'],
		[{ ...SHIFT, startField: 'strat' }, 'Did you mean "start"?'],
	])('refuse the settings %j', async (times, message) => {
		expect(await failure({ times, columns: 'named' }, { Workers: STAFF, Tasks: day })).toContain(
			message,
		);
	});

	it('refuse a plan that a wrong year makes too long, naming the item', async () => {
		const Tasks = [...day, { ...day[0], date: '2072-01-04' }];
		expect(await failure({ times: SHIFT }, { Workers: STAFF, Tasks })).toContain(
			'(Tasks item 1 to Tasks item 4), and the limit is 731 days',
		);
	});
});

describe('history', () => {
	const from = (day, more) => ({ ...SHIFT, planFrom: `2027-01-0${day}`, ...more });
	const previous = { previousWorkersField: 'who' };
	const night = shift('Night', 4, '22:00', '06:00', { who: 'Ada' });
	const early = shift('Early', 5, '07:00', '15:00');

	it.each(['previousWorkersField', 'pinnedWorkersField'])(
		'counts toward rest through %s, and is not output',
		async (setting) => {
			const parameters = {
				...CHEAPEST,
				times: from(5, { minRest: 11 }),
				options: { [setting]: 'who' },
			};
			const result = await plan(parameters, { Workers: STAFF, Tasks: [night, early] });
			expect(pairsOf(result)).toEqual(['Ben:Early']);
			expect(result.summary).toMatchObject({ status: 'complete', warnings: [] });
		},
	);

	it('counts toward days in a row, but not toward the most tasks', async () => {
		const Tasks = [...[2, 3, 4].map((day) => shift('Day', day, '9', '17', { who: 'Ada' })), early];
		expect(await planOf(from(5, { maxDaysInARow: 3 }), Tasks, previous)).toEqual(['Ben:Early']);
		expect(await planOf(from(5, { maxDaysInARow: 4 }), Tasks, previous)).toEqual(['Ada:Early']);
		const parameters = { ...CHEAPEST, sharing: 'oneToOne', times: from(5), options: previous };
		expect(pairsOf(await plan(parameters, { Workers: STAFF, Tasks }))).toEqual(['Ada:Early']);
	});

	it('never stops the node, nor does a task after the plan', async () => {
		const Tasks = [
			night,
			{ ...night, who: 'Ada, Zed', people: 'many' },
			shift('Broken', 3, '9:00', '#REF!', { who: 'Ben' }),
			{ ...early, people: 1 },
			shift('Later', 6, '9:00', 'tbd', { who: 'Zed' }),
		];
		const options = { pinnedWorkersField: 'who', headcountField: 'people' };
		const result = await plan(
			{ ...CHEAPEST, times: from(5, { planUntil: '2027-01-05' }), options },
			{ Workers: STAFF, Tasks },
		);
		expect(pairsOf(result)).toEqual(['Ada:Early']);
		expect(result.summary.warnings).toEqual([
			expect.stringContaining('Tasks item 3, field "end"'),
			expect.stringContaining('names "Zed" before the plan'),
			expect.stringContaining('"Later" is after the plan, and its times cannot be read'),
		]);
	});

	it('stays within its group', async () => {
		const at = (site) => (item) => ({ ...item, site });
		const Workers = [...STAFF.map(at('North')), ...STAFF.map(at('South'))];
		const Tasks = [at('North')(early), at('South')(night), at('South')(early)];
		const parameters = {
			...CHEAPEST,
			times: from(5, { minRest: 11 }),
			options: { ...previous, groupField: 'site' },
		};
		expect(pairsOf(await plan(parameters, { Workers, Tasks }))).toEqual(['Ada:Early', 'Ben:Early']);
	});

	it('ends at the hour of an expression with a time', async () => {
		const planFrom = '={{ DateTime.fromISO("2027-01-05T12:00") }}';
		const Tasks = [early, shift('Late', 5, '15:00', '22:00')];
		expect(await planOf({ ...SHIFT, planFrom }, Tasks, {}, { timezone: 'Asia/Tokyo' })).toEqual([
			'Ada:Late',
		]);
	});
});

describe('a task that repeats', () => {
	const times = {
		startField: 'hours',
		repeatField: 'days',
		planFrom: '2027-01-07',
		planUntil: '2027-01-11',
	};
	const Tasks = [
		{ name: 'Open', days: 'Mon-Fri', hours: '7-11' },
		{ name: 'Market', days: 'Sat, Sun', hours: '8-14' },
	];
	const rota = ({ assignments }, field = 'date') =>
		assignments
			.map(({ worker, task, taskData }) => `${taskData[field].slice(8)} ${task} ${worker}`)
			.sort();

	it('has a date in each copy, which rules see', async () => {
		const Workers = [{ ...STAFF[0], off: 'Fri, 2027-01-10' }, STAFF[1]];
		const parameters = {
			...CHEAPEST,
			times,
			...rules({ type: 'excludes', workerField: 'off', taskField: 'date' }),
		};
		const result = await plan(parameters, { Workers, Tasks });
		expect(rota(result)).toEqual([
			'07 Open Ada',
			'08 Open Ben',
			'09 Market Ada',
			'10 Market Ben',
			'11 Open Ada',
		]);
		expect(result.summary.warnings).toEqual([]);
	});

	it('stands beside a dated task, and takes its costs and pins to every copy', async () => {
		const Costs = [
			{ worker: 'Ben', task: 'Open', cost: 2 },
			...['Ada', 'Ben'].map((worker, cost) => ({ worker, task: 'Market', cost })),
			{ worker: 'Ada', task: 'Audit', cost: 10 },
		];
		const all = [
			Tasks[0],
			{ ...Tasks[1], pin: 'Ben' },
			{ name: 'Audit', day: '2027-01-08', hours: '9-10' },
		];
		const parameters = {
			source: 'listsAndCosts',
			costFormat: 'pairs',
			sharing: 'free',
			times: { ...times, dateField: 'day' },
			options: { pinnedWorkersField: 'pin' },
		};
		const result = await plan(parameters, { Workers: STAFF, Tasks: all, Costs });
		expect(rota(result, 'day')).toEqual([
			'07 Open Ben',
			'08 Audit Ada',
			'08 Open Ben',
			'09 Market Ben',
			'10 Market Ben',
			'11 Open Ben',
		]);
		expect(result.summary).toMatchObject({ totalCost: 18, warnings: [] });
	});

	it('is refused with days that are none, or with too many copies', async () => {
		expect(
			await failure({ times }, { Workers: STAFF, Tasks: [{ ...Tasks[0], days: 'Mon, weekly' }] }),
		).toContain('Tasks item 1, field "days": "weekly" does not name the days');
		const many = Array.from({ length: 140 }, (_, name) => ({ name, days: 'daily', hours: '7-8' }));
		expect(
			await failure(
				{ times: { ...times, planUntil: '2028-01-06' } },
				{ Workers: STAFF, Tasks: many },
			),
		).toContain('more than 50,000 tasks in 365 days');
	});
});

describe('the rules free and notBusy', () => {
	const Tasks = [
		shift('Mon', 4, '9:00', '12:00'),
		shift('Tue', 5, '14:00', '18:00'),
		shift('Mon2', 11, '9:00', '12:00'),
	];
	const run = (rule, worker) => [
		{ times: SHIFT, ...rules(rule) },
		{ Workers: [{ name: 'Ada', ...worker }], Tasks },
	];

	it.each([
		['free', { workerField: 'w' }, { w: 'Mon-Fri 9-17' }, 'Mon Mon2'],
		['free', { workerField: 'w' }, { w: '' }, ''],
		['notBusy', { workerField: 'w' }, { w: '' }, 'Mon Mon2 Tue'],
		['notBusy', { workerField: 'w' }, { w: '12-14, Tue 17:45-19:00' }, 'Mon Mon2'],
		[
			'notBusy',
			{ workerField: 'w', untilField: 'u' },
			{ w: '2027-01-01', u: '2027-01-05' },
			'Mon2',
		],
		[
			'notBusy',
			{ workerField: 'w', untilField: 'u' },
			{ w: ['2027-01-04', '2027-01-10'], u: ['2027-01-04', '2027-01-12'] },
			'Tue',
		],
		['free', { workerField: 'w', untilField: 'u' }, { w: 0.5, u: 1 }, 'Tue'],
		['free', {}, { Mon: '9-13', Tue: 'no' }, 'Mon Mon2'],
		['free', {}, { Mon: true, Tue: 'all day', '2027-01-11': 'no' }, 'Mon Tue'],
		['free', {}, { 'When [Monday]': 'off', property_tue: '8-20' }, 'Tue'],
		['notBusy', {}, { Mon: 'off', Tue: 'free' }, 'Tue'],
		['notBusy', {}, { 'Mon 9-10': '', 'Tue 15-16': 'x' }, 'Mon Mon2'],
	])('%s with %j lets %j take "%s"', async (type, fields, worker, expected) => {
		const { assignments, summary } = await plan(...run({ type, ...fields }, worker));
		expect(
			assignments
				.map(({ task }) => task)
				.sort()
				.join(' '),
		).toBe(expected);
		expect(summary.warnings).toEqual([]);
	});

	it.each([
		[
			{ workerField: 'w', untilField: 'u' },
			{ w: '2027-01-04', u: '' },
			'field "w": "2027-01-04" is one end of a window',
		],
		[{ untilField: 'u' }, { u: '9:00' }, '"Until Field" does nothing without "Worker Field"'],
		[{}, { hours: '9-17' }, 'No field of Workers is named after a date or weekday'],
		[{}, { Mon: 'mornings' }, 'Workers item 1, field "Mon": "mornings" is not'],
	])('refuse %j with %j', async (fields, worker, message) => {
		expect(await failure(...run({ type: 'free', ...fields }, worker))).toContain(message);
	});

	it('warn where busy days share hours that might be meant for the last alone', async () => {
		const { assignments, summary } = await plan(
			...run({ type: 'notBusy', workerField: 'w' }, { w: 'Mon, Tue 13-15' }),
		);
		expect(assignments).toHaveLength(2);
		expect(summary.warnings).toEqual([expect.stringContaining('those hours on each of the days')]);
	});

	it('need times', async () => {
		const [parameters, inputs] = run({ type: 'notBusy', workerField: 'w' }, { w: 'Mon' });
		expect(await failure({ ...parameters, times: {}, columns: 'named' }, inputs)).toContain(
			'The tasks have no times for rule 1',
		);
	});

	it('warn of a day without a column', async () => {
		const { summary } = await planAnyway(...run({ type: 'free' }, { Mon: 'yes', Tusday: 'yes' }));
		expect(summary.warnings).toEqual([
			expect.stringContaining('"Tusday" looks like a day'),
			expect.stringContaining('nothing for Tuesday'),
		]);
	});
});

describe('without times, a double booking', () => {
	const warningsFor = async (Tasks) =>
		(await plan({ columns: 'named' }, { Workers: named('Ada'), Tasks })).summary.warnings;
	const two = (a, b) => [
		{ name: 'A', ...a },
		{ name: 'B', ...b },
	];

	it.each([
		[
			[shift('A', 4, '9:00', '12:00'), shift('B', 4, '11:00', '13:00')],
			'"Date Field" to "date", "Start Field" to "start", "End Field" to "end"',
		],
		[two({ hours: '9:00-12:00' }, { hours: '8am-10am' }).reverse(), '"Start Field" to "hours"'],
		[
			two({ startTime: '9:00', duration: 2 }, { startTime: '10:00', duration: 1 }),
			'"Duration Field" to "duration"',
		],
	])('gets a warning that names the settings', async (Tasks, settings) => {
		const warnings = await warningsFor(Tasks);
		expect(warnings).toEqual([
			expect.stringMatching(/^Ada has "[AB]" and "[AB]" at the same time/),
		]);
		expect(warnings[0]).toContain(settings);
	});

	it.each([
		[[shift('A', 4, '9:00', '12:00'), shift('B', 5, '9:00', '12:00')]],
		[[shift('A', 4, '9:00', '12:00'), shift('B', 4, '12:00', '13:00')]],
		[two({ name: 'Mon early', hours: '9:00-12:00' }, { name: 'Tue early', hours: '9:00-12:00' })],
		[two({ day: 1, hours: '9:00-12:00' }, { day: 2, hours: '9:00-12:00' })],
		[two({ from: 1, to: 4 }, { from: 2, to: 5 })],
		[two({ ages: '6-12' }, { ages: '8-14' })],
	])('is not claimed for %j', async (Tasks) => {
		expect(await warningsFor(Tasks)).toEqual([]);
	});
});

describe('a reason about another day', () => {
	const messageFor = async (times, Tasks) => {
		const parameters = { times: { ...SHIFT, ...times }, options: { pinnedWorkersField: 'pin' } };
		return (await plan(parameters, { Workers: named('Ada'), Tasks })).unassigned[0].message;
	};

	it('names that day', async () => {
		const trip = shift('Trip', 4, '9:00', '2027-01-07 12:00', { pin: 'Ada' });
		const day = shift('Day', 6, '13:00', '17:00');
		expect(await messageFor({}, [trip, day])).toContain(
			'Ada works Trip from 09:00 on 4 January to 12:00 on 7 January',
		);
		expect(await messageFor({ minRest: 48 }, [{ ...trip, end: '17:00' }, day])).toContain(
			"until 17:00 on 4 January and needs 48 hours' rest",
		);
	});
});

describe('a half-made set-up of times', () => {
	const warningsOf = async (parameters, Tasks, Workers = STAFF, settings = {}) =>
		(await planAnyway({ ...parameters, columns: 'named' }, { Workers, Tasks }, settings)).summary
			.warnings;
	const days = [shift('A', 4, '9:00', '17:00'), shift('B', 5, '9:00', '17:00')];
	const hours = { startField: 'start', endField: 'end' };
	const repeating = {
		...SHIFT,
		repeatField: 'days',
		planFrom: '2027-01-04',
		planUntil: '2027-01-06',
	};
	const early = { name: 'Early', days: 'Mon-Wed', start: '6:00', end: '14:00', site: 'North' };

	it('names the date field that was left out, unless there is one day', async () => {
		expect(await warningsOf({ times: hours }, days)).toEqual([
			expect.stringContaining('set "Date Field" to "date"'),
		]);
		expect(await warningsOf({ times: hours }, [days[0], { ...days[0], name: 'B' }])).toEqual([]);
	});

	it('names the start and end that were left out', async () => {
		expect(await warningsOf({ times: { dateField: 'date' } }, days)).toEqual([
			expect.stringContaining('set "Start Field" to "start", "End Field" to "end"'),
		]);
	});

	it('warns in version 1 where a dated row doubles a shift that repeats', async () => {
		const tasks = (site) => [early, shift('Early', 5, '06:00', '14:00', { site })];
		expect(await warningsOf({ times: repeating }, tasks('North'), STAFF, { version: 1 })).toEqual([
			expect.stringContaining('Tasks item 2 is "Early" at a time when item 1 repeats too'),
		]);
		expect(await warningsOf({ times: repeating }, tasks('South'), STAFF, { version: 1 })).toEqual(
			[],
		);
	});

	it('warns where a rule takes the days of repeating for the day of a shift', async () => {
		const rule = rules({ type: 'includesAny', workerField: 'on', taskField: 'days' });
		expect(
			await warningsOf({ times: repeating, ...rule }, [early], [{ name: 'Ada', on: 'Tue' }]),
		).toEqual([expect.stringContaining('name "date" there instead')]);
	});
});

describe('groups with times', () => {
	const parameters = { times: SHIFT, options: { groupField: 'site' } };
	const Tasks = ['North', 'South'].map((site) => shift(site, 4, '9:00', '17:00', { site }));
	const warningsOf = async (...Workers) =>
		(await plan(parameters, { Workers, Tasks })).summary.warnings;
	const ada = (site, email) => ({ name: 'Ada', site, email });

	it('warn of one person in two of them, but not of namesakes', async () => {
		expect(await warningsOf(ada('North'), ada('South'))).toEqual([
			expect.stringContaining('Workers has "Ada" in more than one group'),
		]);
		expect(await warningsOf(ada('North', 'a@example.com'), ada('South', 'b@example.com'))).toEqual(
			[],
		);
	});

	it('warn of a cell that lists several', async () => {
		expect(await warningsOf(ada('North, South'))).toEqual([
			expect.stringContaining('"North, South", which counts as one value of its own'),
		]);
	});
});

describe('tasks outside the plan', () => {
	const times = { ...SHIFT, planFrom: '2027-01-05', planUntil: '2027-01-05' };
	const today = shift('Now', 5, '9:00', '17:00', { kind: 'day', points: 1 });
	const limit = [
		{ measure: 'sum', sumField: 'points', amount: 9, onlyField: 'kind', onlyValue: 'day' },
	];
	const parameters = { times, workerLimits: { limit }, options: { previousWorkersField: 'who' } };

	it.each([
		[shift('Old', 2, 'closed', ''), '"closed" is not a date'],
		[shift('Old', 2, '#REF!', '17:00'), '"#REF!" is a spreadsheet error'],
		[shift('Old', 2, '9:00', '17:00', { kind: '#REF!', who: 'Ada' }), 'counts as blank'],
		[shift('Later', 20, 'tbd', 'tbd'), ''],
	])('do not stop the node: %j', async (task, words) => {
		const { summary } = await plan(parameters, { Workers: STAFF, Tasks: [task, today] });
		expect(summary.assigned).toBe(1);
		expect(summary.warnings.join()).toContain(words);
	});

	it('unlike the same slip within it', async () => {
		const Tasks = [{ ...today, start: '#REF!' }];
		expect(await failure(parameters, { Workers: STAFF, Tasks })).toContain('spreadsheet error');
	});
});

describe('a time that contradicts itself', () => {
	const run = (task) => [
		{ times: { ...SHIFT, durationField: 'paid' } },
		{ Workers: STAFF, Tasks: [shift('Day', 4, '9:00', '15:00', { paid: 5.5, ...task })] },
	];

	it.each([
		[{ date: 'Tue 4 Jan 2027' }, ['was read as 2027-01-04, which is a Monday']],
		[{ date: 'Mon 4 Jan 2027' }, []],
		[{ date: 'Mar 4, 2027' }, []],
		[{ paid: 0.25 }, ['count as 0.25 hours, although it lasts 6 hours']],
		[{ paid: 20 }, ['count as 20 hours']],
		[{ paid: 0 }, []],
	])('gets a warning, and only then: %j', async (task, words) => {
		const { summary } = await plan(...run(task));
		expect(summary.warnings).toEqual(words.map((each) => expect.stringContaining(each)));
	});

	it('is an error where a night could be read as a very long day', async () => {
		expect(await failure(...run({ start: '10-2am', end: '' }))).toContain('am or pm');
	});
});
