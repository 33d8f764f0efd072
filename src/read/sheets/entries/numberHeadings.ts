// What bare numbers in a header stand for: days of a month, hours, tasks or own words.
import { dayOfMonth, isoDate, weekdayOfDay } from '../../../model/days';
import type { PlanCalendar } from '../../time/planCalendar';
import { hasDay, wholeDays, type Point } from '../../time/span';
import {
	namesDate,
	replacePiece,
	type HeaderLines,
	type Heading,
	type HeadingTools,
} from './heading';
import { pieceIn, type Piece, type PieceOf } from './parsers';

const DAYS_BESIDE_PLAN = 7;

/** The numbers are tasks or own words if every one of them is. Where one day stands above several
 * of them, they are its hours. Otherwise they are days of the month. */
export function settleNumbers(
	headings: Heading[],
	header: HeaderLines,
	{ phrasebook, plan }: HeadingTools,
): void {
	const numbered = headings.filter(({ pieces }) => pieceIn(pieces, 'number'));
	const numbers = numbered.map(({ pieces }) => pieceIn(pieces, 'number')!);
	if (numbers.length === 0) return;
	const named = numbers.map(({ text }) =>
		phrasebook.namedByNumber(String(text), !header.hasNumberCodes),
	);
	if (named.every((phrase) => phrase !== undefined)) {
		for (const [index, heading] of numbered.entries())
			heading.pieces = heading.pieces.flatMap((each) =>
				each === numbers[index] ? named[index] : each,
			);
		return;
	}

	const dayAbove = numbered.map(({ pieces }) =>
		pieces
			.slice(
				0,
				pieces.findIndex(({ kind }) => kind === 'number'),
			)
			.find(
				(piece): piece is PieceOf<'span'> =>
					piece.kind === 'span' && hasDay(piece.span.from) && !piece.span.to,
			),
	);
	const isMerged = dayAbove.some(
		(day, index) =>
			day && day === dayAbove[index - 1] && numbers[index].number !== numbers[index - 1].number,
	);
	if (isMerged) {
		// A spreadsheet holds "May 2027" as the first of May.
		const areDays = numbers.some(({ number }) => number > 24) || numbers[0].number === 1;
		numbered.forEach((heading, index) => {
			const [{ number, text }, above] = [numbers[index], dayAbove[index]];
			const [year, month, day] = isoDate(above?.span.from.day ?? 1)
				.split('-')
				.map(Number);
			if (areDays && day === 1)
				return replacePiece(heading, above!, { kind: 'month', month, year, text: above!.text });
			const from: Point = { time: number * 3600, hourStyle: number <= 12 ? 'bare' : undefined };
			replacePiece(heading, numbers[index], { kind: 'span', span: { from }, text });
		});
		return;
	}

	const lacksMonth = ({ pieces }: Heading): boolean => pieces.filter(namesDate).length === 1;
	if (!numbered.every(lacksMonth)) return;
	const month = pieceIn(header.title ?? [], 'month');
	const isRising = numbers.every(
		({ number }, index) => index === 0 || number >= numbers[index - 1].number,
	);
	if (month && (isRising || !header.isOrdered))
		return numbered.forEach(({ pieces }) => pieces.unshift(month));
	const run = header.isOrdered ? datesOfRun(numbered, plan) : undefined;
	const ownMonth = run
		? undefined
		: monthOfWall(
				numbers.map(({ number }) => number),
				plan,
			);
	if (ownMonth) numbered.forEach(({ pieces }) => pieces.unshift(ownMonth));
	run?.forEach((day, index) =>
		replacePiece(numbered[index], numbers[index], {
			kind: 'span',
			span: { from: { day } },
			text: isoDate(day),
		}),
	);
}

/** On a wall of the plan's month, the 28th is that month's, even where another 28th is nearer. */
function monthOfWall(numbers: number[], plan: PlanCalendar): Piece | undefined {
	const month = plan.onlyMonth();
	if (!month) return undefined;
	const sorted = [...new Set(numbers)].sort((a, b) => a - b);
	const gaps = sorted.filter((number, index) => number > sorted[index - 1] + 1).length;
	const hasBothEnds = sorted[0] === 1 && sorted.at(-1)! >= 28;
	const isFar = (day: number): boolean => plan.isOutside(wholeDays(day), DAYS_BESIDE_PLAN);
	const dayZero = plan.firstDay - dayOfMonth(plan.firstDay);
	const fitsMonth = sorted.every(
		(number) => dayOfMonth(dayZero + number) === number && !isFar(dayZero + number),
	);
	const isWholeMonth = hasBothEnds && gaps === 0;
	// One gap between the ends of a month, as in 1, 2, 3, 27, 28, shows days of two months.
	const reachesFar =
		!(hasBothEnds && gaps === 1) &&
		sorted.some((number) => isFar(plan.dayOfMonth(number) as number));
	return isWholeMonth || fitsMonth || reachesFar
		? { kind: 'month', ...month, text: isoDate(plan.firstDay).slice(0, 7) }
		: undefined;
}

/** For days in a row, such as 29, 30, 1, 2: the dates with those numbers that overlap the plan most. */
function datesOfRun(
	headings: Heading[],
	{ firstDay: first, lastDay: last, known }: PlanCalendar,
): number[] | undefined {
	if (known !== 'date' || first > last) return undefined;
	const numbers = headings.map(({ pieces }) => pieceIn(pieces, 'number')!.number);
	const weekdays = headings.map(({ pieces }) => pieceIn(pieces, 'span')?.span.from.weekday);
	let step = 0;
	const steps = numbers.map((number, index) =>
		index > 0 && number !== numbers[index - 1] ? ++step : step,
	);
	const fitting: Array<{ start: number; overlap: number }> = [];
	for (let start = first - step; start <= last; start++) {
		const fits = (offset: number, index: number): boolean =>
			dayOfMonth(start + offset) === numbers[index] &&
			(weekdays[index] ?? weekdayOfDay(start + offset)) === weekdayOfDay(start + offset);
		if (steps.every(fits))
			fitting.push({ start, overlap: Math.min(last, start + step) - Math.max(first, start) + 1 });
	}
	const [best, next] = fitting.sort((a, b) => b.overlap - a.overlap);
	const isClear =
		best && best.overlap !== next?.overlap && 2 * best.overlap > Math.min(step, last - first) + 1;
	return isClear ? steps.map((offset) => best.start + offset) : undefined;
}
