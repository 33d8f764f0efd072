// Values that are put in order: numbers, dates or times of day.
import { quoted } from '../../model/messages';
import { DAY_SECONDS } from '../../model/times';
import { unwrap } from '../apps/wrappers';
import { isNumeric, NOT_A_NUMBER } from '../cells/numbers';
import type { Column } from '../table/column';
import { Fault } from '../text/fault';
import { saysNothing } from '../text/text';
import { NO_SUCH_DAY } from '../time/dates';
import { parseSpan, spanIn } from '../time/grammar';
import { nearestDayOf } from '../time/intervals';
import { comparedDialect } from '../time/policy';
import { NOT_A_TIME, type Point } from '../time/span';
import { dialectOf } from '../words/dialect';
import { resolveCompared, type ResolvedValue } from './moments';
import { readCompared, withCellsReread, type ComparedField, type ComparedValue } from './values';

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

/** Only numbers and times have an order, so whatever is no number is read with the whole grammar. */
async function orderedValues(columns: Column[]): Promise<Array<Array<ResolvedValue | undefined>>> {
	const dialect = dialectOf(columns[0].context.settings);
	const asTime = (each: ComparedValue): ComparedValue => {
		if (each.span || isNumeric(each.value)) return each;
		const span = spanIn(
			dialect.ownWords.inField(each.value, (value) => !!spanIn(value, dialect)),
			dialect,
		);
		return span && !span.to ? { value: each.value, span } : each;
	};
	const fields: ComparedField[] = [];
	for (const column of columns)
		fields.push(
			await withCellsReread(await readCompared(column), async (values) => values.map(asTime)),
		);
	return (await resolveCompared(fields, 'order')).map((lists) => lists.map(([first]) => first));
}

export async function readOrdered(columns: [Column, Column]): Promise<Ordered[][]> {
	const sides = await orderedValues(columns);
	const hasClock = sides.some((side) => side.some((each) => each?.moment?.time !== undefined));
	const days = sides.flat().flatMap((each) => each?.moment?.day ?? []);
	const results: Ordered[][] = [];
	for (const [side, column] of columns.entries()) {
		const format = await column.numberFormat();
		const isTimed = sides[side].some((each) => each?.moment?.day !== undefined && each.moment.time);
		results.push(
			await column.map((_, index) => {
				const { value, moment } = sides[side][index] ?? {};
				if (value === undefined) return { day: NaN, amount: NaN };
				// A date without its year is the one nearest to the other dates.
				if (moment?.yearDay && days.length > 0)
					return {
						day: nearestDayOf(moment, { firstDay: days.at(-1)!, lastDay: days.at(-1)! }),
						amount: NaN,
					};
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
	await rejectMixed(columns, results, sides);
	return results;
}

function orderedMoment({ day, time }: Point, isTimed: boolean): Ordered | Fault {
	if (day === undefined)
		return time === undefined ? NOT_ORDERED : { day: NaN, amount: time / 3600 };
	// In a field without other times, midnight is just how the source writes a plain date.
	return { day, amount: time !== undefined && isTimed ? time / 3600 : NaN };
}

/** A date has no order against a plain number, nor a bare date against a time of day. */
async function rejectMixed(
	columns: Column[],
	sides: Ordered[][],
	resolved: Array<Array<ResolvedValue | undefined>>,
): Promise<void> {
	for (const [side, column] of columns.entries()) {
		const others = sides[1 - side];
		const dated = others.findIndex(({ day }) => !Number.isNaN(day));
		if (dated < 0) continue;
		const isTimed = others.some(({ day, amount }) => !Number.isNaN(day + amount));
		await column.context.pacer.each(sides[side], (value, index) => {
			if (isMissing(value) || !Number.isNaN(value.day)) return;
			if (isTimed && resolved[side][index]?.moment) return;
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
	const span = isNumeric(first)
		? NOT_A_TIME
		: parseSpan(first, comparedDialect(column.context.settings));
	const isDate =
		span instanceof Fault
			? span === NO_SUCH_DAY
			: (span.from.day ?? span.from.readings) !== undefined;
	if (!isDate) return undefined;
	const [values] = await orderedValues([column]);
	return await column.map((_, index) => {
		if (!values[index]) return NaN;
		const { day, time = 0 } = values[index].moment ?? {};
		return day === undefined ? NOT_A_DATE : Number((day + time / DAY_SECONDS).toFixed(5));
	});
}
