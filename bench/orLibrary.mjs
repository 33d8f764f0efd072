// J. E. Beasley's OR-Library instances. They are not part of this project: set OR_LIBRARY to a
// folder that holds them, as .txt or .txt.gz.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { listOf } from './families.mjs';
import { quotaNetwork, runLemon } from './peers/index.mjs';
import {
	checkTotals,
	milliseconds,
	printTable,
	speedUp,
	times,
	verdict,
	whole,
} from './report.mjs';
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

/** From the list of pairs to the plan. The library's matrix would have 25 million cells to read. */
export async function measure(name) {
	const { solveProblem } = await import('../dist/src/solve/index.js');
	const { plainProblem } = await import('../dist/src/model/problem.js');
	const { Pacer } = await import('../dist/src/model/pacer.js');
	const { side, pairs } = read(name);
	return await timeRuns(async () => {
		const counts = new Int32Array(side);
		pairs.forEach((pair) => counts[pair[1]]++);
		const [workers, costs] = [new Int32Array(pairs.length), new Float64Array(pairs.length)];
		let end = 0;
		const rows = listOf(side, (task) => {
			const start = end;
			end += counts[task];
			return { workers: workers.subarray(start, end), costs: costs.subarray(start, end) };
		});
		counts.fill(0);
		pairs.forEach((pair) => {
			const position = counts[pair[1]]++;
			rows[pair[1]].workers[position] = pair[0];
			rows[pair[1]].costs[position] = pair[2];
		});
		const pacer = new Pacer({ sleep: () => new Promise(setImmediate), check() {} });
		const { plan } = await solveProblem(plainProblem(side, rows, { mode: 'oneToOne' }), pacer);
		return plan.reduce((sum, { cost }) => sum + cost, 0);
	});
}

export async function throughNode(name) {
	const { runNode } = await import('../scripts/engine.mjs');
	const Costs = read(name).pairs.map(([worker, task, cost]) => ({ worker, task, cost }));
	const { summary } = await runNode(
		{ source: 'costs', costFormat: 'pairs', mode: 'oneToOne' },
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
		const [ours, lemon] = inTurns(
			() => isolated(import.meta.url, 'measure', name),
			() => runLemon(quotaNetwork(side, side, pairs, 1, 1)),
		);
		checkTotals(name, { total }, ours, node, lemon);
		const ratio = speedUp(ours, lemon);
		const target = name === 'assignp5000' ? verdict('1×', ratio, ratio >= 1) : 'none';
		return [name, whole(node.total), milliseconds(ours), milliseconds(lemon), times(ratio), target];
	});
	printTable(
		'OR-Library, in ms',
		['File', 'Total through the node, as published', 'Ours', 'LEMON', 'Speed-up', 'Target'],
		rows,
	);
}
