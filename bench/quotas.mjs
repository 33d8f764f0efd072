import { costTable } from './families.mjs';
import { quotaNetwork, runLemon } from './peers/index.mjs';
import { checkTotals, milliseconds, printTable, speedUp, times, verdict } from './report.mjs';
import { inTurns, isolated, timeRuns } from './timing.mjs';

const [WORKERS, TASKS] = [100, 5000];

const MODES = [
	['balanced', { mode: 'balanced' }, 50, 50],
	['quota, up to 50', { mode: 'quota', maxTasks: 50 }, 0, 50],
	['quota, 40 to 60', { mode: 'quota', minTasks: 40, maxTasks: 60 }, 40, 60],
];
/** With the least speed-up that is aimed for, if any. */
const FAMILIES = [
	['random integers to 1e6', 1],
	['all tasks prefer the same few workers', 0.5],
	['few distinct rates × hours'],
];

export async function measure(family, options) {
	const { solve } = await import('../dist/src/index.js');
	const costs = costTable(family, WORKERS, TASKS);
	return await timeRuns(async () => (await solve({ costs, ...options })).totalCost);
}

export default function quotas() {
	const rows = FAMILIES.flatMap(([family, target]) => {
		const pairs = costTable(family, WORKERS, TASKS).flatMap((row, worker) =>
			row.map((cost, task) => [worker, task, cost]),
		);
		return MODES.map(([label, options, least, most]) => {
			const [ours, lemon] = inTurns(
				() => isolated(import.meta.url, 'measure', family, options),
				() => runLemon(quotaNetwork(WORKERS, TASKS, pairs, least, most)),
			);
			checkTotals(`${family}, ${label}`, ours, lemon);
			const ratio = speedUp(ours, lemon);
			return [
				family,
				label,
				milliseconds(ours),
				milliseconds(lemon),
				times(ratio),
				target ? verdict(`${target}×`, ratio, ratio >= target) : 'none',
			];
		});
	});
	printTable(
		'100 workers × 5,000 tasks, in ms',
		['Costs', 'Mode', 'Ours', 'LEMON', 'Speed-up', 'Target'],
		rows,
	);
}
