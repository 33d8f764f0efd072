import { exactSum } from './model/decimals';
import { Pacer } from './model/pacer';
import { plainProblem, signOf, type PairRow } from './model/problem';
import { RowPacker } from './model/rows';
import { solveProblem } from './solve';

type Matrix = ReadonlyArray<ReadonlyArray<number | null>>;

export interface SolveOptions {
	/** A row per worker and a column per task. `null` forbids the pair. Leave it unchanged until the answer comes. */
	costs: Matrix;
	/** Default: `minimize`. */
	goal?: 'minimize' | 'maximize';
	/** Default: `balanced`. */
	mode?: 'balanced' | 'oneToOne' | 'quota';
	/** For `quota`. Default: 0. */
	minTasks?: number;
	/** For `quota`. Default: 2. */
	maxTasks?: number;
	/** For `quota`. Default: false. */
	shareEvenly?: boolean;
	/** Aborting it rejects the promise with the signal's reason. */
	signal?: AbortSignal;
}

export interface SolveResult {
	/** By index, in task order. */
	assignments: Array<{ worker: number; task: number; cost: number }>;
	totalCost: number;
}

/** Finds the best assignment of workers (rows) to tasks (columns). */
export async function solve(options: SolveOptions): Promise<SolveResult> {
	const { costs, goal = 'minimize', mode = 'balanced', signal } = options;
	const { minTasks = 0, maxTasks = 2, shareEvenly = false } = options;
	checkChoice('goal', goal, ['minimize', 'maximize']);
	checkChoice('mode', mode, ['balanced', 'oneToOne', 'quota']);
	if (mode === 'quota') checkQuota(minTasks, maxTasks);
	checkShape(costs);
	signal?.throwIfAborted();

	const pacer = new Pacer({ sleep: nextTurn, check: () => signal?.throwIfAborted() });
	const sign = signOf(goal);
	// One to one, the two sides can swap roles, and reading along the rows is several times faster.
	const swapped = mode === 'oneToOne';
	const taskCount = costs[0]?.length ?? 0;
	const packer = new RowPacker(swapped ? taskCount : costs.length);
	const rows: PairRow[] = [];
	await pacer.repeat(swapped ? costs.length : taskCount, (index) => {
		rows.push(
			swapped ? readRow(costs, index, sign, packer) : readColumn(costs, index, sign, packer),
		);
	});
	const problem = plainProblem(packer.everyone.length, rows, {
		mode,
		minTasks,
		maxTasks,
		shareEvenly,
	});

	const { plan } = await solveProblem(problem, pacer);
	const assignments = plan
		.map(({ worker, task, cost }) => ({
			worker: swapped ? task : worker,
			task: swapped ? worker : task,
			cost: sign * cost + 0,
		}))
		.sort((a, b) => a.task - b.task);
	return { assignments, totalCost: exactSum(assignments.map(({ cost }) => cost)) };
}

function readRow(costs: Matrix, worker: number, sign: number, packer: RowPacker): PairRow {
	const cells = costs[worker];
	const least = sign === 1 ? leastIfAllFinite(cells) : NaN;
	if (Number.isFinite(least)) return { workers: packer.everyone, costs: cells as number[], least };
	let count = 0;
	for (let task = 0; task < cells.length; task++) {
		const cell = cells[task];
		if (cell === null) continue;
		if (!Number.isFinite(cell)) throw notACost(cell, worker, task);
		packer.workers[count] = task;
		packer.costs[count++] = sign * cell;
	}
	return packer.pack(count);
}

function leastIfAllFinite(cells: Matrix[number]): number {
	let least = Infinity;
	for (let index = 0; index < cells.length; index++) {
		const cell = cells[index]!;
		if (!Number.isFinite(cell)) return NaN;
		if (cell < least) least = cell;
	}
	return least;
}

function readColumn(costs: Matrix, task: number, sign: number, packer: RowPacker): PairRow {
	let count = 0;
	for (let worker = 0; worker < costs.length; worker++) {
		const cell = costs[worker][task];
		if (cell === null) continue;
		if (!Number.isFinite(cell)) throw notACost(cell, worker, task);
		packer.workers[count] = worker;
		packer.costs[count++] = sign * cell;
	}
	return packer.pack(count);
}

function notACost(cell: unknown, worker: number, task: number): TypeError {
	return new TypeError(
		`costs[${worker}][${task}] is ${typeof cell === 'string' ? `"${cell}"` : String(cell)}. Give a finite number, or null to forbid the pair.`,
	);
}

function checkChoice(name: string, value: string, allowed: string[]): void {
	if (!allowed.includes(value))
		throw new TypeError(`${name} is "${value}". Use one of: ${allowed.join(', ')}.`);
}

function checkQuota(minTasks: number, maxTasks: number): void {
	const isWhole =
		Number.isInteger(minTasks) && (Number.isInteger(maxTasks) || maxTasks === Infinity);
	if (isWhole && minTasks >= 0 && minTasks <= maxTasks) return;
	throw new RangeError(
		`minTasks is ${minTasks} and maxTasks is ${maxTasks}. Use whole numbers with 0 ≤ minTasks ≤ maxTasks.`,
	);
}

function checkShape(costs: Matrix): void {
	if (!Array.isArray(costs)) throw new TypeError('costs must be an array with a row per worker.');
	const uneven = costs.findIndex((row) => !Array.isArray(row) || row.length !== costs[0].length);
	if (uneven >= 0) {
		throw new TypeError(
			`costs[${uneven}] must be an array with a cell per task. Use null to forbid a pair.`,
		);
	}
}

/** A message gives the event loop a turn without a timer, which community nodes may not set. */
async function nextTurn(): Promise<void> {
	const { port1, port2 } = new MessageChannel();
	await new Promise((resolve) => {
		port1.addEventListener('message', resolve, { once: true });
		port2.postMessage(null);
	});
	port1.close();
}
