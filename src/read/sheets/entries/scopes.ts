// What the pieces of a heading and a cell say together. Each piece narrows the others.
import { DateTime } from 'luxon';
import type { Context } from '../../../model/context';
import { isoDate, weekdayOfDay } from '../../../model/days';
import { entryOf } from '../../../model/maps';
import { quoted } from '../../../model/messages';
import { TIME_LABELS } from '../../../model/settings';
import { DAY_MS, DAY_SECONDS, hasTimes } from '../../../model/times';
import { Fault } from '../../text/fault';
import { WEEKDAYS } from '../../time/dates';
import { isOnDay, nextDayOf } from '../../time/intervals';
import type { PlanDays } from '../../time/planDays';
import type { PlanReader } from '../../time/planReader';
import { hasDay, mayEndInAfternoon, onDays, type Span } from '../../time/spans';
import { faultOfWindow, isUnbroken } from '../../time/windows';
import type { Entry } from './entry';
import { dayNumberOf, pieceIn, type Phrase, type Piece, type PieceOf } from './parsers';

export type Scope = Pick<Entry, 'when' | 'task'>;

/** Where days are compared without dates, they lie in the first full week of 1970. */
const MADE_UP_WEEK = [4, 5, 6, 7, 8, 9, 10];
const LONGEST_NARROWED = 800;
const NO_END = new Fault(
	'is a moment, not a window of time',
	'Write a range, such as 9:00-17:00, or a whole day.',
);
const SAYS_AGAIN = new Fault(
	'says again when, as its heading does',
	'Write only hours, such as 9-17, or a yes or a no.',
);
const OUTSIDE = new Fault(
	'names a time that the rest of its row or heading rules out',
	'Correct one of the two.',
);
const OTHER_TASK = new Fault('names another task than its heading', 'Correct one of the two.');
const NO_TIMES = new Fault(
	'says when, but the tasks have no times to compare with',
	`Under "Times", add "${TIME_LABELS.dateField}" or "${TIME_LABELS.startField}".`,
);
const NO_DATES = new Fault(
	'needs dates, but the tasks have none',
	`Give the tasks their dates, or set "${TIME_LABELS.planFrom}".`,
);

export function weekdayName(weekday: number): string {
	return WEEKDAYS[weekday][0].replace(/^./, (first) => first.toUpperCase());
}

const days = (first: number, last = first): Span =>
	first === last ? { from: { day: first } } : { from: { day: first }, to: { day: last } };

export class Scopes {
	/** Without and with a day that something else gives. */
	private readonly settled = [new Map<Piece, Span | Fault>(), new Map<Piece, Span | Fault>()];

	constructor(
		private readonly spans: PlanReader,
		private readonly plan: PlanDays,
		/** The sheet or field, in the words of a message. */
		private readonly title: string,
		private readonly context: Context,
	) {}

	/** Any of the scopes holds. */
	of(phrase: Phrase): Scope[] | Fault {
		let task: Scope['task'];
		let whens: Span[] | undefined;
		const month = pieceIn(phrase, 'month');
		// "May" above "31 April" is only the sheet's month.
		const isDated = phrase.some((each) => each !== month && this.namesDays(each));
		for (const piece of phrase) {
			if (piece.kind === 'answer' || (piece === month && isDated)) continue;
			if (piece.kind === 'task') {
				task = task ? inBoth(task, piece.task) : piece.task;
				if (!task) return OTHER_TASK;
				continue;
			}
			if (!hasTimes(this.context.settings.times)) return NO_TIMES;
			const span = this.spanOf(
				piece,
				month,
				phrase.some((other) => other !== piece && givesDay(other)),
			);
			if (span instanceof Fault) return span;
			if (!whens) {
				whens = [span];
				continue;
			}
			const isRepeat = hasDay(span.from) || whens[0].from.time !== undefined;
			if (isRepeat && !this.context.settings.switches.planSettlesCells) return SAYS_AGAIN;
			whens = whens.map((when) => this.withYear(when));
			const narrowed = whens.flatMap((when) => narrow(when, this.withYear(span)));
			if (narrowed.length === 0) return mismatchOf(whens[0], span);
			whens = narrowed;
		}
		return whens?.map((when) => ({ when, task })) ?? [{ task }];
	}

	/** The days nearest to the plan. */
	private withYear(span: Span): Span {
		const { first, last } = this.plan;
		if (!span.from.yearDay || first > last) return span;
		const day = nextDayOf(span.from, Math.min(first, Math.floor((first + last) / 2) - 182));
		const to = span.to?.yearDay
			? { ...span.to, yearDay: undefined, day: nextDayOf(span.to, day) }
			: span.to;
		return { ...span, from: { ...span.from, yearDay: undefined, day }, to };
	}

	private namesDays(piece: Piece): boolean {
		if (piece.kind !== 'span') return piece.kind === 'number' || piece.kind === 'weekOf';
		return (
			daysOfMonthIn(piece) !== undefined ||
			(hasDay(piece.span.from) && piece.span.from.weekday === undefined)
		);
	}

	private spanOf(piece: Piece, month?: PieceOf<'month'>, hasItsDay = false): Span | Fault {
		const numbers = month && (piece.kind === 'number' || !hasItsDay) && daysOfMonthIn(piece);
		if (!numbers)
			return entryOf(this.settled[Number(hasItsDay)], piece, () => this.settle(piece, hasItsDay));
		const whole = this.spanOf(month);
		if (whole instanceof Fault) return whole;
		const [first, last] = numbers.map((number) => whole.from.day! + number - 1);
		return first <= last && last <= whole.to!.day!
			? days(first, last)
			: new Fault(`is not a day of ${quoted(month.text)}`, 'Correct it.');
	}

	private settle(piece: Piece, hasItsDay: boolean): Span | Fault {
		if (piece.kind === 'span') return this.window(piece, !hasItsDay);
		const { first, last, known } = this.plan;
		if (known !== 'date' || first > last) return NO_DATES;
		switch (piece.kind) {
			case 'number': {
				const day = this.spans.dayOfMonth(piece.number);
				return day instanceof Fault ? day : days(day);
			}
			case 'weekOf': {
				const start = this.window(piece);
				if (start instanceof Fault) return start;
				const day = nextDayOf(start.from, first - 182);
				return days(day, day + 6);
			}
			case 'week':
				return this.week(piece.week);
			default:
				return this.month(piece as PieceOf<'month'>);
		}
	}

	private week(week: number): Span | Fault {
		const { first, last } = this.plan;
		const start = first + 7 * (week - 1);
		const ofYear = (day: number): number =>
			DateTime.fromMillis(day * DAY_MS, { zone: 'UTC' }).weekNumber;
		if (start <= last || week < ofYear(first) || week > ofYear(last)) return days(start, start + 6);
		return new Fault(
			`looks like a week of the year, but weeks count from the first day of the plan, so it would begin on ${isoDate(start)}`,
			`Write a date instead, as in "week of ${isoDate(first)}".`,
		);
	}

	/** Without its year, it is the one nearest to the plan. */
	private month({ month, year }: PieceOf<'month'>): Span | Fault {
		const { first, last } = this.plan;
		const inYear = (each: number): [number, number] => [
			Date.UTC(each, month - 1) / DAY_MS,
			Date.UTC(each, month) / DAY_MS - 1,
		];
		if (year !== undefined) return days(...inYear(year));
		const distance = ([start, end]: number[]): number => Math.max(0, start - last, first - end);
		const firstYear = new Date(first * DAY_MS).getUTCFullYear();
		const [nearest, next] = [-1, 0, 1, 2]
			.map((step) => inYear(firstYear + step))
			.sort((a, b) => distance(a) - distance(b));
		if (distance(next) > 0) return days(...nearest);
		const [one, other] = [nearest, next].map(([start]) => isoDate(start).slice(0, 7));
		return new Fault(`could mean ${one} or ${other}`, 'Write the year too.');
	}

	private window(
		{ span: written, text }: PieceOf<'span' | 'weekOf'>,
		mayBeDays = false,
	): Span | Fault {
		const settled = this.spans.settleAlone(written, mayBeDays);
		if (settled instanceof Fault) return settled;
		const { from, to } = settled;
		// Some sources write every date with a midnight.
		const span = !to && from.time === 0 && from.day !== undefined ? days(from.day) : settled;
		if (!to && span.from.time !== undefined) return NO_END;
		if (mayEndInAfternoon(span)) {
			this.context.warnings.add(
				'endsNextMorning',
				`${this.title} has ${quoted(text)}, which was read as ending on the next morning. If it ends in the afternoon, write its end with pm, or as on a 24-hour clock.`,
			);
		}
		return faultOfWindow(span, this.plan.known, this.spans.zone) ?? span;
	}
}

function givesDay(piece: Piece): boolean {
	return piece.kind === 'number' || (piece.kind === 'span' && hasDay(piece.span.from));
}

/** The first and last day of a piece such as "3" or "10-14". */
function daysOfMonthIn({ kind, text }: Piece): [number, number] | undefined {
	if (kind !== 'span' && kind !== 'number') return undefined;
	const ends = String(text).split(/[-–]/).map(dayNumberOf);
	if (ends.length > 2 || ends.includes(undefined)) return undefined;
	return [ends[0]!, ends.at(-1)!];
}

/** A role in the heading and a shift in the cell name the tasks that are both. */
function inBoth(a: Scope['task'], b: Scope['task']): Scope['task'] {
	const origins = new Set([...a!.origins].filter((origin) => b!.origins.has(origin)));
	return origins.size === 0 ? undefined : { text: b!.text, origins };
}

function mismatchOf(a: Span, b: Span): Fault {
	const [date, weekday] = a.from.day === undefined ? [b, a] : [a, b];
	const [{ day }, named] = [date.from, weekday.from.weekday];
	if (day === undefined || named === undefined || date.to || weekday.to) return OUTSIDE;
	return new Fault(
		`says ${weekdayName(named)}, but ${isoDate(day)} is a ${weekdayName(weekdayOfDay(day))}`,
		"Check that the sheet is for the plan's month, or write the month into its heading.",
	);
}

function daysOf({ from, to }: Span): Span | undefined {
	const dayOf = ({ day, weekday, yearDay }: Span['from']): Span['from'] => ({
		day,
		weekday,
		yearDay,
	});
	if (!hasDay(from)) return undefined;
	return { from: dayOf(from), to: to && hasDay(to) ? dayOf(to) : undefined };
}

function hoursOf({ from, to }: Span): Span | undefined {
	return from.time === undefined
		? undefined
		: { from: { time: from.time }, to: { time: to!.time } };
}

/** The times that lie in both. */
function narrow(a: Span, b: Span): Span[] {
	for (const [whole, other] of [
		[a, b],
		[b, a],
	]) {
		if (!isUnbroken(whole)) continue;
		const start = nextDayOf(whole.from, other.from.day ?? MADE_UP_WEEK[0]);
		return other.from.time === undefined && isOnDay(other, start) ? [whole] : [];
	}
	const [own, others] = [hoursOf(a), hoursOf(b)];
	const hours = own && others ? sharedHours(own, others) : (own ?? others);
	if (own && !hours) return [];
	return sharedDays(daysOf(a), daysOf(b)).map((each) =>
		each && hours ? onDays(each, hours) : (each ?? hours!),
	);
}

function sharedHours(...both: Span[]): Span | undefined {
	const start = Math.max(...both.map(({ from }) => from.time!));
	const end = Math.min(
		...both.map(({ from, to }) => to!.time! + (to!.time! <= from.time! ? DAY_SECONDS : 0)),
	);
	if (end <= start) return undefined;
	return { from: { time: start }, to: { time: end > DAY_SECONDS ? end - DAY_SECONDS : end } };
}

function sharedDays(a?: Span, b?: Span): Array<Span | undefined> {
	if (!a || !b) return [a ?? b];
	const lengthOf = ({ from, to }: Span): number =>
		from.day === undefined ? Infinity : (to?.day ?? from.day) - from.day + 1;
	const shorter = lengthOf(a) <= lengthOf(b) ? a : b;
	const isInBoth = (day: number): boolean => isOnDay(a, day) && isOnDay(b, day);
	if (a.from.weekday !== undefined && b.from.weekday !== undefined)
		return MADE_UP_WEEK.filter(isInBoth).map((day) => ({ from: { weekday: weekdayOfDay(day) } }));
	if (lengthOf(shorter) > LONGEST_NARROWED) return [];
	const shared = Array.from(
		{ length: lengthOf(shorter) },
		(_, step) => shorter.from.day! + step,
	).filter(isInBoth);
	return shared.length === lengthOf(shorter) ? [shorter] : shared.map((day) => days(day));
}
