// The days and times in compared fields, resolved together so that both sides agree.
import { CAPS } from '../../model/caps';
import { entryOf, remembering } from '../../model/maps';
import { clockText, DAY_SECONDS } from '../../model/times';
import { isFraction, momentOfSerial } from '../apps/spreadsheets';
import { unwrap } from '../apps/wrappers';
import { TOO_MANY_VALUES } from '../cells/lists';
import { UNCLEAR_EXCEPTION } from '../cells/spanLists';
import type { Column } from '../table/column';
import { Fault } from '../text/fault';
import { dayText, eachDayOf } from '../time/intervals';
import type { TimeField } from '../time/policy';
import { TimeResolver } from '../time/resolver';
import { hasDay, pointsOf, type Point } from '../time/span';
import { Zone, type WallTime } from '../time/zones';
import { withDaysThroughout, withoutBrokenDates, withoutStrayWords } from './dayFields';
import {
	distinctValues,
	withCellsReread,
	type ComparedField,
	type ComparedValue,
	type Comparison,
} from './values';

const LONGEST_SPAN_DAYS = 1000;
/** East of India, midnight in UTC is an hour at which shifts start. */
const EARLIEST_SHIFT = 5 * 3600;

/** A value as it is compared. A range of days has become one of these for each day. */
export interface ResolvedValue {
	value: unknown;
	moment?: Point;
}

/** Per cell of each field. `barsMatches` says that a match rules a pair out, as with days off. */
export async function resolveCompared(
	written: ComparedField[],
	comparison: Comparison,
	barsMatches = false,
): Promise<ResolvedValue[][][]> {
	let fields = comparison === 'match' ? await withDaysThroughout(written) : written;
	fields = await withNumbersAsTimes(fields, comparison);
	if (comparison === 'match') fields = await withoutStrayWords(fields);
	for (const [side, field] of comparison === 'category' ? fields.entries() : [])
		fields[side] = await withoutBrokenDates(field);
	const resolvers = await resolversFor(fields, comparison);
	const results: ResolvedValue[][][] = [];
	for (const [side, { column, lists }] of fields.entries()) {
		const resolve = remembering((each: ComparedValue) =>
			each.isNegated && barsMatches ? UNCLEAR_EXCEPTION : resolveValue(each, resolvers[side]),
		);
		const known = new Map<ComparedValue[], ResolvedValue[]>();
		results.push(
			await column.map((_, index) =>
				entryOf(known, lists[index], () => {
					const values = lists[index].flatMap((each) => {
						const resolved = resolve(each);
						return resolved instanceof Fault ? column.fail(index, resolved, each.value) : resolved;
					});
					return values.length > CAPS.listValues ? column.fail(index, TOO_MANY_VALUES) : values;
				}),
			),
		);
	}
	return results;
}

function resolveValue(
	{ value, span: written }: ComparedValue,
	resolver: TimeResolver,
): ResolvedValue[] | Fault {
	const span = written && resolver.resolve(written);
	if (!span || span instanceof Fault) return span ?? [{ value }];
	const { from, to } = span;
	const length = (to?.day ?? NaN) - from.day! + 1;
	// Under 24 hours it is a shift, even overnight, and counts by its start.
	const isShift =
		from.time !== undefined && (length === 1 || (length === 2 && (to!.time ?? 0) < from.time));
	if (!to || isShift) return [{ value: unwrap(value), moment: from }];
	if (
		length < 1 ||
		length > LONGEST_SPAN_DAYS ||
		(from.day === undefined) !== (to.day === undefined)
	)
		return new Fault(
			`is not a span of 1 to ${LONGEST_SPAN_DAYS} days`,
			'Correct its start or its end.',
		);
	return eachDayOf(span).map((moment) => ({ value: dayText(moment), moment }));
}

function pointsIn(field: ComparedField): Point[] {
	return distinctValues(field).flatMap(({ span }) => (span ? pointsOf(span) : []));
}

function numberIn(value: unknown): number {
	if (typeof value === 'number') return value;
	return typeof value === 'string' && /^\s*\d+(?:\.\d+)?\s*$/.test(value) ? Number(value) : NaN;
}

/** A spreadsheet's dates and times arrive as numbers. They count as such beside other dates or times. */
async function withNumbersAsTimes(
	fields: ComparedField[],
	comparison: Comparison,
): Promise<ComparedField[]> {
	const { pacer } = fields[0].column.context;
	const points = await pacer.step(() => fields.flatMap(pointsIn));
	const numbers = await pacer.step(() =>
		fields.flatMap(distinctValues).map(({ value }) => numberIn(value)),
	);
	const isWhole = (number: number): boolean => Math.abs(number - Math.round(number)) < 1e-4;
	const timed = numbers.filter(
		(number) => momentOfSerial(number) && !isWhole(number) && isWhole(number * 1440),
	);
	// An amount may have cents too. Nobody compares one in the ten thousands with one below 1, though.
	const mayBeAmounts =
		comparison === 'order' &&
		timed.every((number) => isWhole(number * 100)) &&
		!numbers.some(isFraction);
	const hasTimes =
		(timed.length > 0 && !mayBeAmounts) ||
		points.some((point) => (hasDay(point) ? point.time : point.time !== undefined));
	if (!hasTimes && points.length === 0 && comparison !== 'category') return fields;
	const asTime = remembering((each: ComparedValue): ComparedValue => {
		const number = each.span ? NaN : numberIn(each.value);
		const fraction =
			hasTimes && number >= 0 && number < 1
				? { time: Math.round(number * DAY_SECONDS) }
				: undefined;
		const from = momentOfSerial(number) ?? fraction;
		return from ? { value: each.value, span: { from } } : each;
	});
	const read: ComparedField[] = [];
	for (const field of fields)
		read.push(await withCellsReread(field, async (values) => values.map(asTime)));
	return read;
}

async function resolversFor(
	fields: ComparedField[],
	comparison: Comparison,
): Promise<TimeResolver[]> {
	const { settings, pacer } = fields[0].column.context;
	const points = await pacer.step(() => fields.map(pointsIn));
	const all = points.flat();
	const zone = new Zone(settings.timeZone);
	const resolvers: TimeResolver[] = [];
	for (const [side, field] of fields.entries()) {
		const isLast = side === fields.length - 1;
		const kind = utcMidnightsOf(field.column, points[side], all, {
			zone,
			isOrdered: comparison === 'order',
			isLast,
		});
		const resolver = new TimeResolver(kind, settings, zone);
		await pacer.each(distinctValues(field), ({ span }) => resolver.observe(span));
		resolvers.push(resolver);
	}
	// The tasks come last, so their dates are the plan.
	const days = all.length > 0 ? points.at(-1)!.flatMap(({ day }) => day ?? []) : [];
	const plan = {
		firstDay: days.reduce((a, b) => Math.min(a, b), Infinity),
		lastDay: days.reduce((a, b) => Math.max(a, b), -Infinity),
	};
	for (const resolver of resolvers) resolver.usePlan(plan);
	// Dates that are all written alike match each other whichever part is the day.
	const isHarmless =
		comparison !== 'order' && all.every((point) => point.readings || !hasDay(point));
	const shared = resolvers.find(({ order }) => order.known)?.order.known;
	for (const { order } of resolvers) order.borrow(shared ?? (isHarmless ? 'dayFirst' : undefined));
	return resolvers;
}

/** Whether a field's midnights in UTC are plain dates or instants, with a warning where it matters. */
function utcMidnightsOf(
	{ title, context }: Column,
	own: Point[],
	all: Point[],
	{ zone, isOrdered, isLast }: { zone: Zone; isOrdered: boolean; isLast: boolean },
): TimeField {
	if (all.some((point) => !hasDay(point))) return 'instants';
	const localOf = ({ day, time, offset }: Point): WallTime =>
		zone.wallTimeOf(day! * DAY_SECONDS + time! - offset!);
	const zoned = own.filter(({ offset, day }) => offset !== undefined && day !== undefined);
	const midnight = zoned.find(({ mayBeDate }) => mayBeDate);
	if (
		!midnight ||
		zoned.some((point) => point.isExact || (!point.mayBeDate && localOf(point).time !== 0))
	)
		return 'instants';
	const local = localOf(midnight);
	const warn = (how: string): void =>
		context.warnings.add('utcMidnights', `${title} has only midnights in UTC, ${how}`);
	if (local.day !== midnight.day)
		warn(`so they were read as plain dates, not as the evening before in ${zone.name}.`);
	else if (isOrdered && local.time >= EARLIEST_SHIFT && all.some(({ time }) => time)) {
		// A task's is more likely its start, and a worker's a plain date, such as their last day.
		const clock = `${clockText(local.time)} in ${zone.name}`;
		warn(
			`which were read as ${isLast ? `${clock}, not as plain dates` : `plain dates, not as ${clock}`}. If that is wrong, write them without the Z.`,
		);
		if (isLast) return 'instants';
	}
	return 'days';
}
