import { quoted } from '../../model/messages';
import { LABELS, type DecimalSeparator, type Settings } from '../../model/settings';
import { hoursOfInterval, isInterval } from '../apps/intervals';
import { Fault } from '../text/fault';
import { saysNothing, tidy } from '../text/text';
import { dialectOf } from '../words/dialect';
import type { OwnWords } from '../words/ownWords';

type DecimalMark = '.' | ',';

const CURRENCY = String.raw`(?:[a-z]{0,2}\p{Sc}|usd|eur|gbp|chf|cny|rmb|jpy|cad|aud|inr|sek|nok|dkk|pln|kr\.?|zł|kč|元|円)`;
const DECORATED = new RegExp(
	String.raw`^([-+])? ?(${CURRENCY})? ?([-+])?([\d.,](?:[\d.,' ]*[\d.,])?)(e[-+]?\d+)? ?(%|${CURRENCY})?(-)?$`,
	'u',
);
const WHOLE = /^-?\d{1,15}$/;
const SHORT_DECIMAL = /^-?\d{1,15}[.,](?:\d\d?|\d{4,20})$/;
const DURATION = /^(-)?(\d+):([0-5]\d)(?::([0-5]\d))?$/;
/** Thousands in threes, or in India's twos ending with three. */
const WELL_FORMED = {
	'.': /^(\d*|[1-9]\d{0,2}(?:[, ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
	',': /^(\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,(\d*))?$/,
};
const RULED_OUT = /^(?:x|×|✗|✘|❌|na|n\.a\.|[-+−]?(?:inf|infinity|∞))$/i;
const LONGEST_NUMBER = 400;

export const NOT_A_NUMBER = new Fault(
	'is not a number',
	'Write a number there, or leave the cell blank.',
);
const SET_SEPARATOR = `Set the option "${LABELS.decimalSeparator}" to the mark that your data uses`;

interface Spelling {
	/** The value under each decimal mark, or NaN where the text is malformed under it. */
	'.': number;
	',': number;
	/** A currency, '%', ':' for a duration, or ''. */
	unit: string;
}

function spellingOf(cell: string): Spelling | undefined {
	// The usual case, at a tenth of the cost of the full grammar.
	if (SHORT_DECIMAL.test(cell)) {
		return cell.includes('.')
			? { '.': Number(cell), ',': NaN, unit: '' }
			: { '.': NaN, ',': Number(cell.replace(',', '.')), unit: '' };
	}
	// Normalising would turn 10² into 102.
	if (cell.length > LONGEST_NUMBER || /\p{No}/u.test(cell)) return undefined;
	const text = tidy(cell)
		.toLowerCase()
		.replace(/[−–]/g, '-')
		.replaceAll('’', "'")
		.replace(/^'/, '')
		// "90,-" is a price without cents.
		.replace(/(\d[.,])--?(?!\d)/, (_, whole: string) => `${whole}0`);
	const duration = DURATION.exec(text);
	if (duration) {
		const [, minus, hours, minutes, seconds = 0] = duration;
		const value = ((minus ? -1 : 1) * (+hours * 3600 + +minutes * 60 + +seconds)) / 3600;
		return { '.': value, ',': value, unit: ':' };
	}
	const parts = DECORATED.exec(text.replace(/^(\p{Sc}? ?)\( ?(.*?) ?\)$/u, '-$1$2'));
	if (!parts) return undefined;
	const [, outerSign, prefix, innerSign, digits, exponent = 'e0', suffix, trailingSign] = parts;
	const signs = [outerSign, innerSign, trailingSign].join('');
	if (signs.length > 1 || (prefix && suffix)) return undefined;
	// Percent moves the exponent, because dividing by 100 would leave float dust.
	const power = Number(exponent.slice(1)) - (suffix === '%' ? 2 : 0);
	const valueWith = (mark: DecimalMark): number => {
		const [, whole, fraction = ''] = WELL_FORMED[mark].exec(digits) ?? [];
		return whole === undefined
			? NaN
			: Number(`${signs}${whole.replace(/\D/g, '')}.${fraction}e${power}`);
	};
	const spelling = { '.': valueWith('.'), ',': valueWith(','), unit: prefix ?? suffix ?? '' };
	return Number.isFinite(spelling['.']) || Number.isFinite(spelling[',']) ? spelling : undefined;
}

export function isNumeric(cell: unknown): boolean {
	return typeof cell === 'number' || (typeof cell === 'string' && spellingOf(cell) !== undefined);
}

/** Whether a cost cell says that the pair is not allowed. */
export function forbids(cell: unknown): boolean {
	if (typeof cell === 'number') return Math.abs(cell) === Infinity;
	return saysNothing(cell) || (typeof cell === 'string' && RULED_OUT.test(tidy(cell)));
}

/** Reads the numbers of one field or table, after it has observed them all. */
export class NumberFormat {
	/** For each mark, a value that can only be read with that decimal mark. */
	private readonly proof: Partial<Record<DecimalMark, string>> = {};
	private readonly units = new Map<string, unknown>();

	constructor(
		private readonly separator: DecimalSeparator,
		private readonly ownWords?: OwnWords,
	) {}

	static of(settings: Settings): NumberFormat {
		return new NumberFormat(settings.decimalSeparator, dialectOf(settings).ownWords);
	}

	observe(cell: unknown): void {
		if (typeof cell === 'number' || (typeof cell === 'string' && WHOLE.test(cell))) {
			if (!this.units.has('') && Number(cell) !== 0) this.units.set('', cell);
			return;
		}
		const spelling = typeof cell === 'string' ? spellingOf(cell) : undefined;
		if (!spelling) return;
		if (!this.units.has(spelling.unit)) this.units.set(spelling.unit, cell);
		if (Number.isNaN(spelling[','])) this.proof['.'] ??= cell as string;
		if (Number.isNaN(spelling['.'])) this.proof[','] ??= cell as string;
	}

	read(cell: unknown): number | Fault {
		if (typeof cell === 'number') return Number.isFinite(cell) ? cell : NOT_A_NUMBER;
		if (typeof cell === 'bigint') return this.read(String(cell));
		if (typeof cell !== 'string') return isInterval(cell) ? hoursOfInterval(cell)! : NOT_A_NUMBER;
		if (WHOLE.test(cell)) return Number(cell) + 0;
		const spelling = spellingOf(cell) ?? spellingOf(this.ownWords?.meaningOf(cell) ?? '');
		if (!spelling) return NOT_A_NUMBER;
		if (this.separator !== 'auto') {
			const value = spelling[this.separator === 'point' ? '.' : ','];
			if (Number.isFinite(value)) return value + 0;
			return new Fault(
				`is not a number with a decimal ${this.separator}`,
				`${SET_SEPARATOR}, or correct the cell.`,
			);
		}
		if (Number.isNaN(spelling['.'])) return spelling[','] + 0;
		if (Number.isNaN(spelling[',']) || spelling['.'] === spelling[',']) return spelling['.'] + 0;
		const marks = Object.keys(this.proof) as DecimalMark[];
		if (marks.length === 1) return spelling[marks[0]];
		return new Fault(`could mean ${spelling['.']} or ${spelling[',']}`, `${SET_SEPARATOR}.`);
	}

	/** What looks mixed up among the values, to follow the name of their field or table. */
	doubts(): string[] {
		const doubts: string[] = [];
		if (this.proof['.'] && this.proof[',']) {
			doubts.push(
				`has both decimal marks, as in ${quoted(this.proof['.'])} and ${quoted(this.proof[','])}. Each was read as written.`,
			);
		}
		// A bare number beside a currency is usual. Beside a percent or a duration, its unit is unclear.
		const isScaled = this.units.has('%') || this.units.has(':');
		const examples = [...this.units]
			.filter(([unit]) => unit !== '' || isScaled)
			.map(([, cell]) => cell);
		if (examples.length > 1) {
			const [first, second] = examples.map((cell) => {
				const value = this.read(cell);
				return value instanceof Fault ? quoted(cell) : `${quoted(cell)} was read as ${value}`;
			});
			doubts.push(`mixes units: ${first} and ${second}.`);
		}
		return doubts;
	}
}
