// Shapes that people's own sheets have. Each is read, or its first message says all that is needed.
import { describe, expect, test } from 'vitest';
import { failure, pairsOf, plan } from '../support/node.mjs';
import {
	CHEAPEST,
	dateOf,
	meanings,
	outcome,
	shift,
	staff,
	threeDays,
	withSheet,
} from '../support/shop.mjs';

const WEEK = { planFrom: dateOf(3), planUntil: dateOf(9) };

describe('a grid of how many are needed', () => {
	const down = [
		{ Day: 'Monday', Appointments: 2, Reception: 1 },
		{ Day: 'Tuesday', Appointments: 1, Reception: 0 },
	];
	const along = [
		{ Post: 'Appointments', Mon: 2, Tue: 1 },
		{ Post: 'Reception', Mon: 1, Tue: 0 },
	];

	test('with days along the top is found, and named in version 2', async () => {
		const inputs = { Workers: staff(), Tasks: along };
		expect((await plan({}, inputs)).summary).toMatchObject({ status: 'complete', assigned: 4 });
		expect((await plan({}, inputs, { version: 2 })).summary.warnings.join()).toContain(
			'"Layout of Tasks"',
		);
	});

	test('with days down the side is a doubt, together with the levels under its tasks', async () => {
		const inputs = { Workers: staff({ Reception: 0 }, { Reception: 3 }), Tasks: down };
		expect(await failure({}, inputs)).toMatch(
			/"Layout of Tasks".*add "Reception" and choose "Skills"/,
		);
		const { assignments } = await plan(
			{ options: { taskLayout: 'grid' }, ...meanings(['Reception', 'skills', 'workers']) },
			inputs,
		);
		expect(assignments.filter(({ task }) => task === 'Reception')).toMatchObject([
			{ worker: 'Lou Ortiz' },
		]);
	});

	test('is not assumed for a list of days with hours and headcounts', async () => {
		const Tasks = [{ Day: 'Monday', Start: 9, End: 17, People: 2 }];
		expect((await plan({}, { Workers: staff(), Tasks })).summary.assigned).toBe(2);
	});
});

describe('a column of Workers is a doubt', () => {
	const Tasks = [
		shift('Till 1', 3, { department: 'gondola' }),
		shift('Till 2', 4, { department: 'shop' }),
	];

	test.each([
		['Till 1', [0, 3, 2], 'LK'],
		['Till', [0, 1, 1], 'LL'],
		['can_gondola', [0, 1, 1], 'LK'],
	])('with levels or ticks under "%s", which Skills settles', async (heading, cells, who) => {
		const inputs = { Workers: staff(...cells.map((cell) => ({ [heading]: cell }))), Tasks };
		expect(await failure(CHEAPEST, inputs)).toContain(`add "${heading}" and choose "Skills"`);
		expect(await outcome({ ...CHEAPEST, ...meanings([heading, 'skills']) }, inputs)).toBe(
			`${who} complete`,
		);
	});

	test.each([
		['1Mon', 0],
		['Quais dias?', '1º domingo - 09/05'],
		['Min rest hours', 11],
	])('with "%s" of %j', async (heading, cell) => {
		expect(await failure(CHEAPEST, { Workers: staff({ [heading]: cell }), Tasks })).toContain(
			`"${heading}"`,
		);
	});

	test('where it was given as a skill that no task asks for', async () => {
		const inputs = { Workers: staff({ Till: 1, Surgery: 2 }), Tasks };
		expect(await failure(meanings(['Till, Surgery', 'skills']), inputs)).toContain(
			'did nothing for "Surgery" of Workers, since no task asks',
		);
	});
});

test('one task on many dates has its dates and headcounts asked for together', async () => {
	const Tasks = [3, 10].map((day) => ({ Culto: 'Louvor', Data: dateOf(day), Pessoas: 2 }));
	expect(await failure({}, { Workers: staff(), Tasks })).toMatch(/add "Data".*add "Pessoas"/);
});

test('hours under unknown headings are asked for together with the setting that needs them', async () => {
	const Tasks = [{ Turno: 'M', Inizio: '07:00', Fine: '14:00' }];
	expect(await failure({ times: WEEK }, { Workers: staff(), Tasks })).toContain(
		'add each of "Inizio" and "Fine"',
	);
});

test('shifts without days may all repeat on the days that Repeat Field gives', async () => {
	const inputs = {
		Workers: staff(),
		Tasks: [7, 8, 9].map((hour) => ({
			name: `Round ${hour}`,
			start: `${hour}:00`,
			end: `${hour}:30`,
		})),
	};
	const message = await failure({ times: WEEK }, inputs);
	expect(message.match(/has no day/g)).toHaveLength(1);
	expect(message).toContain('type daily');
	for (const [repeatField, count] of [
		['daily', 21],
		['Mon-Fri', 15],
		['Mon, Wed', 6],
	])
		expect((await plan({ times: { ...WEEK, repeatField } }, inputs)).summary.assigned).toBe(count);
	expect(await failure({ times: { ...WEEK, repeatField: 'weekday' } }, inputs)).toContain(
		'has the field "weekday"',
	);
});

test('pins may stand in a column for each place', async () => {
	const Tasks = [
		shift('Stand', 3, { people: 2, 'Helper 1': 'Lou Ortiz', 'Helper 2': 'Noor Bly' }),
		shift('Stand', 4, { people: 1 }),
	];
	const call = (pinnedWorkersField) => [
		{ ...CHEAPEST, options: { pinnedWorkersField } },
		{ Workers: staff(), Tasks },
	];
	expect(await failure(...call(''))).toContain('name "Helper 1, Helper 2" in the option');
	expect(await failure(...call('Helper 1'))).toContain(
		'"Helper 2" holds more of those who are pinned',
	);
	expect(await failure(...call('Helper 1, Hlper 2'))).toContain('Did you mean "Helper 2"?');
	expect(await outcome(...call('Helper 1, Helper 2'))).toBe('LNK complete');
});

test('pins in two columns ask for two places where nothing gives a headcount', async () => {
	const Tasks = [
		shift('Stand', 3, { 'Helper 1': 'Lou Ortiz', 'Helper 2': 'Noor Bly' }),
		shift('Stand', 4),
	];
	expect(await failure({}, { Workers: staff(), Tasks })).toContain(
		'set the option "Headcount" to 2',
	);
});

test('requests of which only some are days off are not taken for leave', async () => {
	const rows = [
		['Kim', 'WANT'],
		['Lou', 'OFF'],
	].map(([name, type]) => ({ name, day: 'Tue', type }));
	expect(await failure(...withSheet(rows, {}, {}, { Tasks: threeDays }))).toContain(
		'not clear what it says',
	);
});

describe('a poll', () => {
	const BY_TASK = { source: 'costs', costFormat: 'tableByTask' };

	test('of 0 and 1 under days is one of answers', async () => {
		const Costs = [
			{ name: 'Kim', Mon: 1, Tue: 0 },
			{ name: 'Lou', Mon: 0, Tue: 1 },
		];
		expect(pairsOf(await plan({ source: 'costs' }, { Costs }))).toEqual(['Kim:Mon', 'Lou:Tue']);
	});

	test('whose names were lost to a second header row says how to read the file', async () => {
		const Costs = [
			{ '2027-05-03': 'Late', '2027-05-10': 'Early' },
			{ '2027-05-03': 'Yes', '2027-05-10': 'No' },
		];
		expect(await failure({ source: 'costs' }, { Costs })).toContain(
			'turn off the option "Header Row"',
		);
	});

	test('that was sent twice says so together with its unknown answers', async () => {
		const Costs = [
			{ name: 'Kim', Mon: 'V', Tue: 'Y' },
			{ name: 'Kim', Mon: 'N', Tue: 'Y' },
		];
		expect(await failure({ source: 'costs' }, { Costs })).toMatch(
			/"V".*"If a Worker Has Several Rows"/,
		);
	});

	test('in circles and crosses may end in a row of comments, which is a doubt', async () => {
		const rows = [
			['5/3 11:00', '○', '×'],
			['5/4 11:00', '×', '△'],
			['5/5 11:00', '○', '△'],
			['コメント', '', ''],
		];
		const Costs = rows.map(([日程, Kim, Lou]) => ({ 日程, Kim, Lou }));
		expect(await failure(BY_TASK, { Costs })).toContain(
			'add "コメント" and choose "Task" or "Ignore It"',
		);
		const result = await plan({ ...BY_TASK, ...meanings(['コメント', 'ignore']) }, { Costs });
		expect(pairsOf(result).sort()).toEqual(['Kim:5/3 11:00', 'Kim:5/5 11:00', 'Lou:5/4 11:00']);
		expect(result.summary.status).toBe('complete');
	});
});
