// A mistyped year must not keep someone busy for years without a word.
import { describe, expect, test } from 'vitest';
import { failure, named, pairsOf, plan } from '../support/node.mjs';

const WEEK = { planFrom: '2027-03-15', planUntil: '2027-03-21', weeklyRest: 35, maxDaysInARow: 5 };
const LIMITS = {
	limit: [
		{ type: 'atMost', measure: 'hours', per: 'rolling', days: 7, amount: 40 },
		{ type: 'atLeast', measure: 'daysOff', per: 'week', amount: 1 },
	],
};
const DESK = { name: 'Desk', start: '2027-03-16 09:00', end: '2027-03-16 17:00' };
const withSheet = (sheet) => ({ times: WEEK, workerLimits: LIMITS, sheets: { sheet: [sheet] } });
const inputsWith = (row) => ({ Workers: named('Ida'), Tasks: [DESK], Sheet1: [row] });
const codesOf = ({ summary }) => summary.notices.map(({ code }) => code);

describe('a saved row', () => {
	const parameters = withSheet({ says: 'roster' });
	const row = (day, start, end) => ({
		key: `r202703${day}-0123abcd-4567abcd`,
		status: 'planned',
		worker: 'Ida',
		task: 'Desk',
		start: `${start}-03-${day}T09:00:00Z`,
		end: `${end}-03-${day}T17:00:00Z`,
		hours: 8,
	});

	test.each([2028, 2072, 9027])('before the plan that ends in %i is skipped', async (year) => {
		const result = await plan(parameters, inputsWith(row(12, 2027, year)));
		expect(pairsOf(result)).toEqual(['Ida:Desk']);
		expect(codesOf(result)).toEqual(['damagedRosterRow']);
		expect(result.summary.warnings[0]).toContain(`item 1, field "end": "${year}-03-12`);
	});

	test.each([
		[2027, 2028, 'end'],
		[2027, 9027, 'end'],
		[2026, 2027, 'start'],
		[2017, 2027, 'start'],
		[2072, 2027, 'start'],
		[2072, 2072, 'start'],
	])('within the plan, from %i to %i, is an error in its %s', async (start, end, field) => {
		expect(await failure(parameters, inputsWith(row(16, start, end)))).toMatch(
			new RegExp(`Sheet1 item 1, field "${field}".*Correct the year`),
		);
	});

	test('whose hours agree with a whole year counts', async () => {
		const year = { ...row(12, 2027, 2028), hours: 366 * 24 + 8 };
		expect(pairsOf(await plan(parameters, inputsWith(year)))).toEqual([]);
	});
});

describe('a pin on a sheet', () => {
	const parameters = withSheet({
		says: 'fixed',
		whenField: 'from',
		untilField: 'to',
		taskField: 'task',
	});
	const pin = (from, to) => inputsWith({ name: 'Ida', task: 'Desk', from, to });

	test.each([
		['2027-03-12 09:00', '2028-03-12 17:00'],
		['2027-03-12 09:00', '9027-03-12 17:00'],
		['2027-03-11', '2072-03-12'],
	])('from %s to %s is skipped', async (from, to) => {
		const result = await plan(parameters, pin(from, to));
		expect([pairsOf(result), codesOf(result)]).toEqual([['Ida:Desk'], ['damagedRosterRow']]);
	});

	test('is an error within the plan', async () => {
		expect(await failure(parameters, pin('2027-03-16 09:00', '2072-03-16 17:00'))).toContain(
			'Sheet1 item 1, field "from" makes the work last from 2027-03-16 to 2072-03-16',
		);
	});

	test('is warned of where it lies years ahead', async () => {
		expect(codesOf(await plan(parameters, pin('2072-03-16', '2072-03-16')))).toEqual([
			'mistypedYear',
		]);
	});

	test('may stand until a far-off 31 December', async () => {
		const standing = { ...parameters, times: { planFrom: '2027-03-15' }, workerLimits: {} };
		expect(codesOf(await plan(standing, pin('2027-01-01', '2099-12-31')))).toEqual([]);
	});
});

describe.each([1, 2])('in version %i, a pinned task outside the plan', (version) => {
	const parameters = {
		times: {
			startField: 'start',
			endField: 'end',
			planFrom: '2027-03-15',
			planUntil: '2027-03-21',
		},
		options: { pinnedWorkersField: 'pin' },
	};
	const beside = (start, end) =>
		plan(
			parameters,
			{
				Workers: named('Ida'),
				Tasks: [
					{ ...DESK, pin: '' },
					{ name: 'Post', start, end, pin: 'Ida' },
				],
			},
			{ version },
		);

	test.each([
		['2027-03-12 09:00', '2028-03-12 17:00'],
		['2027-03-12 09:00', '9027-03-12 17:00'],
		['1927-03-12 09:00', '1927-03-12 17:00'],
	])('from %s to %s is named, and blocks nobody', async (start, end) => {
		const result = await beside(start, end);
		expect(pairsOf(result)).toEqual(['Ida:Desk']);
		expect(result.summary.warnings).toEqual([expect.stringContaining('Tasks item 2')]);
	});

	test('of whole days still counts, with a warning', async () => {
		const result = await beside('2026-06-01', '2027-06-01');
		expect([pairsOf(result), codesOf(result)]).toEqual([[], ['mistypedYear']]);
	});
});

test.each([
	['2027-03-23 09:00', '2028-03-23 17:00', 'mistypedYear'],
	['2027-03-23 09:00', '9027-03-23 17:00', 'unreadableLaterTask'],
	['9027-03-23 09:00', '9027-03-23 17:00', 'mistypedYear'],
])('a pinned task after the plan, from %s to %s, is named', async (start, end, code) => {
	const result = await plan(
		{ times: WEEK, workerLimits: LIMITS, options: { pinnedWorkersField: 'pin' } },
		{
			Workers: named('Ida'),
			Tasks: [
				{ ...DESK, pin: '' },
				{ name: 'Post', start, end, pin: 'Ida' },
			],
		},
	);
	expect([pairsOf(result), codesOf(result)]).toEqual([['Ida:Desk'], [code]]);
});
