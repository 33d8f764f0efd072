// What the lines of a header say about each column. Side columns say the same about each row.
import { dayOfMonth, isoDate, weekdayOfDay } from '../../../model/days';
import { entryOf } from '../../../model/maps';
import { DAY_SECONDS } from '../../../model/times';
import { gridQuestionOf } from '../../apps/headings';
import { headerColumns, headerText, type HeaderCell } from '../../table/header';
import { keyOf, tidy } from '../../text/text';
import { mayBeAfternoon } from '../../time/clock';
import type { PlanCalendar } from '../../time/planCalendar';
import { HALF_DAY, hasDate, hasDay, wholeDays, type Point } from '../../time/span';
import { pieceIn, type Phrase, type Piece, type PieceOf } from './parsers';
import type { Phrasebook } from './phrasebook';

export interface Heading {
	/** Its cells from the top down, for messages. */
	text: string;
	/** Empty for a column that is no day, time or task. */
	pieces: Phrase;
	/** A part that cannot be read, although it tells this column from others. */
	doubt?: string;
	/** A part that cannot be read, and without which the column is still clear. */
	unread?: string;
	/** The user's filter leaves it out. */
	isLeftOut?: boolean;
}

export interface HeaderLines {
	/** From the top down, with `undefined` for a blank. */
	lines: unknown[][];
	/** The month or week of a title. */
	title?: Phrase;
	/** Whether neighbours here were neighbours in the sheet. */
	isOrdered: boolean;
	/** Only columns that have this text count, and it is not read. */
	filter?: string;
	/** Own words such as 2 or ① are codes in the cells below, so they do not rewrite a heading. */
	hasNumberCodes?: boolean;
}

export interface HeadingTools {
	book: Phrasebook;
	plan: PlanCalendar;
	/** Whether a form's different questions must be told apart. */
	readsQuestions: boolean;
}

interface Part extends HeaderCell {
	phrase?: Phrase;
	isDoubtful?: boolean;
}

const DAYS_BESIDE_PLAN = 7;

export function readGridHeadings(header: HeaderLines, tools: HeadingTools): Heading[] {
	const values = header.lines.filter((line) => !holdsInitials(line, tools.book));
	const merged = headerColumns(values);
	const columns = (header.lines[0] ?? []).map(
		(_, column): Array<Part | undefined> => merged[column] ?? [],
	);
	const texts = columns.map((own) =>
		own
			.map((part) => headerText(part?.value))
			.filter(Boolean)
			.join(' '),
	);
	const isLeftOut = columns.map((own) => !takeOut(header.filter ?? '', own));
	for (const line of values.keys())
		readLine(
			columns.flatMap((own, column) => (isLeftOut[column] ? [] : (own[line] ?? []))),
			tools,
		);

	const headings = columns.map((own, column): Heading => {
		if (isLeftOut[column]) return { text: texts[column], pieces: [], isLeftOut: true };
		const present = own.filter((part) => part !== undefined);
		const top = present.findIndex(({ phrase }) => phrase?.length);
		// An own word with no meaning takes its column out, unless that has another heading of its own.
		const isVoid = present.every(({ phrase, isInherited }) => isInherited || phrase?.length === 0);
		const unread = present.slice(top + 1).find(({ phrase }) => !phrase);
		return {
			text: texts[column],
			pieces: isVoid ? [] : present.flatMap(({ phrase }) => phrase ?? []),
			isLeftOut: isVoid && present.length > 0,
			doubt:
				top < 0
					? undefined
					: headerText(present.find(({ isDoubtful }) => isDoubtful)?.value) || undefined,
			unread: top < 0 || !unread ? undefined : headerText(unread.value),
		};
	});
	doubtTwins(headings, columns);
	const read = headings.filter(({ pieces }) => pieces.length > 0);
	settleNumbers(read, header, tools);
	endStarts(read, tools);
	const week = header.title?.find(({ kind }) => kind !== 'month');
	for (const heading of week ? read : [])
		if (!heading.pieces.some(namesDate)) heading.pieces.unshift(week!);
	return headings;
}

export function namesDate(piece: Piece): boolean {
	if (piece.kind !== 'span') return piece.kind !== 'task' && piece.kind !== 'answer';
	return hasDate(piece.span.from);
}

/** M T W T F S S says nothing that the dates do not, and its M is not the code of a shift. */
function holdsInitials(line: unknown[], book: Phrasebook): boolean {
	const cells = line.filter((cell) => cell !== undefined);
	const initials = cells.filter((cell) => /^[a-z]{1,2}$/.test(keyOf(cell)));
	return (
		initials.length >= Math.max(5, 0.7 * cells.length) &&
		new Set(initials.map(keyOf)).size >= 4 &&
		initials.some((cell) => !book.heading(cell))
	);
}

/** Whether a column has the filter's text, which is then taken out of it. */
function takeOut(filter: string, parts: Array<Part | undefined>): boolean {
	if (filter === '') return true;
	const pattern = new RegExp(tidy(filter).replace(/[.*+?^${}()|[\]\\]/g, '\\$&'), 'i');
	const part = parts.find((each) => each && pattern.test(headerText(each.value)));
	if (part)
		part.value = headerText(part.value)
			.replace(pattern, ' ')
			.replace(/^[\s:?_–-]+|[\s:_–-]+$/g, '');
	return part !== undefined;
}

function readLine(line: Part[], { book, readsQuestions }: HeadingTools): void {
	const asked = new Map<Part, string[]>();
	for (const part of line) {
		part.phrase = part.value === '' ? [] : book.heading(part.value);
		const { question, row } = (!part.phrase && gridQuestionOf(String(part.value))) || {};
		if (row === undefined) continue;
		part.phrase = book.heading(row);
		if (part.phrase) asked.set(part, tidy(question!).split(' '));
	}
	const own = line.filter(({ isInherited }) => !isInherited);
	if (2 * own.filter(({ phrase }) => phrase).length >= own.length)
		for (const part of line) part.isDoubtful = !part.phrase;

	const questions = [...new Set([...asked.values()].map((words) => words.join(' ')))];
	if (!readsQuestions || questions.length < 2) return;
	// What tells a form's questions apart must be readable, as in "Week 1: when can you work?".
	const all = questions.map((question) => question.split(' '));
	const sharedAt = (end: 1 | -1): number => {
		const wordOf = (words: string[], count: number): unknown =>
			words.at(end > 0 ? count : -count - 1);
		let count = 0;
		while (
			all.every((words) => count < words.length && wordOf(words, count) === wordOf(all[0], count))
		)
			count++;
		return count;
	};
	const [before, after] = [sharedAt(1), sharedAt(-1)];
	for (const [part, words] of asked) {
		const [phrase] = [Math.max(0, before - 1), before]
			.map((start) =>
				book.heading(
					words
						.slice(start, words.length - after)
						.join(' ')
						.replace(/[?:]$/, ''),
				),
			)
			.filter(Boolean);
		part.isDoubtful = !phrase;
		part.phrase = [...(phrase ?? []), ...part.phrase!];
	}
}

const identityOf = (pieces: Phrase): string => pieces.map(({ text }) => keyOf(text)).join('\n');

/** Two columns that read the same, such as "Mon AM" and "Mon PM", differ by what could not be read. */
function doubtTwins(headings: Heading[], columns: Array<Array<Part | undefined>>): void {
	const twins = new Map<string, number[]>();
	headings.forEach(({ pieces }, column) => {
		if (pieces.length > 0) entryOf(twins, identityOf(pieces), () => []).push(column);
	});
	for (const same of twins.values()) {
		if (new Set(same.map((column) => headings[column].text)).size < 2) continue;
		for (const column of same)
			headings[column].doubt ??=
				headerText(columns[column].find((part) => part && !part.phrase)?.value) || undefined;
	}
}

function replace(heading: Heading, old: Piece, piece: Piece): void {
	heading.pieces = heading.pieces.map((each) => (each === old ? piece : each));
}

/** Bare numbers are tasks or own words if all are, hours under a day that spans several, and else days. */
function settleNumbers(
	headings: Heading[],
	header: HeaderLines,
	{ book, plan }: HeadingTools,
): void {
	const numbered = headings.filter(({ pieces }) => pieceIn(pieces, 'number'));
	const numbers = numbered.map(({ pieces }) => pieceIn(pieces, 'number')!);
	if (numbers.length === 0) return;
	const named = numbers.map(({ text }) => book.namedByNumber(String(text), !header.hasNumberCodes));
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
				return replace(heading, above!, { kind: 'month', month, year, text: above!.text });
			const from: Point = { time: number * 3600, hourStyle: number <= 12 ? 'bare' : undefined };
			replace(heading, numbers[index], { kind: 'span', span: { from }, text });
		});
		return;
	}

	const isOpen = ({ pieces }: Heading): boolean => pieces.filter(namesDate).length === 1;
	if (!numbered.every(isOpen)) return;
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
		replace(numbered[index], numbers[index], {
			kind: 'span',
			span: { from: { day } },
			text: isoDate(day),
		}),
	);
}

/** On a wall for the plan's whole month, the 28th is that month's, even where another is nearer. */
function monthOfWall(numbers: number[], plan: PlanCalendar): Piece | undefined {
	const month = plan.onlyMonth();
	const sorted = [...new Set(numbers)].sort((a, b) => a - b);
	const gaps = sorted.filter((number, index) => number > sorted[index - 1] + 1).length;
	// As 27, 28, 1, 2, 3 do.
	const crossesMonthEnd = gaps === 1 && sorted[0] === 1 && sorted.at(-1)! >= 28;
	const isFar = (number: number): boolean =>
		plan.isOutside(wholeDays(plan.dayOfMonth(number) as number), DAYS_BESIDE_PLAN);
	return month && !crossesMonthEnd && sorted.some(isFar)
		? { kind: 'month', ...month, text: isoDate(plan.firstDay).slice(0, 7) }
		: undefined;
}

/** Numbers that count on through the end of a month are the one such run that fits the plan best. */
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

/** A start alone lasts until the next. A day's last lasts a step, or as long as a task that starts then. */
function endStarts(headings: Heading[], { plan: { tasks, zone } }: HeadingTools): void {
	const byDay = new Map<
		string,
		Array<{ heading: Heading; piece: PieceOf<'span'>; time: number }>
	>();
	for (const heading of headings) {
		const piece = heading.pieces.find(
			(each): each is PieceOf<'span'> =>
				each.kind === 'span' &&
				!each.span.to &&
				each.span.from.time !== undefined &&
				!each.span.from.mayBeDate,
		);
		if (!piece) continue;
		const { time: written, hourStyle, ...day } = piece.span.from;
		const others = heading.pieces.filter((each) => each !== piece);
		const starts = entryOf(byDay, `${JSON.stringify(day)}${identityOf(others)}`, () => []);
		// After 12 comes 1.
		const isLater = mayBeAfternoon({ hourStyle }) && written! < (starts.at(-1)?.time ?? 0);
		starts.push({ heading, piece, time: written! + (isLater ? HALF_DAY : 0) });
	}
	if (byDay.size === 0) return;
	const longest = new Map<number, number>();
	for (const { time } of tasks) {
		const clock = time && zone.wallTimeOf(time.start).time;
		if (time) longest.set(clock!, Math.max(longest.get(clock!) ?? 0, time.end - time.start));
	}
	for (const starts of byDay.values()) {
		const times = [...new Set(starts.map(({ time }) => time))].sort((a, b) => a - b);
		const isAsWritten = starts.every(({ piece, time }) => piece.span.from.time === time);
		for (const { heading, piece, time } of starts) {
			const index = times.indexOf(time);
			const step = Math.max(time - (times[index - 1] ?? time), longest.get(time) ?? 0);
			const length = Math.min(
				index + 1 < times.length ? times[index + 1] - time : step,
				DAY_SECONDS,
			);
			if (length === 0) continue;
			const from = {
				...piece.span.from,
				time,
				hourStyle: isAsWritten ? piece.span.from.hourStyle : undefined,
			};
			const end = time + length;
			const to: Point =
				from.offset === undefined
					? { time: end % DAY_SECONDS }
					: { ...from, day: from.day! + Math.floor(end / DAY_SECONDS), time: end % DAY_SECONDS };
			if (mayBeAfternoon(from) && end <= HALF_DAY) to.hourStyle = 'short';
			replace(heading, piece, { kind: 'span', span: { from, to }, text: piece.text });
		}
	}
}
