// Made-up rosters without costs, where nearly every plan ties. Each is `[parameters, inputs]`.
import { readFileSync } from 'node:fs';
import { dateOf, dayOf } from './flaws.mjs';

const SHIFTS = [
	{ name: 'Early', start: '06:00', end: '14:00' },
	{ name: 'Late', start: '14:00', end: '22:00' },
	{ name: 'Night', start: '22:00', end: '06:00' },
];

export const staffOf = (count) =>
	Array.from({ length: count }, (_, index) => ({ name: `Person ${index + 1}` }));

const span = (from, days) => ({ planFrom: from, planUntil: dateOf(dayOf(from) + days - 1) });

/** Three shifts a day, with no limits unless they are given. */
export function threeShifts({
	people = 12,
	needs = [2, 2, 2],
	from = '2027-02-01',
	days = 28,
	times,
	options,
	...parameters
} = {}) {
	return [
		{
			...parameters,
			times: {
				startField: 'start',
				endField: 'end',
				repeatField: 'days',
				...span(from, days),
				...times,
			},
			options: { headcountField: 'need', ...options },
		},
		{
			Workers: staffOf(people),
			Tasks: SHIFTS.map((shift, index) => ({ ...shift, days: 'Mon-Sun', need: needs[index] })),
		},
	];
}

export const USUAL_LIMITS = {
	times: { minRest: 11, maxDaysInARow: 5 },
	workerLimits: {
		limit: [
			{ type: 'atMost', measure: 'tasks', per: 'day', amount: 1 },
			{ type: 'atMost', measure: 'hours', per: 'week', amount: 40 },
		],
	},
};

export function onCall({ people = 7, from = '2027-03-01', days = 31, ...parameters } = {}) {
	return [
		{ ...parameters, times: { repeatField: 'days', ...span(from, days) } },
		{ Workers: staffOf(people), Tasks: [{ name: 'On call', days: 'Mon-Sun' }] },
	];
}

/** The ward of the examples. */
export function wardMonth({ from = '2027-02-01', options } = {}) {
	const file = new URL('../../examples/ward-month.json', import.meta.url);
	const { nodes } = JSON.parse(readFileSync(file, 'utf8'));
	const parametersOf = (name) => nodes.find((node) => node.name === name).parameters;
	const rowsOf = (name) => JSON.parse(parametersOf(name).jsonOutput).rows;
	const parameters = parametersOf('Plan the month');
	return [
		{
			...parameters,
			output: {},
			times: { ...parameters.times, ...span(from, 28) },
			options: { headcountField: 'people', shareField: 'contract', ...options },
		},
		{ Workers: rowsOf('Sample staff'), Tasks: rowsOf('Sample shifts') },
	];
}

/**
 * Plans `days` at a time, `runs` times, and gives all assignments. With `remembers`, each run gets
 * the earlier ones as past rows. `run` takes parameters and inputs.
 */
export async function planInTurn(run, { runs, remembers, past = [], ...terms }) {
	const { from = '2027-02-01', days = 1, every = days } = terms;
	const all = [...past];
	for (let index = 0; index < runs; index++) {
		const first = dateOf(dayOf(from) + index * every);
		const [parameters, inputs] = threeShifts({ ...terms, from: first, days });
		if (remembers && all.length > 0) {
			Object.assign(parameters.times, { dateField: 'date' });
			Object.assign(parameters.options, { previousWorkersField: 'who' });
			for (const { task, worker, start } of all) {
				const shift = SHIFTS.find(({ name }) => name === task);
				inputs.Tasks.push({ ...shift, date: start.slice(0, 10), need: 1, who: worker });
			}
		}
		all.push(...(await run(parameters, inputs)).assignments);
	}
	return all.slice(past.length);
}
