// J. E. Beasley's OR-Library instances. They are not part of this project: set OR_LIBRARY to a
// folder that holds them, as .txt or .txt.gz.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { listOf } from './families.mjs';
import { quotaNetwork, runLemon } from './peers/index.mjs';
import { checkTotals, milliseconds, printTable, speedUp, times, whole } from './report.mjs';
import { inTurns, isolated, timeRuns } from './timing.mjs';

const PUBLISHED_OPTIMA = {
	assign100: 305,
	assign400: 804,
	assign800: 1552,
	assignp800: 2239,
	assignp5000: 48533,
};

function read(name) {
	const plain = path.resolve(process.env.INIT_CWD ?? '.', process.env.OR_LIBRARY, `${name}.txt`);
	const text = existsSync(plain) ? readFileSync(plain) : gunzipSync(readFileSync(`${plain}.gz`));
	const [side, ...numbers] = String(text).trim().split(/\s+/).map(Number);
	const pairs = name.startsWith('assignp')
		? listOf(numbers.length / 3, (index) => [
				numbers[3 * index] - 1,
				numbers[3 * index + 1] - 1,
				numbers[3 * index + 2],
			])
		: numbers.map((cost, index) => [Math.floor(index / side), index % side, cost]);
	return { side, pairs };
}

/** The files list pairs by worker. One to one, the two sides can swap roles, as in the library. */
function rowsOf(side, pairs) {
	const workers = new Int32Array(pairs.length);
	const costs = new Float64Array(pairs.length);
	const rows = [];
	for (let start = 0, end = 0; rows.length < side; start = end) {
		for (; end < pairs.length && pairs[end][0] === rows.length; end++) {
			workers[end] = pairs[end][1];
			costs[end] = pairs[end][2];
		}
		rows.push({ workers: workers.subarray(start, end), costs: costs.subarray(start, end) });
	}
	return rows;
}

/** From the list of pairs to the plan. Like LEMON, it never sees the pairs that the file lacks. */
export async function measure(name) {
	const { solveProblem } = await import('../dist/src/solve/index.js');
	const { plainProblem } = await import('../dist/src/model/problem.js');
	const { Pacer } = await import('../dist/src/model/pacer.js');
	const { side, pairs } = read(name);
	return await timeRuns(async () => {
		const rows = rowsOf(side, pairs);
		const pacer = new Pacer({ sleep: () => new Promise(setImmediate), check() {} });
		const { plan } = await solveProblem(plainProblem(side, rows, { mode: 'oneToOne' }), pacer);
		return plan.reduce((sum, { cost }) => sum + cost, 0);
	});
}

/** From a matrix with `null` for every pair that the file lacks. */
export async function measureMatrix(name) {
	const { solve } = await import('../dist/src/index.js');
	const { side, pairs } = read(name);
	const costs = listOf(side, () => Array(side).fill(null));
	for (const [worker, task, cost] of pairs) costs[worker][task] = cost;
	return await timeRuns(async () => (await solve({ costs, mode: 'oneToOne' })).totalCost);
}

export async function throughNode(name) {
	const { runNode } = await import('../scripts/engine.mjs');
	const Costs = read(name).pairs.map(([worker, task, cost]) => ({ worker, task, cost }));
	const { summary } = await runNode(
		{ source: 'costs', costFormat: 'pairs', sharing: 'oneToOne' },
		{ Costs },
	);
	return { total: summary.totalCost };
}

export default function orLibrary() {
	if (!process.env.OR_LIBRARY)
		return console.log('\nOR-Library: skipped, since OR_LIBRARY names no folder.');
	const rows = Object.entries(PUBLISHED_OPTIMA).map(([name, total]) => {
		const { side, pairs } = read(name);
		const node = isolated(import.meta.url, 'throughNode', name);
		const [ours, matrix, lemon] = inTurns(
			() => isolated(import.meta.url, 'measure', name),
			() => isolated(import.meta.url, 'measureMatrix', name),
			() => runLemon(quotaNetwork(side, side, pairs, 1, 1)),
		);
		checkTotals(name, { total }, ours, matrix, node, lemon);
		const ratio = speedUp(ours, lemon);
		return [
			name,
			whole(node.total),
			milliseconds(ours),
			milliseconds(matrix),
			milliseconds(lemon),
			times(ratio),
		];
	});
	printTable(
		'OR-Library, in ms',
		[
			'File',
			'Total through the node, as published',
			'Ours',
			'Ours from a matrix',
			'LEMON',
			'Speed-up',
		],
		rows,
	);
}
