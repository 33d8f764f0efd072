// Finds where a grid has its people: down one column, along one row, or in its cells.
import { InputError, quoted, quotedList } from '../../../model/messages';
import { SHEET_LABELS } from '../../../model/settings';
import { didYouMean } from '../../words/nearest';
import type { Directory } from '../../names/directory';
import type { Cells } from '../../table/grid';
import { isNameHeading } from '../../table/headings';
import { keyOf } from '../../text/text';

export type PeopleLayout =
	| { people: 'down'; column: number; emailColumn?: number }
	| { people: 'along'; line: number }
	| { people: 'inCells' };

export interface LayoutClues {
	title: string;
	/** The sheet's own setting, which may be blank. */
	workerField: string;
	/** Headings that say who, the likeliest first. */
	usualHeadings: string[];
	people: Directory;
	readsAsHeading(cell: unknown): boolean;
	/** Such as a month or a week, which may stand in the corner above the names. */
	isTitle(cell: unknown): boolean;
}

/** A header lies within so many lines from the top. */
const HEADER_REACH = 12;

/** `mentions` has, for each column, the lines in which it names a worker. */
export function findLayout(cells: Cells, mentions: number[][], clues: LayoutClues): PeopleLayout {
	const top = cells.slice(0, HEADER_REACH);
	const columns = [...mentions.keys()];
	const headed = (test: (cell: unknown) => boolean): number[] =>
		columns.filter((column) =>
			top.some((line) => line[column] !== undefined && test(line[column])),
		);
	const named = (heading: string): number[] => headed((cell) => keyOf(cell) === keyOf(heading));
	const holding = columns.filter((column) => mentions[column].length > 0);
	const agree = (a: number, b: number): boolean =>
		mentions[b].every((line) => mayBeOnePerson([cells[line][a], cells[line][b]], clues.people));
	const down = (column: number): PeopleLayout => ({
		people: 'down',
		column,
		emailColumn: holding.find(
			(other) =>
				other !== column &&
				keyOf(cells[mentions[other][0]][other]).includes('@') &&
				agree(column, other),
		),
	});

	if (clues.workerField !== '') {
		const [column] = named(clues.workerField);
		if (column === undefined) throw noSuchHeading(top, clues);
		return { people: 'down', column };
	}
	const usual = [...clues.usualHeadings.flatMap(named), ...headed(isNameHeading)];
	const firstLine = holding.reduce((least, each) => Math.min(least, mentions[each][0]), Infinity);
	const likeliest = usual.find((column) => holding.includes(column));
	if (likeliest !== undefined) return down(likeliest);
	if (holding.length === 0) {
		if (usual.length > 0) return down(usual[0]);
		throw cannotTell(clues, 'no column or row of it holds the name or email of a worker');
	}

	const above = cells.slice(0, firstLine);
	const isHeaded = (column: number): boolean =>
		above.some((line) => line[column] !== undefined && clues.readsAsHeading(line[column]));
	const isTitled = (column: number): boolean => above.some((line) => clues.isTitle(line[column]));
	const hasDays = columns.some((column) => isHeaded(column) && !isTitled(column));
	if (holding.length === 1 && isTitled(holding[0]) && hasDays) return down(holding[0]);
	const hasSide = columns.some(
		(column) => !holding.includes(column) && mostlyHeadings(cells, firstLine, column, clues),
	);
	const isOneLine = holding.every((column) => mentions[column].join() === `${firstLine}`);
	const headedCount = holding.filter(isHeaded).length;
	if (
		headedCount > 0 &&
		(headedCount > 1 || hasSide) &&
		!(isOneLine && marksBelow(cells, holding, firstLine))
	)
		return { people: 'inCells' };
	if (isOneLine && hasSide && (holding.length > 1 || !columns.some(isHeaded)))
		return { people: 'along', line: firstLine };
	if (headedCount === holding.length && columns.filter(isHeaded).length > 1 && holding[0] > 0)
		return { people: 'inCells' };

	const [most, ...others] = holding.sort((a, b) => mentions[b].length - mentions[a].length);
	const rival = others.find((other) => !agree(most, other));
	if (rival === undefined) return down(most);
	const headings = [most, rival].map((column) => above.at(-1)?.[column] ?? `column ${column + 1}`);
	throw cannotTell(clues, `both ${quotedList(headings)} hold workers`);
}

function mostlyHeadings(cells: Cells, from: number, column: number, clues: LayoutClues): boolean {
	const sample = cells.slice(from, from + 50).map((line) => line[column]);
	const filled = sample.filter((cell) => cell !== undefined);
	return 2 * filled.filter((cell) => clues.readsAsHeading(cell)).length > filled.length;
}

function marksBelow(cells: Cells, columns: number[], line: number): boolean {
	return cells.slice(line + 1).some((below) => columns.some((each) => below[each] !== undefined));
}

export function cannotTell({ title }: Pick<LayoutClues, 'title'>, why: string): InputError {
	return new InputError(
		'noWorkerColumn',
		`${title} does not show who it is about: ${why}`,
		`Name the column that says who in the sheet's "${SHEET_LABELS.workerField}". If the file has several header rows, turn off "Header Row" in the Extract From File node.`,
	);
}

function noSuchHeading(top: Cells, { title, workerField }: LayoutClues): InputError {
	const names = top[0].flatMap((cell) => (cell === undefined ? [] : String(cell)));
	return new InputError(
		'missingField',
		`${title} has no column headed ${quoted(workerField)} (named in its "${SHEET_LABELS.workerField}")`,
		`${didYouMean(workerField, names)}Its first row has ${quotedList(names, 30)}. Use one of its headings, or leave the setting blank.`,
	);
}

function mayBeOnePerson(cells: unknown[], people: Directory): boolean {
	const [own, other] = cells.map((cell) => people.membersIn(cell));
	return own.length === 0 || other.length === 0 || own.some((worker) => other.includes(worker));
}
