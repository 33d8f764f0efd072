import { entryOf } from '../../../model/maps';
import { InputError, quoted } from '../../../model/messages';
import { LABELS, type Settings } from '../../../model/settings';
import { forbids, isNumeric } from '../../cells/numbers';
import { answerKey, readMark, type Mark } from '../../words/marks';

/** The answers that a table's cells may hold: the user's own, and the marks that are built in. */
export class TableAnswers {
	private readonly own = new Map<string, number>();
	/** A grid repeats a few words many times. */
	private readonly marks = new Map<unknown, Mark | null>();

	constructor({ answers }: Settings) {
		for (const { text, allowed, cost } of answers) {
			const [key, value] = [answerKey(text), allowed ? cost : NaN];
			if (!Object.is(this.own.get(key) ?? value, value)) {
				throw new InputError(
					'conflictingWords',
					`"${LABELS.answers}" gives ${quoted(text)} two meanings`,
					'Remove one of the two.',
				);
			}
			this.own.set(key, value);
		}
	}

	/** The cost of one of the user's own answers, or NaN where it forbids the pair. */
	ownCost(cell: unknown): number | undefined {
		return this.own.size === 0 ? undefined : this.own.get(answerKey(cell ?? ''));
	}

	markOf(cell: unknown): Mark | undefined {
		return entryOf(this.marks, cell, () => readMark(cell) ?? null) ?? undefined;
	}

	/** Anything that a grid of answers may hold, other than a blank. */
	isAnswer(cell: unknown): boolean {
		return this.ownCost(cell) !== undefined || (this.markOf(cell) ?? 'blank') !== 'blank';
	}

	/** An answer that means nothing in a table of numbers, unlike 1 and x. */
	isWord(cell: unknown): boolean {
		return !isNumeric(cell) && this.isAnswer(cell) && (!forbids(cell) || this.isOwn(cell));
	}

	isOwn(cell: unknown): boolean {
		return this.ownCost(cell) !== undefined;
	}
}
