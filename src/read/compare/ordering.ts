// Values that are put in order: numbers, dates or times of day.
import { quoted } from '../../model/messages';
import { DAY_SECONDS } from '../../model/times';
import { unwrap } from '../apps/wrappers';
import { isNumeric, NOT_A_NUMBER } from '../cells/numbers';
import type { Column } from '../table/column';
import { Fault } from '../text/fault';
import { saysNothing } from '../text/text';
import { parseMoment, type Moment } from '../time/dates';
import { dialectOf } from '../words/dialect';
import { readMoments, singleValues } from './resolveDates';

/** Each part is NaN where the value lacks it; a blank lacks both. */
export interface Ordered {
	day: number;
	/** A plain number, or a time of day in hours. */
	amount: number;
}

const NOT_ORDERED = new Fault(
	'is not a number, date or time of day',
	'Write it like 3, 2026-01-31 or 9:00, or leave the cell blank.',
);

const NOT_A_DATE = new Fault(
	'is not a date, as others in this field are',
	'Write it like 2026-01-31, or leave the cell blank.',
);
const UNCLEAR_TIME = new Fault(
	'is compared with a time, but is not clearly one',
	'Write it with a colon, such as 9:30.',
);

export function isMissing({ day, amount }: Ordered): boolean {
	return Number.isNaN(day) && Number.isNaN(amount);
}

/** Compares by the parts that both have, so a date equals any time on that date. */
export function compare(a: Ordered, b: Ordered): number {
	return a.day - b.day || a.amount - b.amount || 0;
}

export async function readOrdered(columns: [Column, Column]): Promise<Ordered[][]> {
	const sides = [await singleValues(columns[0]), await singleValues(columns[1])];
	const moments = await readMoments(sides, { ordered: true });
	const hasClock = moments.some((side) => side.some(([moment]) => moment?.time !== undefined));
	const results: Ordered[][] = [];
	for (const [side, column] of columns.entries()) {
		const format = await column.numberFormat();
		const isTimed = moments[side].some(([moment]) => moment?.day !== undefined && moment.time);
		results.push(
			await column.map((_, index) => {
				const [value] = sides[side].lists[index];
				const [moment] = moments[side][index];
				if (value === undefined) return { day: NaN, amount: NaN };
				if (moment) return orderedMoment(moment, isTimed);
				const amount = format.read(value);
				if (amount instanceof Fault) return amount === NOT_A_NUMBER ? NOT_ORDERED : amount;
				// As hours, 1200 would be no time of day, and 9.30 would be 9:18.
				const looksLikeClock =
					(amount >= 100 && amount <= 2400) || /^\s*\d\d?\.[0-5]\d\s*$/.test(String(value));
				return hasClock && looksLikeClock ? UNCLEAR_TIME : { day: NaN, amount };
			}),
		);
	}
	await rejectMixed(columns, results, moments);
	return results;
}

function orderedMoment({ day, time }: Moment, isTimed: boolean): Ordered | Fault {
	if (day === undefined)
		return time === undefined ? NOT_ORDERED : { day: NaN, amount: time / 3600 };
	// In a field without other times, midnight is just how the source writes a plain date.
	return { day, amount: time !== undefined && isTimed ? time / 3600 : NaN };
}

/** A date has no order against a plain number, nor a bare date against a time of day. */
async function rejectMixed(
	columns: Column[],
	sides: Ordered[][],
	moments: Array<Array<Array<Moment | undefined>>>,
): Promise<void> {
	for (const [side, column] of columns.entries()) {
		const others = sides[1 - side];
		const dated = others.findIndex(({ day }) => !Number.isNaN(day));
		if (dated < 0) continue;
		const isTimed = others.some(({ day, amount }) => !Number.isNaN(day + amount));
		await column.context.pacer.each(sides[side], (value, index) => {
			if (isMissing(value) || !Number.isNaN(value.day)) return;
			if (isTimed && moments[side][index][0]) return;
			const problem = `cannot be compared with the date ${quoted(columns[1 - side].cells[dated])}`;
			column.fail(
				index,
				new Fault(problem, 'Use numbers on both sides, or dates on both, or times on both.'),
			);
		});
	}
}

/** Days since 1970, with NaN for a blank. `undefined` unless the field holds dates. */
export async function datesAsDays(column: Column): Promise<number[] | undefined> {
	const first = unwrap(column.cells.find((cell) => !saysNothing(cell)));
	const written = isNumeric(first)
		? undefined
		: parseMoment(first, dialectOf(column.context.settings));
	if (!written || (!(written instanceof Fault) && (written.day ?? written.readings) === undefined))
		return undefined;
	const values = await singleValues(column);
	const [moments] = await readMoments([values], { ordered: true });
	return await column.map((_, index) => {
		if (values.lists[index].length === 0) return NaN;
		const { day, time = 0 } = moments[index][0] ?? {};
		return day === undefined ? NOT_A_DATE : Number((day + time / DAY_SECONDS).toFixed(5));
	});
}
