import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/root.mjs';
import { ENOUGH_SECONDS, RUNS } from '../timing.mjs';

const scratch = path.join(root, 'out/bench');
const source = (file) => path.join(root, 'bench/peers', file);
const NOT_INSTALLED = { skipped: 'skipped' };
mkdirSync(scratch, { recursive: true });

export function runScipy(matrix) {
	const python = ['python3', '/usr/bin/python3'].find(
		(command) => spawnSync(command, ['-c', 'import scipy']).status === 0,
	);
	if (!python) return NOT_INSTALLED;
	const file = path.join(scratch, 'costs.bin');
	writeFileSync(file, Float64Array.from(matrix.flat()));
	const output = execFileSync(python, [
		source('scipy_peer.py'),
		file,
		matrix.length,
		matrix[0].length,
		RUNS,
		ENOUGH_SECONDS,
	]);
	rmSync(file);
	return JSON.parse(output);
}

let hasLemon;

/** `arcs` are [tail, head, lower, upper, cost], in whole numbers. */
export function runLemon({ supply, arcs }) {
	const binary = path.join(scratch, 'lemon');
	hasLemon ??=
		spawnSync('g++', ['-O3', '-DNDEBUG', '-o', binary, source('lemon.cpp'), '-llemon']).status ===
		0;
	if (!hasLemon) return NOT_INSTALLED;
	const input = [
		`${supply.length} ${arcs.length}`,
		supply.join(' '),
		...arcs.map((arc) => arc.join(' ')),
	].join('\n');
	return JSON.parse(execFileSync(binary, [RUNS], { input }));
}

/** The network in which every task is done once. `pairs` are [worker, task, cost]. */
export function quotaNetwork(workers, tasks, pairs, least, most) {
	const arcs = pairs.map(([worker, task, cost]) => [worker, workers + task, 0, 1, cost]);
	const demands = Array(tasks).fill(-1);
	if (least === most) return { supply: [...Array(workers).fill(most), ...demands], arcs };
	for (let worker = 0; worker < workers; worker++)
		arcs.push([workers + tasks, worker, least, most, 0]);
	return { supply: [...Array(workers).fill(0), ...demands, tasks], arcs };
}
