// What a worker limit asks of each worker in each period, in its scaled units.
import type { Context } from '../../model/context';
import { exactSum } from '../../model/decimals';
import { NONE, type Pair } from '../../model/indexes';
import { LimitUse, type Limit, type LimitWords } from '../../model/limits';
import { entryOf } from '../../model/maps';
import { MEASURES, type Measure } from '../../model/measures';
import type { Division } from '../../model/periods';
import type { Problem } from '../../model/problem';
import type { WorkerLimitRow } from '../../model/settings';
import type { GroupScope } from './scope';

export interface Periods {
	keys: number[];
	division: Division;
	scope: GroupScope;
	/** Per task of the plan: the periods in which it starts. */
	startsIn(task: number): number[];
}

/** A period's days that are known, and all its days. */
function daysIn(
	{ keys, division, scope }: Periods,
	period: number,
	{ per, days }: WorkerLimitRow,
): [number, number] {
	if (per === 'rolling') return [days, days];
	const { days: all, times = [] } = scope.problem.timing ?? {};
	if (!all) return [1, 1];
	const range = division.daysOf?.(keys[period]);
	// Tasks with only weekdays are one whole week.
	if (!range && !times.some((time) => time?.known === 'date')) return [7, 7];
	const { firstDay, lastDay } = range ?? all.known;
	return [
		Math.min(lastDay, all.known.lastDay) - Math.max(firstDay, all.known.firstDay) + 1,
		lastDay - firstDay + 1,
	];
}

/** `own` has each worker's amount as the user means it. */
export async function periodAmounts(
	row: WorkerLimitRow,
	own: number[],
	periods: Periods,
	context: Context,
): Promise<Pick<Limit, 'amount'> & Pick<LimitWords, 'outOf'>> {
	const { isInverse }: Measure = MEASURES[row.measure];
	const isCalendar =
		context.settings.switches.partPeriods && (row.per === 'week' || row.per === 'month');
	if (!isInverse && !(isCalendar && row.type === 'atLeast'))
		return { amount: (holder) => own[holder] };
	const days = periods.keys.map((_, period) => daysIn(periods, period, row));
	const mayTake = isCalendar ? await workersByPeriod(periods, context) : undefined;
	const isExcused = (holder: number, period: number): boolean =>
		mayTake?.[period].has(holder) === false;
	const least = (holder: number, period: number): number =>
		Math.floor((own[holder] * days[period][0]) / days[period][1]);
	if (!isInverse)
		return { amount: (holder, period) => (isExcused(holder, period) ? 0 : least(holder, period)) };
	// So many days off leave the others to work on.
	const amount: Limit['amount'] =
		row.type === 'atLeast'
			? (holder, period) => Math.max(0, days[period][0] - least(holder, period))
			: (holder, period) =>
					isExcused(holder, period) ? 0 : Math.max(0, days[period][0] - own[holder]);
	return { amount, outOf: (period) => days[period][0] };
}

async function workersByPeriod(
	{ keys, scope, startsIn }: Periods,
	{ pacer }: Context,
): Promise<Array<Set<number>>> {
	const byKey = new Map(keys.map((key) => [key, new Set<number>()]));
	await pacer.each(scope.problem.rows, ({ workers }, task) => {
		for (const key of scope.hasPlaces(task) ? startsIn(task) : [])
			for (const worker of workers) byKey.get(key)?.add(worker);
	});
	return [...byKey.values()];
}

/** For the days before a worker's first past task: the others' average, so that a newcomer has nothing to catch up. */
export function newcomerCredits(limit: Limit, { history, timing, share }: Problem): number[] {
	const start = timing?.days?.planned.firstDay ?? -Infinity;
	const dayOf = ({ task }: Pair): number => timing?.times[task]?.day ?? Infinity;
	const past = history.filter((pair) => dayOf(pair) < start).sort((a, b) => dayOf(a) - dayOf(b));
	const use = new LimitUse(limit);
	const totalBefore = new Map<number, number>();
	let [total, totalAtDawn] = [0, 0];
	past.forEach((pair, index) => {
		if (index > 0 && dayOf(pair) > dayOf(past[index - 1])) totalAtDawn = total;
		entryOf(totalBefore, pair.worker, () => totalAtDawn);
		const had = use.of(pair.worker, 0);
		use.record(pair.worker, pair.task, 1);
		total += use.of(pair.worker, 0) - had;
	});
	const shares = share.map((own, worker) => (limit.holderOf[worker] === NONE ? 0 : own));
	const sum = exactSum(shares);
	return shares.map((own, worker) => {
		const credit =
			sum > own ? ((totalBefore.get(worker) ?? total) / limit.scale) * (own / (sum - own)) : 0;
		// Halves are fine enough, and keep the sums of squares exact.
		return Math.round(2 * credit) / 2;
	});
}
