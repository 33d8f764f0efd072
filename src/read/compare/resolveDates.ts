// Settles what one date cannot tell alone: its zone, whether day or month comes first, and whether
// a number is a spreadsheet's serial.
import { isoDate } from '../../model/days';
import { DAY_MS, DAY_SECONDS } from '../../model/times';
import { momentOfSerial } from '../apps/spreadsheets';
import { readSingle } from '../cells/lists';
import type { Column } from '../table/column';
import { Fault } from '../text/fault';
import { parseMoment, type Moment, type WrittenMoment } from '../time/dates';
import { Zone, type WallTime } from '../time/zones';
import type { Order } from '../words/calendar';
import { dialectOf } from '../words/dialect';

const EARLIEST_SHIFT = 5 * 3600;

export type { Order };

export const OTHER_WAY_ROUND = new Fault(
	'has day and month the other way round from earlier dates in this field',
	'Write all dates alike. The safest form is 2026-01-31.',
);

/** One column's values: any number of them per cell. */
export interface Values {
	column: Column;
	lists: unknown[][];
}

interface WrittenDates extends Values {
	written: Map<unknown, WrittenMoment | undefined>;
	order?: Order;
	/** Databases send plain dates like this, and a zone would give them a time, or the day before. */
	hasUtcMidnight: boolean;
	/** Of the values that name a zone: any that is a midnight neither in UTC nor here. */
	hasOtherTime: boolean;
}

export async function singleValues(column: Column): Promise<Values> {
	return { column, lists: await column.map(readSingle) };
}

export interface CalendarUse {
	/** Dates will be put in order, not only matched. */
	ordered?: boolean;
	/** Numbers in the range of serials are dates even with no other date to go by. */
	expectDates?: boolean;
}

/** For each of some columns that are compared, the moment of every value that is one. */
export async function readMoments(
	sides: Values[],
	use: CalendarUse = {},
): Promise<Array<Array<Array<Moment | undefined>>>> {
	const columns: WrittenDates[] = [];
	for (const side of sides) columns.push(await writtenDatesIn(side));
	const seen = await kindsIn(columns);
	// An amount may have cents too, so only what cents cannot be shows that ordered numbers are dates.
	const hasClock =
		seen.has('serialWithMinutes') || (seen.has('serialWithFraction') && !use.ordered);
	const hasTimes = hasClock || seen.has('time') || seen.has('dateWithTime');
	const hasDates = hasTimes || seen.has('date') || seen.has('twoReadings') || use.expectDates;
	// Dates that are all written alike match each other whichever part is the day.
	const harmless = use.ordered || seen.has('date') || seen.has('serial') ? undefined : 'dayFirst';
	const { settings } = sides[0].column.context;
	const sharedOrder =
		dialectOf(settings).order ?? columns.find(({ order }) => order)?.order ?? harmless;
	const zone = new Zone(settings.timeZone);
	const isOrderedByClock = use.ordered && seen.has('dateWithTime');

	const results = [];
	for (const side of columns) {
		const holdsPlainDates = side.hasUtcMidnight && !side.hasOtherTime && !seen.has('time');
		const settle = (value: unknown): Moment | Fault | undefined => {
			const written = side.written.get(value);
			if (written) {
				const moment = written.readings
					? chooseReading(written, side.order ?? sharedOrder)
					: written;
				if (moment instanceof Fault || written.offset === undefined) return moment;
				const local = zone.wallTimeOf(moment.day! * DAY_SECONDS + moment.time! - written.offset);
				if (!holdsPlainDates) return local;
				if (written.offset !== 0 || moment.time !== 0) return { day: local.day };
				// East of India, midnight in UTC is an hour at which shifts start.
				const mayBeTime =
					isOrderedByClock && local.day === moment.day && local.time >= EARLIEST_SHIFT;
				return mayBeTime
					? eitherReading(local, side.column, side === columns.at(-1))
					: plainDate(moment, local, side.column);
			}
			const number = numberIn(value);
			const time = Math.round((number % 1) * DAY_SECONDS);
			if (hasDates && momentOfSerial(number)) return momentOfSerial(number);
			return hasTimes && number >= 0 && number < 1 ? { time } : undefined;
		};
		results.push(await settleAll(side, settle));
	}
	return results;
}

async function kindsIn(columns: WrittenDates[]): Promise<Set<string>> {
	const kinds = new Set<string>();
	const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-4;
	for (const { written, column } of columns) {
		await column.context.pacer.each([...written], ([value, moment]) => {
			const number = numberIn(value);
			if (momentOfSerial(number)) {
				kinds.add('serial');
				if (!isWhole(number) && isWhole(number * 1440))
					kinds.add(isWhole(number * 100) ? 'serialWithFraction' : 'serialWithMinutes');
			} else if (number > 0 && number < 1) {
				kinds.add('fraction');
			} else if (moment) {
				const isDated = moment.time === undefined || moment.day !== undefined;
				kinds.add(moment.readings ? 'twoReadings' : isDated ? 'date' : 'time');
				if (moment.time && (isDated || moment.readings)) kinds.add('dateWithTime');
			}
		});
	}
	// Nobody compares an amount in the ten thousands with one below 1, but a time of day they do.
	if (kinds.has('fraction') && kinds.has('serialWithFraction')) kinds.add('serialWithMinutes');
	return kinds;
}

async function writtenDatesIn(side: Values): Promise<WrittenDates> {
	const { column, lists } = side;
	const result: WrittenDates = {
		...side,
		written: new Map(),
		hasUtcMidnight: false,
		hasOtherTime: false,
	};
	const zone = new Zone(column.context.settings.timeZone);
	await column.context.pacer.each(lists, (values, index) => {
		for (const value of values) {
			if (result.written.has(value)) continue;
			const moment = parseMoment(value, dialectOf(column.context.settings));
			if (moment instanceof Fault) return column.fail(index, moment, value);
			result.written.set(value, moment);
			if (moment?.offset === 0 && moment.time === 0 && !moment.isExact)
				result.hasUtcMidnight = true;
			else if (moment?.offset !== undefined) {
				const instant = (moment.day ?? NaN) * DAY_SECONDS + moment.time! - moment.offset;
				result.hasOtherTime ||=
					!!moment.isExact || Number.isNaN(instant) || zone.wallTimeOf(instant).time !== 0;
			}
			const order = moment && orderShownBy(moment);
			if (order && (result.order ??= order) !== order) column.fail(index, OTHER_WAY_ROUND, value);
		}
	});
	return result;
}

async function settleAll(
	{ column, lists }: Values,
	settle: (value: unknown) => Moment | Fault | undefined,
): Promise<Array<Array<Moment | undefined>>> {
	const settled = new Map<unknown, Moment | undefined>();
	return await column.context.pacer.map(lists, (values, index) =>
		values.map((value) => {
			if (!settled.has(value)) {
				const moment = settle(value);
				settled.set(value, moment instanceof Fault ? column.fail(index, moment, value) : moment);
			}
			return settled.get(value);
		}),
	);
}

function numberIn(value: unknown): number {
	if (typeof value === 'number') return value;
	return typeof value === 'string' && /^\s*\d+(?:\.\d+)?\s*$/.test(value) ? Number(value) : NaN;
}

/** The order of day and month, where a date can be read in only one way. */
export function orderShownBy({ readings }: WrittenMoment): Order | undefined {
	if (!readings || !Number.isNaN(readings.dayFirst + readings.monthFirst)) return undefined;
	return Number.isNaN(readings.dayFirst) ? 'monthFirst' : 'dayFirst';
}

export function chooseReading(
	{ readings, time, isYearless }: WrittenMoment & { isYearless?: boolean },
	order: Order | undefined,
): Moment | Fault {
	const { dayFirst, monthFirst } = readings!;
	if (order || dayFirst === monthFirst) return { day: readings![order ?? 'dayFirst'], time };
	const [one, other] = [dayFirst, monthFirst].map((day) =>
		isYearless ? new Date(day * DAY_MS).toUTCString().slice(5, 11) : isoDate(day),
	);
	return new Fault(
		`could mean ${one} or ${other}, and no other date settles it`,
		'Write the dates with the year first, such as 2026-01-31, or with the name of the month.',
	);
}

function plainDate({ day }: Moment, local: Moment, column: Column): Moment {
	const { warnings, settings } = column.context;
	if (local.day !== day) {
		warnings.add(
			'utcMidnights',
			`${column.title} has only midnights in UTC, so they were read as plain dates, not as the evening before in ${settings.timeZone}.`,
		);
	}
	return { day };
}

/** A task's is more likely its start, and a worker's a plain date, such as their last day. */
function eitherReading(local: WallTime, column: Column, isTime: boolean): Moment {
	const { warnings, settings } = column.context;
	const clock = `${new Date(local.time * 1000).toISOString().slice(11, 16)} in ${settings.timeZone}`;
	warnings.add(
		'utcMidnights',
		`${column.title} has only midnights in UTC, which were read as ${isTime ? `${clock}, not as plain dates` : `plain dates, not as ${clock}`}. If that is wrong, write them without the Z.`,
	);
	return isTime ? local : { day: local.day };
}
