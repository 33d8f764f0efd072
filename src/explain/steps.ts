// The Hungarian method as it is worked by hand, for showing. The plan itself comes from src/solve.
import { exactSum } from '../model/decimals';
import { NONE } from '../model/indexes';
import type { Goal } from '../model/problem';
import type { Square } from './square';

export type StepMatrix = Array<Array<number | null>>;
export type Cell = [row: number, column: number];

export interface WorkedStep {
	type:
		| 'matrix'
		| 'maximize'
		| 'rowReduction'
		| 'columnReduction'
		| 'chooseZeros'
		| 'coverZeros'
		| 'adjust'
		| 'solution';
	description: string;
	/** After this step. */
	matrix: StepMatrix;
	/** The first step names the rows and columns of all. */
	rows?: string[];
	columns?: string[];
	/** What was subtracted: per row, per column, or one amount. */
	subtracted?: number[];
	amount?: number;
	chosen?: Cell[];
	coveredRows?: number[];
	coveredColumns?: number[];
}

/** Differences this small beside their operands are rounding, as with distances. */
const ROUNDING = 1e-12;

const leastOf = (cells: Array<number | null>): number =>
	Math.min(...cells.map((cell) => cell ?? Infinity));

function mapCells(
	matrix: StepMatrix,
	change: (cell: number, row: number, column: number) => number,
): StepMatrix {
	return matrix.map((cells, row) =>
		cells.map((cell, column) => (cell === null ? null : change(cell, row, column))),
	);
}

/** `undefined` where the costs differ so much in size that working by hand loses the small ones. */
export function workSteps(
	{ rows, columns, matrix: given, columnOf }: Square,
	goal: Goal,
): WorkedStep[] | undefined {
	const indexes = [...rows.keys()];
	const sizes = given
		.flat()
		.flatMap((cell) => (cell ? [Math.abs(cell)] : []))
		.sort((a, b) => a - b);
	const usualSize = sizes[sizes.length >> 2] ?? 0;
	const minus = (a: number, b: number): number => {
		const isRounding =
			!Number.isInteger(a - b) && Math.abs(a - b) <= ROUNDING * Math.max(usualSize, Math.abs(a));
		return isRounding ? 0 : exactSum([a, -b]);
	};
	const steps: WorkedStep[] = [];
	const add = (step: WorkedStep): StepMatrix => steps[steps.push(step) - 1].matrix;

	let matrix = add({
		type: 'matrix',
		description:
			'The costs as a square table. A worker who may take several tasks has a row for each, and dummies at cost 0 fill the rest.',
		matrix: given,
		rows,
		columns,
	});
	if (goal === 'maximize') {
		const amount = -leastOf(mapCells(matrix, (cell) => -cell).flat());
		const description = `Subtract every score from the largest, ${amount}, so that lower is better.`;
		matrix = add({
			type: 'maximize',
			description,
			amount,
			matrix: mapCells(matrix, (cell) => minus(amount, cell)),
		});
	}
	const rowMinimums = matrix.map(leastOf);
	matrix = add({
		type: 'rowReduction',
		description: 'Subtract the least value of each row from that row.',
		subtracted: rowMinimums,
		matrix: mapCells(matrix, (cell, row) => minus(cell, rowMinimums[row])),
	});
	const columnMinimums = indexes.map((column) => leastOf(matrix.map((cells) => cells[column])));
	matrix = add({
		type: 'columnReduction',
		description: 'Subtract the least value of each column from that column.',
		subtracted: columnMinimums,
		matrix: mapCells(matrix, (cell, _, column) => minus(cell, columnMinimums[column])),
	});

	// Each adjustment reaches a new column or allows one more zero, so there are at most side² of them.
	for (let round = 0; round <= indexes.length ** 2; round++) {
		const { chosen, coveredRows, coveredColumns } = chooseAndCover(matrix);
		if (chosen.length === indexes.length) break;
		const lines = { coveredRows, coveredColumns };
		const description = `Choose as many zeros as possible, no two in a row or column: ${chosen.length} of the ${indexes.length} needed.`;
		add({ type: 'chooseZeros', description, matrix, chosen });
		add({
			type: 'coverZeros',
			description: `Cover all zeros with the fewest lines: ${chosen.length}.`,
			matrix,
			chosen,
			...lines,
		});
		const linesThrough = (row: number, column: number): number =>
			Number(coveredRows.includes(row)) + Number(coveredColumns.includes(column));
		const amount = leastOf(
			mapCells(matrix, (cell, row, column) =>
				linesThrough(row, column) === 0 ? cell : Infinity,
			).flat(),
		);
		matrix = add({
			type: 'adjust',
			description: `Subtract the least uncovered value, ${amount}, from the uncovered cells, and add it where lines cross.`,
			amount,
			matrix: mapCells(matrix, (cell, row, column) =>
				minus(cell, amount * (1 - linesThrough(row, column))),
			),
			...lines,
		});
	}

	// Every best plan lies on the zeros of the last table, the one that was output among them.
	const chosen = columnOf.map((column, row): Cell => [row, column]);
	if (chosen.some(([row, column]) => matrix[row][column] !== 0)) return undefined;
	if (!matrix.flat().every((cell) => cell === null || Number.isFinite(cell))) return undefined;
	add({
		type: 'chooseZeros',
		description: `Choose ${chosen.length} zeros, one in each row and each column.`,
		matrix,
		chosen,
	});
	add({
		type: 'solution',
		description: 'The chosen zeros are the plan: 1 where a worker takes a task.',
		matrix: indexes.map((row) => indexes.map((column) => Number(columnOf[row] === column))),
		chosen,
	});
	return steps;
}

/** Choosing zeros greedily can stall or loop, so each row looks for an augmenting path. */
function chooseAndCover(
	matrix: StepMatrix,
): Required<Pick<WorkedStep, 'chosen' | 'coveredRows' | 'coveredColumns'>> {
	const indexes = [...matrix.keys()];
	const rowOf = indexes.map(() => NONE);
	const extend = (row: number, marked: Set<number>): boolean =>
		indexes.some((column) => {
			if (matrix[row][column] !== 0 || marked.has(column)) return false;
			marked.add(column);
			if (rowOf[column] !== NONE && !extend(rowOf[column], marked)) return false;
			rowOf[column] = row;
			return true;
		});
	const withoutZero = indexes.filter((row) => !extend(row, new Set()));
	// König: the searches that fail mark the columns to cover. Rows that they miss are covered too.
	const marked = new Set<number>();
	for (const row of withoutZero) extend(row, marked);
	return {
		chosen: indexes.flatMap((row): Cell[] =>
			rowOf.includes(row) ? [[row, rowOf.indexOf(row)]] : [],
		),
		coveredRows: indexes.filter((row) => rowOf.includes(row) && !marked.has(rowOf.indexOf(row))),
		coveredColumns: indexes.filter((column) => marked.has(column)),
	};
}
