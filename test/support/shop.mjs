// A small made-up shop, for tests of how sheets are understood.
import { plan, terms } from './node.mjs';

/** Whoever is first on the list gets each task that they can take. */
export const CHEAPEST = { sharing: 'free', ...terms({ type: 'workerValue', workerField: 'pay' }) };

export const staff = (...more) =>
	['Kim Lind', 'Lou Ortiz', 'Noor Bly'].map((name, index) => ({
		name,
		pay: index + 1,
		...more[index],
	}));

/** From Monday 3 May 2027. */
export const dateOf = (day) => `2027-05-${String(day).padStart(2, '0')}`;
export const shift = (name, day, more) => ({
	name,
	date: dateOf(day),
	start: '9:00',
	end: '17:00',
	...more,
});
export const threeDays = [3, 4, 5].map((day) => shift('Shop', day));

/** Each row is a heading, its meaning, and perhaps its sheet. */
export const meanings = (...rows) => ({
	meanings: { column: rows.map(([name, means, sheet = 'any']) => ({ name, means, sheet })) },
});
export const sheets = (...sheet) => ({ sheets: { sheet } });

/** The initial of whoever has each task, in the order of time. */
export const whoWorks = ({ assignments }) =>
	assignments
		.toSorted((a, b) => a.start.localeCompare(b.start))
		.map(({ worker }) => worker[0])
		.join('');

export const withSheet = (Sheet1, sheet = {}, more = {}, inputs = {}) => [
	{ ...CHEAPEST, ...sheets(sheet), ...more },
	{ Workers: staff(), Tasks: threeDays, Sheet1, ...inputs },
];

export const outcome = async (...given) => {
	const result = await plan(...given);
	return `${whoWorks(result)} ${result.summary.status}`;
};
