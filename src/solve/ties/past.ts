// What each worker has had of each tally before the plan.
import type { Pacer } from '../../model/pacer';
import type { Pair, Problem } from '../../model/problem';
import { firstWhere } from '../../model/sorted';
import { TURNS } from './tuning';

interface DaysAway {
	worker: number;
	/** A range in the past pairs. */
	start: number;
	end: number;
}

/**
 * By worker, then by tally. Whoever was new or away is credited with nearly what the others had
 * meanwhile, so that they come first but have nothing to catch up.
 */
export async function pastCounts(
	{ history, timing, workerCount, share }: Problem,
	firstDay: number,
	talliesOf: number[][],
	tallyCount: number,
	pacer: Pacer,
): Promise<Float64Array> {
	const counts = new Float64Array(workerCount * tallyCount);
	const dayOf = ({ task }: Pair): number => timing?.times[task]?.day ?? firstDay;
	const known = await pacer.step(() =>
		history
			.filter((pair) => dayOf(pair) >= firstDay - TURNS.pastDays)
			.sort((a, b) => dayOf(a) - dayOf(b)),
	);
	await pacer.each(known, ({ worker, task }) => {
		for (const tally of talliesOf[task]) counts[worker * tallyCount + tally]++;
	});
	const days = known.map(dayOf).filter((day) => day < firstDay);
	if (days.length === 0) return counts;

	const absences: DaysAway[] = [];
	const lastSeen = new Array<number>(workerCount).fill(-Infinity);
	const see = (worker: number, day: number): void => {
		const from = Math.max(days[0], lastSeen[worker] + 1);
		const least = lastSeen[worker] === -Infinity ? TURNS.away.daysAtFirst : TURNS.away.days;
		lastSeen[worker] = day;
		if (day - from < least) return;
		const [start, end] = [from, day].map((each) =>
			firstWhere(days.length, (at) => days[at] >= each),
		);
		if (end - start >= TURNS.away.tasks * (workerCount - 1)) absences.push({ worker, start, end });
	};
	await pacer.each(days, (day, at) => see(known[at].worker, day));
	await pacer.repeat(workerCount, (worker) => see(worker, firstDay));

	// Per past pair: the shares of those who were there to take it.
	const present = new Float64Array(days.length).fill(share.reduce((sum, own) => sum + own, 0));
	await pacer.each(absences, ({ worker, start, end }) => {
		for (let at = start; at < end; at++) present[at] -= share[worker];
	});
	await pacer.each(absences, ({ worker, start, end }) => {
		const credit = new Float64Array(tallyCount);
		for (let at = start; at < end; at++) {
			const part = share[worker] / Math.max(present[at], share[worker]) || 0;
			for (const tally of talliesOf[known[at].task]) credit[tally] += part;
		}
		credit.forEach((own, tally) => (counts[worker * tallyCount + tally] += Math.max(0, own - 0.5)));
	});
	return counts;
}
