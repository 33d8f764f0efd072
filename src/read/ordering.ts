// Values that are put in order: numbers, dates or times of day.
import { quoted } from '../model/messages';
import { readMoments } from './calendar';
import type { Column } from './column';
import type { Moment } from './dates';
import { singleValue, valuesOf } from './matching';
import { Fault } from './text';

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

export function isMissing({ day, amount }: Ordered): boolean {
	return Number.isNaN(day) && Number.isNaN(amount);
}

/** Compares by the parts that both have, so a date equals any time on that date. */
export function compare(a: Ordered, b: Ordered): number {
	return a.day - b.day || a.amount - b.amount || 0;
}

export async function readOrdered(columns: [Column, Column]): Promise<Ordered[][]> {
	const sides = [await valuesOf(columns[0], singleValue), await valuesOf(columns[1], singleValue)];
	const moments = await readMoments(sides, { ordered: true });
	const results: Ordered[][] = [];
	for (const [side, column] of columns.entries()) {
		const format = await column.numberFormat();
		results.push(
			await column.map((_, index) => {
				const [value] = sides[side].lists[index];
				const [moment] = moments[side][index];
				if (value === undefined) return { day: NaN, amount: NaN };
				if (moment) return orderedMoment(moment);
				const amount = format.read(value);
				if (amount instanceof Fault)
					return amount.problem === 'is not a number' ? NOT_ORDERED : amount;
				return { day: NaN, amount };
			}),
		);
	}
	await rejectMixed(columns, results, moments);
	return results;
}

function orderedMoment({ day, time }: Moment): Ordered | Fault {
	if (day === undefined)
		return time === undefined ? NOT_ORDERED : { day: NaN, amount: time / 3600 };
	// Midnight is how most sources write a date without a time.
	return { day, amount: time ? time / 3600 : NaN };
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
		// Beside times of day, a date at midnight is a time like any other.
		if (sides[side].every((value) => isMissing(value) || !Number.isNaN(value.day))) continue;
		for (const other of others) if (!isMissing(other)) other.amount ||= 0;
	}
}
