// Cuts a grid into its headers and the rows under each. A wall often has a block for each week or month.
import type { Pacer } from '../../../model/pacer';
import { filledCells, type Cells } from '../../table/grid';
import { findHeader, headerText } from '../../table/header';
import { isNameHeading, isTimeHeading } from '../../table/headings';
import { hasDay } from '../../time/span';
import { answerKey } from '../../words/answers';
import { means } from '../../words/lookup';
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
	phrasebook: Phrasebook;
	/** The column at the side, with the names or else the days. */
	side: number;
	hasPerson(line: number): boolean;
	readsAsHeading(cell: unknown): boolean;
	/** Whether a cell at the side is a heading that says who. */
	isCorner(cell: unknown): boolean;
}

export async function findBlocks(cells: Cells, clues: BlockClues, pacer: Pacer): Promise<Block[]> {
	const finder = new BlockFinder(cells, clues);
	for (let line = 0; line < cells.length;) line = await pacer.step(() => finder.addBlock(line));
	return finder.blocks;
}

class BlockFinder {
	readonly blocks: Block[] = [];
	/** The block whose header is being looked for. */
	private next: Block = { header: [], body: [], title: [] };

	constructor(
		private readonly cells: Cells,
		private readonly clues: BlockClues,
	) {}

	/** Finds the next header from a line on. The lines before it are the body of the block before. */
	addBlock(start: number): number {
		const { cells, blocks } = this;
		const previous = blocks.at(-1);
		// A month holds until another is named, but a week is for its own block.
		this.next = {
			header: [],
			body: [],
			title: previous?.title.filter(({ kind }) => kind === 'month') ?? [],
		};
		const isHeader = (line: number): boolean => this.takes(line);
		// Between a first title and its header, other lines are passed over.
		const continuesAt = (line: number): boolean =>
			this.takes(line, true) ||
			(!previous && this.next.header.length === 0 && !this.clues.hasPerson(line));
		const firstPerson = previous ? -1 : cells.findIndex((_, line) => this.clues.hasPerson(line));
		const header = findHeader(
			{ isHeader, continuesAt },
			start,
			firstPerson < 0 ? cells.length : firstPerson,
		);
		// People above every header are a block without columns.
		if (!header && firstPerson >= 0) {
			blocks.push(this.next);
			return firstPerson;
		}
		for (let line = start; line < (header?.first ?? cells.length); line++)
			previous?.body.push(line);
		if (!header) return cells.length;
		// A block under a title alone has the columns of the one before.
		if (this.next.header.length === 0) this.next.header = previous?.header ?? [];
		blocks.push(this.next);
		return header.last + 1;
	}

	/** Whether a line is a title or a line of the next header, to which it is then added. */
	private takes(line: number, isWithinHeader = false): boolean {
		const { side, phrasebook, hasPerson } = this.clues;
		if (hasPerson(line)) return false;
		const [label, filled] = [this.cells[line][side], filledCells(this.cells[line], side)];
		const title = this.titleIn(label, filled);
		if (title.length > 0) {
			this.next.title = title;
			return true;
		}
		const isHeader =
			this.blocks.length === 0
				? this.isFirstHeader(line, label, filled)
				: this.isLaterHeader(label, filled, isWithinHeader && this.next.header.length > 0);
		if (!isHeader) return false;
		this.next.header.push(line);
		const corner = label === undefined ? [] : phrasebook.title(label);
		if (corner.length > 0) this.next.title = corner;
		return true;
	}

	private titleIn(label: unknown, filled: unknown[]): Phrase {
		const isFirst = this.blocks.length === 0;
		const isLowerHeader = isFirst && this.next.header.length > 0 && label === undefined;
		if (filled.length > 1 || isLowerHeader || this.isLabel(label ?? 0, true)) return [];
		const text = filledCells([label, ...filled])
			.map(headerText)
			.join(' ');
		// Further down, "May" alone is more likely a person who has left than the month.
		const mayBeName =
			!isFirst &&
			this.blocks.at(-1)!.header.length > 0 &&
			!/\d/.test(text) &&
			!pieceIn(this.next.title, 'month');
		return mayBeName ? [] : this.clues.phrasebook.title(text);
	}

	private isLabel(label: unknown, onlyWho = false): boolean {
		if (this.clues.isCorner(label) || isNameHeading(label)) return true;
		if (onlyWho) return false;
		const key = answerKey(label).replace(/:$/, '');
		return label === undefined || means(key, 'stamp') || isTimeHeading(key);
	}

	private isFirstHeader(line: number, label: unknown, filled: unknown[]): boolean {
		const readable = filled.filter((cell) => this.clues.readsAsHeading(cell)).length;
		const { header } = this.next;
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

	/** `isLower` says that the line above it has begun a header. */
	private isLaterHeader(label: unknown, filled: unknown[], isLower: boolean): boolean {
		const firstLabels = this.blocks[0].header.map((line) => this.cells[line][this.clues.side]);
		const isLabel =
			this.isLabel(label) ||
			firstLabels.includes(label) ||
			this.clues.phrasebook.title(label).length > 0;

		return (
			isLabel &&
			filled.length > 1 &&
			(isLower || this.namesDays(filled) || this.repeatsFirstHeader(filled))
		);
	}

	private repeatsFirstHeader(filled: unknown[]): boolean {
		return this.blocks[0].header.some((line) => {
			const known = new Set(this.cells[line]);
			return filled.every((cell) => known.has(cell));
		});
	}

	/** A row of day numbers rises from cell to cell. A row of totals does not. */
	private namesDays(filled: unknown[]): boolean {
		const phrases = filled.map((cell) => this.clues.phrasebook.heading(cell) ?? []);
		const isDay = (piece: Piece): boolean =>
			piece.kind === 'span' ? hasDay(piece.span.from) : piece.kind !== 'task';
		const numbers = phrases.flatMap(([piece, more]) =>
			piece?.kind === 'number' && !more ? piece.number : [],
		);
		const steps = numbers.filter((number, index) => number > numbers[index - 1]).length;
		const isRising = numbers.length === 0 || (numbers.length > 3 && steps >= numbers.length - 2);
		return isRising && 2 * phrases.filter((phrase) => phrase.some(isDay)).length > filled.length;
	}
}
