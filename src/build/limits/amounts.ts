// The numbers of a row: amounts, sizes and what workers already have.
import { counted, InputError, quoted } from '../../model/messages';
import { scaleFor } from '../../model/scale';
import { LABELS } from '../../model/settings';
import { unwrap } from '../../read/apps/wrappers';
import { hoursWithUnits } from '../../read/cells/durations';
import type { Column } from '../../read/table/column';
import { Fault } from '../../read/text/fault';
import { keyOf, saysNothing } from '../../read/text/text';
import type { RowReader } from './row';

const UNLIMITED = /^(?:inf|infinity|∞|unlimited|no limit)$/;
const LARGEST = 1e12;

export interface QuantityRules {
	/** The parameter that needs the numbers, in the words of a message. */
	setting: string;
	whole?: boolean;
	/** What is counted, in the singular, unless it is a field's sum. A cell may name it: "3 days". */
	noun?: string;
	mayBeUnlimited?: boolean;
	/** "None" could be 0 or no limit, so only some fields take it for a blank. */
	noneIsBlank?: boolean;
	/** For a cell that must not stop the node: true if it may count as blank. */
	forgives?(index: number): boolean;
}

/** Numbers or durations of 0 or more. NaN where a cell is blank. */
export async function readQuantities(column: Column, range: QuantityRules): Promise<number[]> {
	const format = await column.numberFormat();
	const outOfRange = new Fault(
		`is not a ${range.whole ? 'whole ' : ''}number from 0 to 1,000,000,000,000, as ${range.setting} needs`,
		'Correct it, or leave the cell blank.',
	);
	const notAShare = new Fault(
		`is a percentage, but ${range.setting} needs a number of ${range.noun}s`,
		`Write the number itself. For a part-timer's share of the work, use the option "${LABELS.shareField}".`,
	);
	const read = (cell: unknown): number | Fault => {
		if (saysNothing(cell) && (range.noneIsBlank || keyOf(cell) !== 'none')) return NaN;
		if (range.mayBeUnlimited && UNLIMITED.test(keyOf(cell))) return Infinity;
		if (range.noun && /%$/.test(keyOf(cell))) return notAShare;
		const value = range.whole
			? format.read(withoutNoun(cell, range.noun))
			: (hoursWithUnits(cell) ?? format.read(cell));
		if (value instanceof Fault) return value;
		const isWhole = !range.whole || Number.isInteger(value);
		return value >= 0 && value <= LARGEST && isWhole ? value : outOfRange;
	};
	if (!range.whole) await warnOfUnits(column, range);
	return await column.map((cell, index) => {
		const value = read(unwrap(cell));
		return value instanceof Fault && range.forgives?.(index) ? NaN : value;
	});
}

function withoutNoun(cell: unknown, noun = ''): unknown {
	const [, digits, word] = /^(\d+) ?([a-z]+?)s?$/.exec(keyOf(cell)) ?? [];
	return word === noun ? digits : cell;
}

/** Lengths of time become hours, which "5 days" in a contract or "800 m" on a route do not mean. */
async function warnOfUnits(column: Column, { setting, noun }: QuantityRules): Promise<void> {
	let [inDays, inOtherUnits]: unknown[] = [];
	let showsHours = noun === 'hour';
	await column.context.pacer.each(column.cells, (cell) => {
		if (typeof cell !== 'string' || !hoursWithUnits(cell)) return;
		const unit = hoursWithUnits(cell.replace(/^\s*[\d.,]+(?=\s*\p{L}+\.?\s*$)/u, '1'));
		if (unit === 24) inDays ??= cell;
		else if (unit === 1 || /[h:]/i.test(cell)) showsHours = true;
		else inOtherUnits ??= cell;
	});
	const doubtful = inDays ?? (showsHours ? undefined : inOtherUnits);
	if (doubtful === undefined) return;
	const hours = Number(hoursWithUnits(doubtful)!.toFixed(2));
	column.context.warnings.add(
		'unitAssumed',
		`${column.title} has ${quoted(doubtful)}, which ${setting} reads as ${counted(hours, 'hour')}. If that is not meant, write the number without its unit.`,
	);
}

export interface Amounts {
	/** Per member; NaN for one who has none of their own. */
	own: number[];
	/** The row's own number, or else what stands for no limit. */
	general: number;
	column?: Column;
}

export async function readLimitAmounts(
	reader: RowReader,
	column: Column | undefined,
	range: Pick<QuantityRules, 'whole' | 'noun' | 'forgives'>,
): Promise<Amounts> {
	const { type, amount } = reader.row;
	if (range.whole && !Number.isInteger(amount ?? 0))
		throw new InputError(
			'invalidSetting',
			`${reader.setting('amount')} cannot be ${amount}`,
			'Give a whole number.',
		);
	const general = amount ?? (type === 'atMost' ? Infinity : 0);
	const setting = reader.setting('amountField');
	const mayBeUnlimited = type === 'atMost';
	const own = column && (await readQuantities(column, { ...range, setting, mayBeUnlimited }));
	return { own: own ?? [], general, column };
}

export interface Scaling {
	factor: number;
	/** A size or an amount as a whole number. A blank counts 0. */
	apply(value: number): number;
}

/** `sizes` has a list for each thing that may join a counter, of which the counter gets one at most. */
export async function scalingOf(
	reader: RowReader,
	sizes: Array<Iterable<number>>,
	{ own, general }: Amounts,
	timesEach = 1,
): Promise<Scaling> {
	const { pacer, warnings } = reader.context;
	const values = new Set<number>();
	let largestSum = 0;
	await pacer.each(sizes, (list) => {
		let largest = 0;
		for (const size of list) {
			if (Number.isNaN(size)) continue;
			values.add(size);
			largest = Math.max(largest, size);
		}
		largestSum += largest * timesEach;
	});
	for (const amount of [general, ...own]) if (Number.isFinite(amount)) values.add(amount);
	const scale = await pacer.step(() => scaleFor(values, largestSum));
	if (!scale) {
		throw new InputError(
			'numbersTooLarge',
			`The numbers of ${reader.title} are too large to add up exactly`,
			'Give them in a larger unit, such as thousands.',
		);
	}
	const { factor, isExact } = scale;
	if (!isExact) {
		warnings.add(
			'numbersRounded',
			`The numbers of ${reader.title} were rounded to ${Math.log10(factor)} decimal places, so that they add up exactly.`,
		);
	}
	return { factor, apply: (value) => Math.round(value * factor) || 0 };
}
