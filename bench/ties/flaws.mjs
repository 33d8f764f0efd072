// Counts what staff would object to in a plan, from the node's output alone.
const HOUR = 3_600_000;
const DAY = 24 * HOUR;

export const dayOf = (text) => Date.parse(text.slice(0, 10)) / DAY;
export const dateOf = (day) => new Date(day * DAY).toISOString().slice(0, 10);
export const isNight = ({ start }) => start.slice(11, 13) >= '20';
const shiftOf = (task) =>
	isNight(task) ? 'night' : task.start.slice(11, 13) < '12' ? 'early' : 'late';
const isSaturday = (day) => new Date(day * DAY).getUTCDay() === 6;

/** Each named worker's assignments, in time order. */
export function byWorker(assignments, workers) {
	const inOrder = [...assignments].sort((a, b) => Date.parse(a.start) - Date.parse(b.start));
	return workers.map(({ name }) => inOrder.filter(({ worker }) => worker === name));
}

/** Pauses under 11 hours between any two tasks of one person. */
export function shortRests(assignments, workers) {
	return byWorker(assignments, workers).flatMap((own) =>
		own.slice(1).filter(({ start }, at) => Date.parse(start) - Date.parse(own[at].end) < 11 * HOUR),
	).length;
}

/**
 * Strict on every doubt: a lone day counts at the plan's edge too, and one day off after nights is also a single day off.
 */
export function flawsOf(assignments, workers) {
	const days = assignments.map(({ start }) => dayOf(start));
	const [first, last] = [Math.min(...days), Math.max(...days)];
	const flaws = { loneDays: 0, singleDaysOff: 0, changes: 0, afterNights: 0, halfWeekends: 0 };
	for (const own of byWorker(assignments, workers)) {
		const on = new Map(own.map((each) => [dayOf(each.start), each]));
		for (let day = first; day <= last; day++) {
			const [before, now, after] = [day - 1, day, day + 1].map((each) => on.get(each));
			if (now && !before && !after) flaws.loneDays++;
			if (!now && before && after) flaws.singleDaysOff++;
			if (!now && before && after && isNight(before)) flaws.afterNights++;
			if (now && before && shiftOf(now) !== shiftOf(before)) flaws.changes++;
			if (isSaturday(day) && day < last && !now !== !after) flaws.halfWeekends++;
		}
	}
	return { ...flaws, all: Object.values(flaws).reduce((sum, count) => sum + count) };
}

/** The fewest days between two working days of one person. */
export function closestDays(assignments, workers) {
	const gaps = byWorker(assignments, workers).flatMap((own) =>
		own.slice(1).map(({ start }, at) => dayOf(start) - dayOf(own[at].start)),
	);
	return Math.min(...gaps);
}

/** The least and the most that anyone has of some tasks. */
export function rangeOf(assignments, workers, counts = () => true) {
	const sums = byWorker(assignments, workers).map((own) => own.filter(counts).length);
	return [Math.min(...sums), Math.max(...sums)];
}
