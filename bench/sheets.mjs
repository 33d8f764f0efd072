// Large extra sheets and long rosters, beside the same plan without them.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { printRow, printTable, times, whole } from './report.mjs';
import { isolated } from './timing.mjs';

const NEW_YEAR = Date.UTC(2027, 0, 1);
const dateOf = (day) => new Date(NEW_YEAR + day * 86_400_000).toISOString().slice(0, 10);
const listOf = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nameOf = (person) => `Person ${person}`;

const wall = (people, days) => ({
	people,
	says: 'away',
	rows: () =>
		listOf(people, (person) => ({
			name: nameOf(person),
			...Object.fromEntries(
				listOf(days, (day) => [dateOf(day), (day + person) % 4 === 0 ? 'x' : '']),
			),
		})),
});
const list = (count) => ({
	people: 500,
	says: 'away',
	rows: () =>
		listOf(count, (row) => ({
			name: nameOf(row % 500),
			from: dateOf((row * 7) % 1999),
			to: dateOf(((row * 7) % 1999) + (row % 3)),
		})),
});
const SHEETS = {
	'Wall, 50 people × 31 days': wall(50, 31),
	'Wall, 500 × 31': wall(500, 31),
	'Wall, 500 × 365': wall(500, 365),
	'List, 10,000 rows': list(10_000),
	'List, 100,000 rows': list(100_000),
	'Saved roster, 200 people × 3 years': {
		people: 200,
		says: 'roster',
		rows: () =>
			listOf(140 * 1095, (row) => {
				const date = dateOf(Math.floor(row / 140) - 1085);
				return {
					key: `k${row}`,
					status: 'planned',
					worker: nameOf(row % 200),
					task: 'Day',
					start: `${date}T09:00:00Z`,
					end: `${date}T17:00:00Z`,
					hours: 8,
				};
			}),
	},
};

export async function measure(name, hasSheet) {
	const { runNode } = await import('../scripts/engine.mjs');
	const { people, says, rows } = SHEETS[name];
	const parameters = {
		times: { planFrom: dateOf(10), planUntil: dateOf(16) },
		sheets: { sheet: hasSheet ? [{ says }] : [] },
	};
	const inputs = {
		Workers: listOf(people, (person) => ({ name: nameOf(person) })),
		Tasks: [{ name: 'Day', days: 'daily', start: '09:00', end: '17:00', people: people / 5 }],
		Sheet1: hasSheet ? rows() : [],
	};
	const delay = monitorEventLoopDelay();
	delay.enable();
	const start = performance.now();
	const { error } = await runNode(parameters, inputs);
	if (error) throw error;
	return {
		seconds: (performance.now() - start) / 1000,
		megabytes: process.resourceUsage().maxRSS / 1024,
		pause: delay.max / 1e6,
	};
}

export function sheets() {
	printTable(
		"A week's plan with a large sheet",
		['Sheet', 'Time', 'Against no sheet', 'Memory added', 'Longest pause'],
		[],
	);
	for (const name of Object.keys(SHEETS)) {
		const [without, own] = [false, true].map((hasSheet) =>
			isolated(import.meta.url, 'measure', name, hasSheet),
		);
		printRow([
			name,
			`${own.seconds.toFixed(1)} s`,
			times(own.seconds / without.seconds),
			`${whole(own.megabytes - without.megabytes)} MB`,
			`${whole(own.pause)} ms`,
		]);
	}
}
