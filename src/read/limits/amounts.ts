// The numbers of a row: amounts, sizes and what workers already have.
import { counted, InputError, quoted } from '../../model/messages';
import { LABELS } from '../../model/settings';
import { unwrap } from '../apps/wrappers';
import { hoursWithUnits } from '../cells/durations';
import type { Column } from '../table/column';
import { Fault } from '../text/fault';
import { keyOf, saysNothing } from '../text/text';
import type { LimitFields } from './fields';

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
}

/** What is read for a row of either kind. */
export interface LimitValues<Row> {
	row: Row;
	/** Such as "worker limit 2". */
	title: string;
	/** Whether the row counts each task, or for a task limit each worker. */
	selected: boolean[];
	amounts: Amounts;
}

export async function readLimitAmounts(
	fields: LimitFields,
	column: Column | undefined,
	range: Pick<QuantityRules, 'whole' | 'noun' | 'forgives'>,
): Promise<Amounts> {
	const { type, amount } = fields.row;
	if (range.whole && !Number.isInteger(amount ?? 0))
		throw new InputError(
			'invalidSetting',
			`${fields.setting('amount')} cannot be ${amount}`,
			'Give a whole number.',
		);
	const general = amount ?? (type === 'atMost' ? Infinity : 0);
	const setting = fields.setting('amountField');
	const mayBeUnlimited = type === 'atMost';
	const own = column && (await readQuantities(column, { ...range, setting, mayBeUnlimited }));
	return { own: own ?? [], general };
}
