// Minimum Rest within a day: a split shift is allowed, and two tasks that make too long a day are not.
import { describe, expect, test } from 'vitest';
import { failure, named, pairsOf, plan } from '../support/node.mjs';

const MONDAY = '2027-05-03';
const Workers = named('Ada');
const [EARLY, NIGHT] = ['6:00-14:00', '22:00-6:00'];

/** Tasks called A, B and so on. */
const tasksAt = (ranges, date = MONDAY) =>
	ranges.map((range, index) => {
		const [start, end] = range.split('-');
		return { name: 'ABCDE'[index], ...(date && { date }), start, end };
	});
const parametersWith = (times, more) => ({
	times: { dateField: 'date', startField: 'start', endField: 'end', minRest: 11, ...times },
	...more,
});
const planOf = (ranges, times, settings) =>
	plan(parametersWith(times), { Workers, Tasks: tasksAt(ranges) }, settings);
const codesOf = ({ summary }) => summary.notices.map(({ code }) => code);

describe('one worker on one day', () => {
	test.each([
		['lunch and dinner', ['11:00-14:00', '18:00-23:00'], {}, 2],
		['Early and Night', [EARLY, NIGHT], {}, 1],
		['Early and Late', [EARLY, '14:00-22:00'], {}, 1],
		['a split shift that just fits', ['9:00-12:00', '18:00-22:00'], {}, 2],
		['one a minute longer', ['9:00-12:00', '18:00-22:01'], {}, 1],
		['a full rest between them', ['5:00-8:00', '19:00-23:00'], {}, 2],
		['a minute less', ['5:00-8:01', '19:00-23:00'], {}, 1],
		['a split shift past midnight', ['14:00-17:00', '21:00-2:00'], {}, 2],
		['one long task', ['6:00-22:00'], {}, 1],
		['a third that suits both', ['6:00-10:00', '13:00-16:00', '19:00-22:00'], {}, 2],
		['the gap kept', ['11:00-14:00', '15:00-18:00'], { minGap: 60 }, 2],
		['the gap not kept', ['11:00-14:00', '15:00-18:00'], { minGap: 61 }, 1],
		['a rest of a whole day', ['9:00-10:00', '10:00-11:00'], { minRest: 24 }, 1],
		['no rest', ['6:00-22:00', '22:00-21:00'], { minRest: 0 }, 2],
	])('with %s', async (_, ranges, times, assigned) => {
		const result = await planOf(ranges, times);
		expect(result.summary).toMatchObject({ assigned, proven: true });
		expect(codesOf(result)).not.toContain('shortRest');
	});

	test.each([1, 2])('has Early and Night in version %i, with a warning', async (version) => {
		const result = await planOf([EARLY, NIGHT], {}, { version });
		expect(pairsOf(result)).toEqual(['Ada:A', 'Ada:B']);
		expect(codesOf(result)).toEqual(['shortRest']);
	});

	test('is counted in real time when the clocks go back', async () => {
		const assignedOn = async (date) => {
			const inputs = { Workers, Tasks: tasksAt(['16:00-18:00', '22:00-5:00'], date) };
			return (await plan(parametersWith(), inputs, { timezone: 'Europe/Berlin' })).summary.assigned;
		};
		expect([await assignedOn('2027-10-29'), await assignedOn('2027-10-30')]).toEqual([2, 1]);
	});
});

test('tasks that start on different days are no split shift', async () => {
	const Tasks = [...tasksAt(['20:00-23:00']), ...tasksAt(['1:00-3:00'], '2027-05-04')];
	expect((await plan(parametersWith(), { Workers, Tasks })).summary.assigned).toBe(1);
});

test('tasks with hours but no day keep the rest, and no warning denies it', async () => {
	const run = (version, times) =>
		plan(
			parametersWith({ dateField: '', ...times }),
			{ Workers, Tasks: tasksAt([EARLY, NIGHT], null) },
			{ version },
		);
	const [before, now] = [await run(2), await run(3)];
	expect([before.summary.assigned, codesOf(before)]).toEqual([2, ['settingWithoutEffect']]);
	expect([now.summary.assigned, codesOf(now)]).toEqual([1, []]);
	expect(codesOf(await run(3, { maxDaysInARow: 2 }))).toEqual(['settingWithoutEffect']);
});

describe('work that is fixed', () => {
	const options = { pinnedWorkersField: 'pin' };
	const pinning = (ranges, ...names) => ({
		Workers,
		Tasks: tasksAt(ranges).map((task) => ({
			...task,
			pin: names.includes(task.name) ? 'Ada' : '',
		})),
	});

	test('bars what makes too long a day with a pin, and says why', async () => {
		const inputs = pinning([EARLY, '16:00-19:00', NIGHT], 'A');
		const result = await plan(parametersWith({}, { options }), inputs);
		expect(pairsOf(result)).toEqual(['Ada:A', 'Ada:B']);
		expect(result.unassigned[0].message).toContain(
			"Ada works A until 14:00 and needs 11 hours' rest, as a split shift must fit in 13 hours",
		);
	});

	test('is an error where two pins make too long a day', async () => {
		const inputs = pinning([EARLY, NIGHT], 'A', 'B');
		expect(await failure(parametersWith({}, { options }), inputs)).toContain('fit in 13 hours');
	});

	test('counts where it is history of the same day', async () => {
		const parameters = parametersWith({ planFrom: `${MONDAY} 15:00` }, { options });
		const result = await plan(parameters, pinning([EARLY, '16:00-19:00', '20:00-23:00'], 'A'));
		expect(pairsOf(result)).toEqual(['Ada:B']);
	});

	test('may itself make too long a day in history', async () => {
		const { Tasks } = pinning([EARLY, '15:00-22:00'], 'A', 'B');
		Tasks.push({ ...tasksAt(['9:00-17:00'], '2027-05-04')[0], name: 'Next', pin: '' });
		const parameters = parametersWith({ planFrom: '2027-05-04' }, { options });
		expect(pairsOf(await plan(parameters, { Workers, Tasks }))).toEqual(['Ada:Next']);
	});
});

test('a check finds too long a day, also past a task that suits both', async () => {
	const breachesIn = async (cell, version) => {
		const { summary } = await plan(
			parametersWith({}, { operation: 'check', sheets: { sheet: [{ says: 'roster' }] } }),
			{
				Workers,
				Tasks: tasksAt(['6:00-10:00', '13:00-16:00', '19:00-22:00']),
				Sheet1: [{ name: 'Ada', [MONDAY]: cell }],
			},
			{ version },
		);
		return summary.breaches.filter(({ code }) => code === 'clash').map(({ message }) => message);
	};
	expect(await breachesIn('A, B, C', 3)).toEqual([
		expect.stringMatching(
			/9 hours between A .*C .*needs 11, as a split shift must fit in 13 hours/,
		),
	]);
	expect(await breachesIn('A, B', 3)).toEqual([]);
	expect(await breachesIn('A, B, C', 2)).toEqual([]);
});

test.each([
	[2, 11, "11 hours of rest between one day's work and the next"],
	[3, 11, '11 hours of rest between tasks, except in a split shift that fits in 13 hours'],
	[3, 36, '36 hours of rest between tasks'],
])('version %i reads a rest of %i hours back', async (version, minRest, phrase) => {
	const { summary } = await planOf([EARLY], { minRest }, { version });
	expect(summary.understood).toContain(`Limits: ${phrase}.`);
});
