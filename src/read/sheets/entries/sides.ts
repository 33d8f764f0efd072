// The columns beside a grid that say something about each row, such as its week or its shift.
import { entryOf } from '../../../model/maps';
import type { Cells } from '../../table/grid';
import { headerText, withMergedRows } from '../../table/header';
import { answerKey } from '../../words/answers';
import { HeadingWords } from '../../words/headings';
import { namesDate, type Heading } from './heading';
import type { PeopleLayout } from './layout';
import type { Piece } from './parsers';
import type { SheetReader } from './reader';

export interface SideColumn {
	column: number;
	/** One for each row of the body, as a header would have it. */
	values: unknown[];
}

interface Body {
	cells: Cells;
	body: number[];
	names: unknown[];
	headings: Heading[];
	layout: PeopleLayout;
}

/** Most columns beside the names are facts about a person, such as a role, and narrow nothing. */
export async function sideColumnsOf(
	candidates: number[],
	{ cells, body, names, headings, layout }: Body,
	{ phrasebook, context }: SheetReader,
): Promise<SideColumn[]> {
	const sides: SideColumn[] = [];
	const hasDates = headings.some(({ pieces }) => pieces.some(namesDate));
	for (const column of candidates) {
		const label = answerKey(headings[column].text);
		const values = await context.pacer.map(body, (line) => {
			const cell = cells[line][column];
			// Under "Week", a 2 is the second week, and a date the week's first day.
			const isBare =
				cell !== undefined && /\bw(?:eek|\/?[cb])\b/.test(label) && /^\d/.test(headerText(cell));
			return isBare ? `week ${headerText(cell)}` : cell;
		});
		const filled = values.filter((value) => value !== undefined);
		const phrases = await context.pacer.map(filled, (value) => phrasebook.heading(value) ?? []);
		const mostly = (test: (piece: Piece) => boolean): boolean =>
			2 * phrases.filter((phrase) => phrase.length > 0 && phrase.every(test)).length >
			filled.length;
		const isDateLabel = new HeadingWords(label).is('date');
		// A number is a count and a moment a timestamp, unless they head the row.
		const heads = layout.people === 'inCells' && (column === 0 || isDateLabel);
		const isMeant = (piece: Piece): boolean =>
			piece.kind === 'number'
				? heads || isDateLabel
				: heads || !(piece.kind === 'span' && isStamp(piece, layout));
		if (!mostly(isMeant)) continue;
		const counts =
			layout.people === 'inCells' ||
			mostly(({ kind }) => kind === 'week' || kind === 'weekOf') ||
			(!hasDates && isDateLabel) ||
			(tellsRowsApart(names, values) && !(hasDates && mostly(isPlainDate)));
		if (counts) sides.push({ column, values });
	}
	if (sides.length === 1 && layout.people === 'inCells')
		sides[0].values = withMergedRows(sides[0].values);
	return sides;
}

function isStamp(
	{ span: { from, to } }: Extract<Piece, { kind: 'span' }>,
	layout: PeopleLayout,
): boolean {
	const isDated = from.day !== undefined || from.readings !== undefined;
	const isMoment = !to && isDated && from.time !== undefined && !from.mayBeDate;
	return isMoment && layout.people !== 'inCells';
}

function isPlainDate(piece: Piece): boolean {
	return piece.kind === 'span' && namesDate(piece);
}

/** Whether someone has several rows, which differ in this column. */
function tellsRowsApart(names: unknown[], values: unknown[]): boolean {
	const first = new Map<unknown, unknown>();
	let name: unknown;
	return values.some((value, index) => {
		name = names[index] ?? name;
		return value !== undefined && entryOf(first, name, () => value) !== value;
	});
}
