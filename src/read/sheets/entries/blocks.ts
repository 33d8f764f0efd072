// Cuts a grid into its headers and the rows under each. A wall often has a block for each week or month.
import { isNameHeading, isTimeHeading } from '../../table/headings';
import { hasDay } from '../../time/span';
import { answerKey } from '../../words/answers';
import { means } from '../../words/lookup';
import { dateText } from './headings';
import type { Cells } from './layout';
import { pieceIn, type Phrase, type Piece } from './parsers';
import type { Phrasebook } from './phrasebook';

/** By the numbers of their lines. */
export interface Block {
	header: number[];
	body: number[];
	/** The month or week that stands above. */
	title: Phrase;
}

export interface BlockClues {
	book: Phrasebook;
	/** The column at the side, with the names or else the days. */
	side: number;
	hasPerson(line: number): boolean;
	readsAsHeading(cell: unknown): boolean;
	/** Whether a cell at the side is a heading that says who. */
	isCorner(cell: unknown): boolean;
}

export class Blocks {
	readonly all: Block[] = [{ header: [], body: [], title: [] }];

	constructor(
		private readonly cells: Cells,
		private readonly clues: BlockClues,
	) {}

	add(line: number): void {
		const current = this.all.at(-1)!;
		if (this.clues.hasPerson(line)) return void current.body.push(line);
		const { side, book } = this.clues;
		const label = this.cells[line][side];
		const filled = this.cells[line].filter((cell, column) => column !== side && cell !== undefined);
		const isFirst = this.all.length === 1 && current.body.length === 0;
		const title = this.titleIn(label, filled, isFirst);
		if (title.length > 0) {
			this.open(current.header).title = title;
		} else if (isFirst ? this.heads(line, label, filled) : this.headsAgain(label, filled)) {
			const block = this.open([]);
			// A block that a title opened has borrowed the header of the one before.
			if (block.header === this.all.at(-2)?.header) block.header = [];
			block.header.push(line);
			const corner = label === undefined ? [] : book.title(label);
			if (corner.length > 0) block.title = corner;
		} else if (current.header.length > 0) current.body.push(line);
	}

	private open(header: number[]): Block {
		const current = this.all.at(-1)!;
		if (current.body.length === 0) return current;
		const title = current.title.filter(({ kind }) => kind === 'month');
		this.all.push({ header, body: [], title });
		return this.all.at(-1)!;
	}

	private titleIn(label: unknown, filled: unknown[], isFirst: boolean): Phrase {
		const { header, title } = this.all.at(-1)!;
		const isLowerHeader = isFirst && header.length > 0 && label === undefined;
		if (filled.length > 1 || isLowerHeader || this.isLabel(label ?? 0, true)) return [];
		const text = [label, ...filled]
			.filter((cell) => cell !== undefined)
			.map(dateText)
			.join(' ');
		// Further down, a May on her own is more likely someone who has left.
		const mayBeName = header.length > 0 && !/\d/.test(text) && !pieceIn(title, 'month');
		return mayBeName && !isFirst ? [] : this.clues.book.title(text);
	}

	private isLabel(label: unknown, onlyWho = false): boolean {
		if (this.clues.isCorner(label) || isNameHeading(label)) return true;
		if (onlyWho) return false;
		const key = answerKey(label).replace(/:$/, '');
		return label === undefined || means(key, 'stamp') || isTimeHeading(key);
	}

	private heads(line: number, label: unknown, filled: unknown[]): boolean {
		const readable = filled.filter((cell) => this.clues.readsAsHeading(cell)).length;
		const { header } = this.all[0];
		if (this.isLabel(label ?? 0, true)) return filled.length > 0;
		if (this.isLabel(label)) return filled.length > 1 || readable > 0;
		if (readable === 0) return false;
		const upper = header.filter((each) => this.cells[each].some(this.clues.readsAsHeading)).at(-1);
		// "Updated: 3 May" above the sheet is no header.
		if (upper === undefined) return filled.length > 1 || this.clues.hasPerson(line + 1);
		// Otherwise it is the row of a stranger, unless it fills the gaps of merged cells.
		const fillsGaps = this.cells[line].some(
			(cell, column) =>
				column !== this.clues.side && cell !== undefined && this.cells[upper][column] === undefined,
		);
		const isUnnamed = this.cells[upper][this.clues.side] === undefined;
		return 2 * readable > filled.length && (fillsGaps || (isUnnamed && this.namesDays(filled)));
	}

	private headsAgain(label: unknown, filled: unknown[]): boolean {
		const { body, header } = this.all.at(-1)!;
		const firstLabels = this.all[0].header.map((line) => this.cells[line][this.clues.side]);
		const isLabel =
			this.isLabel(label) || firstLabels.includes(label) || this.clues.book.title(label).length > 0;
		const isOpen = body.length === 0 && header !== this.all.at(-2)?.header;
		return (
			isLabel && filled.length > 1 && (isOpen || this.namesDays(filled) || this.echoes(filled))
		);
	}

	private echoes(filled: unknown[]): boolean {
		return this.all[0].header.some((line) => {
			const known = new Set(this.cells[line]);
			return filled.every((cell) => known.has(cell));
		});
	}

	/** Days count on, which a row of totals does not. */
	private namesDays(filled: unknown[]): boolean {
		const phrases = filled.map((cell) => this.clues.book.heading(cell) ?? []);
		const isDay = (piece: Piece): boolean =>
			piece.kind === 'span' ? hasDay(piece.span.from) : piece.kind !== 'task';
		const numbers = phrases.flatMap(([piece, more]) =>
			piece?.kind === 'number' && !more ? piece.number : [],
		);
		const steps = numbers.filter((number, index) => number > numbers[index - 1]).length;
		const countsOn = numbers.length === 0 || (numbers.length > 3 && steps >= numbers.length - 2);
		return countsOn && 2 * phrases.filter((phrase) => phrase.some(isDay)).length > filled.length;
	}
}
