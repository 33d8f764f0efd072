// Plan From and Plan Until.
import { CAPS } from '../../model/caps';
import { isoDate } from '../../model/days';
import { counted, InputError, quoted } from '../../model/messages';
import { TIME_LABELS, type Settings } from '../../model/settings';
import { Fault } from '../text/fault';
import type { Order } from '../words/calendar';
import { dialectOf } from '../words/dialect';
import { parseSpan } from './grammar';
import { TimeResolver } from './resolver';
import type { Zone } from './zones';

export interface Horizon {
	/** Both days are planned. Each is `undefined` while its setting is. */
	firstDay?: number;
	lastDay?: number;
	/** The instant before which a task is history. */
	start: number;
	/** Whether the tasks' dates have the day or the month first, where that is known. */
	order?: Order;
}

const NOT_A_DATE = new Fault(
	'is not a date',
	'Write a date such as 2026-01-31, or use an expression such as {{ $today }}.',
);

export function readHorizon(settings: Settings, zone: Zone, order: Order | undefined): Horizon {
	const [{ times }, dialect] = [settings, dialectOf(settings)];
	const names = ['planFrom', 'planUntil'] as const;
	const spans = names.map((name) =>
		times[name] === '' ? undefined : parseSpan(times[name], dialect),
	);
	const both = new TimeResolver('hours', settings, zone);
	spans.forEach((span) => both.observe(span));
	const [from, until] = names.map((name, index) => {
		if (!spans[index]) return undefined;
		// Each is resolved alone, since one may have a time of day and the other none.
		const resolver = new TimeResolver('hours', settings, zone);
		resolver.order.borrow(both.order.known ?? order);
		resolver.order.observe(spans[index] instanceof Fault ? {} : spans[index].from);
		const span = resolver.resolve(spans[index]);
		if (!(span instanceof Fault) && !span.to && span.from.day !== undefined) return span.from;
		const { problem, fix } =
			span instanceof Fault && !(spans[index] instanceof Fault) ? span : NOT_A_DATE;
		throw new InputError(
			'invalidSetting',
			`"${TIME_LABELS[name]}": ${quoted(times[name])} ${problem}`,
			fix,
		);
	});
	if (from && until) {
		if (until.day! < from.day!) {
			throw new InputError(
				'planEndsBeforeStart',
				`"${TIME_LABELS.planUntil}" is ${isoDate(until.day!)}, which is before "${TIME_LABELS.planFrom}" of ${isoDate(from.day!)}`,
				'Correct one of the two dates.',
			);
		}
		checkPlanLength(from.day!, until.day!);
	}
	const start = from ? (from.instant ?? zone.instantOf(from.day!, from.time ?? 0)) : -Infinity;
	return { firstDay: from?.day, lastDay: until?.day, start, order };
}

export function checkPlanLength(first: number, last: number, culprits = ''): void {
	if (last - first < CAPS.planDays) return;
	throw new InputError(
		'tooLarge',
		`The plan is too long: it runs for ${counted(last - first + 1, 'day')}, from ${isoDate(first)} to ${isoDate(last)}${culprits}, and the limit is ${counted(CAPS.planDays, 'day')}`,
		`Check the years, or plan a part at a time with "${TIME_LABELS.planFrom}" and "${TIME_LABELS.planUntil}".`,
	);
}
