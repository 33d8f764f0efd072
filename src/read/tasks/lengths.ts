// How long each task is. Apps send a length as a bare number, each in a unit of its own.
import { InputError, quoted } from '../../model/messages';
import { TIME_LABELS, type Settings } from '../../model/settings';
import { onlyEntry } from '../apps/wrappers';
import { hoursWithUnits, readDuration } from '../cells/durations';
import type { NumberFormat } from '../cells/numbers';
import type { Column } from '../table/column';
import { Fault } from '../text/fault';
import { saysNothing } from '../text/text';
import type { HeadingWords } from '../words/headings';

const SECONDS = { step: 300, least: 900 };

type LengthUnit = 'hours' | 'days' | 'seconds';
const HOURS_IN = { hours: 1, days: 24, seconds: 1 / 3600 };

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-3;

export class Lengths {
	private readonly bare: number[];
	private readonly unit: LengthUnit;

	private constructor(
		readonly column: Column,
		private readonly format: NumberFormat,
		/** What the tasks' other fields show. */
		private readonly beside: { hasStarts: boolean; hasFractions: boolean; hasTimes: boolean },
	) {
		this.bare = column.cells.map(onlyEntry).flatMap((cell) => {
			const isBare = !saysNothing(cell) && hoursWithUnits(cell) === undefined;
			const number = isBare ? readDuration(cell, format) : 0;
			return number instanceof Fault || number === 0 ? [] : number;
		});
		this.unit = this.likeliestUnit();
	}

	static async of(column: Column, beside: Lengths['beside']): Promise<Lengths> {
		return new Lengths(column, await column.numberFormat(), beside);
	}

	hoursOf(task: number): number | undefined {
		const cell = onlyEntry(this.column.cells[task]);
		if (saysNothing(cell)) return undefined;
		const hours = readDuration(cell, this.format);
		if (hours instanceof Fault) return this.column.fail(task, hours);
		if (this.unit === 'hours' || hoursWithUnits(cell) !== undefined) return hours;
		return Math.round(hours * HOURS_IN[this.unit] * 60) / 60;
	}

	warnOfDoubts(): void {
		const { bare, unit, beside, column } = this;
		const warn = (message: string): void =>
			column.context.warnings.add('unitAssumed', `${column.title} ${message}`);
		if (unit === 'seconds')
			return warn(`has ${bare[0]}, which was read as seconds. For hours, write "${bare[0]} h".`);
		if (unit === 'days')
			return warn(
				"was read as a spreadsheet's fractions of a day, so 0.25 is 6 hours. For hours, write the unit too.",
			);
		const long = (beside.hasStarts && bare.find((hours) => hours > 24)) || undefined;
		if (long) warn(`has ${long}, which was read as hours. For minutes, write "${long} min".`);
		const mayBeDays = beside.hasFractions || bare.some((hours) => !isWhole(hours * 4));
		if (bare.length > 0 && bare.every((hours) => hours < 1) && mayBeDays)
			warn(
				"has only numbers below 1, which were read as hours. If they are a spreadsheet's fractions of a day, multiply them by 24.",
			);
	}

	private likeliestUnit(): LengthUnit {
		const { bare, beside } = this;
		if (bare.length === 0 || !beside.hasTimes) return 'hours';
		if (bare.every((number) => number >= SECONDS.least && number % SECONDS.step === 0))
			return 'seconds';
		// Nobody types 0.3125 hours, but that is how a spreadsheet holds 7:30.
		const areDays =
			beside.hasFractions &&
			bare.every((number) => number < 2 && isWhole(number * 288)) &&
			bare.some((number) => !isWhole(number * 100));
		return areDays ? 'days' : 'hours';
	}
}

/** The one length of all tasks that have no end, in hours. */
export function generalLength({ times }: Settings): number | undefined {
	if (times.duration === '') return undefined;
	const hours = readDuration(times.duration);
	const isClear = hoursWithUnits(times.duration) !== undefined || Number(hours) <= 24;
	if (!(hours instanceof Fault) && hours > 0 && isClear) return hours;
	throw new InputError(
		'invalidSetting',
		`"${TIME_LABELS.duration}" cannot be ${quoted(times.duration)}`,
		'Write a length with its unit, such as 80 min or 2 h.',
	);
}

/** Such as "Length" or "Days". Under "Hours", a large number is more often effort than time that passes. */
export function mayHeadDaysOfLength(heading: HeadingWords): boolean {
	return heading.is('duration', 'date', 'count', 'shift', 'task') || heading.is('date', 'count');
}
