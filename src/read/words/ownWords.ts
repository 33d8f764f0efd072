// The user's own codes and phrases, each with the text that is read in its place.
import { isRecord } from '../../model/members';
import { InputError, quoted } from '../../model/messages';
import { LABELS, type Settings } from '../../model/settings';
import { answerKey } from './answers';

/** Captured, so that a list can be put together again as it was. */
export const LIST_SEPARATOR = /([,;，；、|\r\n]+)/;

export class OwnWords {
	private readonly meanings = new Map<string, string>();

	constructor(words: Settings['words']) {
		for (const { text, means } of words) {
			if ((this.meanings.get(answerKey(text)) ?? means) !== means) {
				throw new InputError(
					'conflictingWords',
					`"${LABELS.words}" gives ${quoted(text)} two meanings`,
					'Remove one of the two.',
				);
			}
			this.meanings.set(answerKey(text), means);
		}
	}

	get isEmpty(): boolean {
		return this.meanings.size === 0;
	}

	meaningOf(value: unknown): string | undefined {
		if (this.meanings.size === 0 || value === undefined || isRecord(value)) return undefined;
		return this.meanings.get(answerKey(value));
	}

	/** A cell of an extra sheet, with its whole text, or else each entry of its list, replaced. */
	translate(cell: unknown, meaningOf = (value: unknown) => this.meaningOf(value)): unknown {
		if (this.meanings.size === 0) return cell;
		if (Array.isArray(cell))
			return cell.map((entry: unknown) =>
				Array.isArray(entry) ? entry : this.translate(entry, meaningOf),
			);
		const whole = meaningOf(cell);
		if (whole !== undefined || typeof cell !== 'string') return whole ?? cell;
		return cell
			.split(LIST_SEPARATOR)
			.map((part, index) => (index % 2 === 0 ? (meaningOf(part) ?? part) : part))
			.join('');
	}

	/**
	 * The same for a field of one kind of value, such as days. `fits` tests a value for that kind.
	 * If "Mo" is an own word for "Morning", a field of days still reads it as Monday: there the word
	 * makes sense and its meaning does not. A number is never replaced, since a code such as 2 would
	 * otherwise rewrite every hour, count and cost of 2.
	 */
	inField(cell: unknown, fits: (value: unknown) => boolean): unknown {
		return this.translate(cell, (value) => {
			const meaning = /^\s*[\d.,]+\s*$/.test(String(value)) ? undefined : this.meaningOf(value);
			return meaning !== undefined && (fits(meaning) || !fits(value)) ? meaning : undefined;
		});
	}
}
