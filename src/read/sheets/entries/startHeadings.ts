// Headings such as 9:00, 10:00 and 11:00, which give only the start of their hours.
import { entryOf } from '../../../model/maps';
import { DAY_SECONDS } from '../../../model/times';
import { mayBeAfternoon } from '../../time/clock';
import { HALF_DAY, type Point } from '../../time/span';
import { identityOf, replacePiece, type Heading, type HeadingTools } from './heading';
import type { PieceOf } from './parsers';

/** Each column lasts until the next one starts. The day's last is as long as the one before it, or as
 * a task that starts then. */
export function addEnds(headings: Heading[], { plan: { tasks, zone } }: HeadingTools): void {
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
			replacePiece(heading, piece, { kind: 'span', span: { from, to }, text: piece.text });
		}
	}
}
