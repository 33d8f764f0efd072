// The user's own codes and phrases, each with the text that is read in its place.
import { isRecord } from '../../model/members';
import { InputError, quoted } from '../../model/messages';
import { LABELS, type Settings } from '../../model/settings';
import { answerKey } from './marks';

/** Captured, so that a list can be put together again as it was. */
export const LIST_SEPARATOR = /([,;，；、|\r\n]+)/;

export class OwnWords {
	private readonly meanings = new Map<string, string>();

	constructor({ words }: Settings) {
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

	meaningOf(value: unknown): string | undefined {
		if (this.meanings.size === 0 || value === undefined || isRecord(value)) return undefined;
		return this.meanings.get(answerKey(value));
	}

	/** A cell with its whole text, or else each entry of its list, replaced. */
	translate(cell: unknown): unknown {
		if (this.meanings.size === 0) return cell;
		if (Array.isArray(cell))
			return cell.map((entry: unknown) => (Array.isArray(entry) ? entry : this.translate(entry)));
		const whole = this.meaningOf(cell);
		if (whole !== undefined || typeof cell !== 'string') return whole ?? cell;
		return cell
			.split(LIST_SEPARATOR)
			.map((part, index) => (index % 2 === 0 ? (this.meaningOf(part) ?? part) : part))
			.join('');
	}
}
