// What a header says about one column, and what reading a header needs.
import { keyOf } from '../../text/text';
import type { PlanCalendar } from '../../time/planCalendar';
import { hasDate } from '../../time/span';
import type { Phrase, Piece } from './parsers';
import type { Phrasebook } from './phrasebook';

export interface Heading {
	/** Its cells from the top down, for messages. */
	text: string;
	/** Empty for a column that is no day, time or task. */
	pieces: Phrase;
	/** A part that cannot be read, although it tells this column from others. */
	doubt?: string;
	/** A part that cannot be read, and without which the column is still clear. */
	unread?: string;
	/** The user's filter leaves it out. */
	isLeftOut?: boolean;
}

export interface HeaderLines {
	/** From the top down, with `undefined` for a blank. */
	lines: unknown[][];
	/** The month or week of a title. */
	title?: Phrase;
	/** Whether neighbours here were neighbours in the sheet. */
	isOrdered: boolean;
	/** Only columns that have this text count, and it is not read. */
	filter?: string;
	/** Own words such as 2 or ① are codes in the cells below, so they do not rewrite a heading. */
	hasNumberCodes?: boolean;
}

export interface HeadingTools {
	phrasebook: Phrasebook;
	plan: PlanCalendar;
	/** Whether a form's different questions must be told apart. */
	readsQuestions: boolean;
}

export function namesDate(piece: Piece): boolean {
	if (piece.kind !== 'span') return piece.kind !== 'task' && piece.kind !== 'answer';
	return hasDate(piece.span.from);
}

export function replacePiece(heading: Heading, old: Piece, piece: Piece): void {
	heading.pieces = heading.pieces.map((each) => (each === old ? piece : each));
}

/** Equal for two headings that were read from the same words. */
export const identityOf = (pieces: Phrase): string =>
	pieces.map(({ text }) => keyOf(text)).join('\n');
