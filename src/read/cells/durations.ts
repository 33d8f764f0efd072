// The ways in which a length of time is written.
import { hoursOfInterval } from '../apps/intervals';
import { Fault } from '../text/fault';
import { keyOf } from '../text/text';
import { wordsFor } from '../words/lookup';
import { NumberFormat } from './numbers';

const LONGEST_TEXT = 60;
const UNITS = [
	[24, wordsFor('days')],
	[1, wordsFor('hours')],
	[1 / 60, wordsFor('minutes')],
	[1 / 3600, wordsFor('seconds')],
	[1 / 3_600_000, ['milliseconds']],
] as const;
const HOURS_IN = new Map(
	UNITS.flatMap(([hours, names]) => [...names].map((name) => [name, hours])),
);
const PART = /(\d+(?:[.,]\d\d?)?|\d*\.\d+) ?(\p{L}+)\.?(?:,? (?:and )?)?/uy;
const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d))?(?: ?(?:h|hrs?|hours?))?$/;

const NOT_A_DURATION = new Fault(
	'is not a length of time',
	'Write it in hours, such as 7.5 or 1:30, or with its unit, such as 90 min or 1h30.',
);

/** In hours, for a cell that is not blank. `format` settles the decimal mark of a bare number. */
export function readDuration(cell: unknown, format = new NumberFormat('auto')): number | Fault {
	const hours = hoursWithUnits(cell) ?? bareHours(cell, format);
	if (hours instanceof Fault) return hours;
	return hours >= 0 && Number.isFinite(hours) ? hours : NOT_A_DURATION;
}

function bareHours(cell: unknown, format: NumberFormat): number | Fault {
	if (typeof cell === 'number' || typeof cell === 'bigint') return Number(cell);
	return typeof cell === 'string' && /^[\d.,]+(?:e[-+]?\d+)?$/.test(keyOf(cell))
		? format.read(cell)
		: NaN;
}

/** `undefined` for a cell that does not say its units, such as a bare number. */
export function hoursWithUnits(cell: unknown): number | undefined {
	const interval = hoursOfInterval(cell);
	if (interval !== undefined) return toTheSecond(interval);
	if (typeof cell !== 'string' || cell.length > LONGEST_TEXT) return undefined;
	const text = keyOf(cell)
		// ISO 8601, as in PT1H30M. Before the T, an M would be months.
		.replace(/^p(\d+d)?(?:t(?=\d)|$)/, (_, days = '') => days as string)
		.replace(/(\d ?(?:h|hrs?) ?[0-5]\d)$/, (whole) => `${whole}m`);
	let hours = 0;
	let position = 0;
	for (;;) {
		const [, whole, minutes, seconds = 0] = CLOCK.exec(text.slice(position)) ?? [];
		if (whole) return toTheSecond(hours + +whole + +minutes / 60 + +seconds / 3600);
		PART.lastIndex = position;
		const [, amount, unit] = PART.exec(text) ?? [];
		if (!HOURS_IN.has(unit)) return undefined;
		hours += Number(amount.replace(',', '.')) * HOURS_IN.get(unit)!;
		position = PART.lastIndex;
		if (position === text.length) return toTheSecond(hours);
	}
}

function toTheSecond(hours: number): number {
	return Math.round(hours * 3600) / 3600;
}
