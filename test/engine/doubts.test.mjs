// Plans that keep every setting, and that the user would still want to hear about.
import { expect, test } from 'vitest';
import { named, plan } from '../support/node.mjs';

const times = { dateField: 'day', startField: 'hours' };
const shift = (day, hours, more) => ({ name: hours, day, hours, ...more });

async function codesFor(Tasks, parameters = {}, settings = {}) {
	const all = { ...parameters, times: { ...times, ...parameters.times } };
	const { summary } = await plan(all, { Workers: named('Ida'), Tasks }, settings);
	return { codes: summary.notices.map(({ code }) => code), assigned: summary.assigned };
}

test('sixteen hours on end with no limit set', async () => {
	const day = (end) => [shift('2027-06-07', '06:00-14:00'), shift('2027-06-07', `14:00-${end}`)];
	expect((await codesFor(day('22:00'))).codes).toEqual(['longStretch']);
	expect((await codesFor(day('21:00'))).codes).toEqual([]);
});

test('a week whose Sunday night runs into its Monday', async () => {
	const week = (start) => [shift('Mon', `${start}-13:00`), shift('Sun', '22:00-06:00')];
	expect((await codesFor(week('05:00'))).codes).toEqual(['weekCannotRepeat']);
	expect((await codesFor(week('09:00'))).codes).toEqual([]);
});

test('a clash with a pin after the plan is a warning in version 1, and avoided since', async () => {
	const tasks = [
		shift('2027-06-07', '22:00-06:00', { pin: '' }),
		shift('2027-06-08', '05:00-09:00', { pin: 'Ida' }),
	];
	const parameters = { times: { planUntil: '2027-06-07' }, options: { pinnedWorkersField: 'pin' } };
	expect(await codesFor(tasks, parameters, { version: 1 })).toMatchObject({
		codes: expect.arrayContaining(['clashAfterPlan']),
		assigned: 1,
	});
	expect((await codesFor(tasks, parameters)).assigned).toBe(0);
});

test.each([
	['a past row with headcount 0 was not worked', { name: 'Night', people: 0 }, 1],
	['a past row with a headcount was', { name: 'Night', people: 1 }, 0],
	['a past row with no name still counts', { name: '', people: 1 }, 0],
])('%s', async (_, past, assigned) => {
	const tasks = [
		shift('2027-06-06', '22:00-06:00', { pin: 'Ida', ...past }),
		shift('2027-06-07', '08:00-12:00', { pin: '', people: 1 }),
	];
	const parameters = {
		times: { planFrom: '2027-06-07', minRest: 11 },
		options: { pinnedWorkersField: 'pin', headcountField: 'people' },
	};
	expect((await codesFor(tasks, parameters)).assigned).toBe(assigned);
});

test("a 24-hour duty is one day's work, also when the clocks go back", async () => {
	const parameters = { times: { maxDaysInARow: 1 } };
	const duty = [shift('2027-10-30', '08:00-08:00')];
	expect((await codesFor(duty, parameters, { timezone: 'Europe/Berlin' })).assigned).toBe(1);
});
