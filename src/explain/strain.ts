// What a plan does to someone that no setting forbids, and that its maker may not have meant.
import { nameOf } from '../build/names';
import type { Member } from '../model/members';
import { counted } from '../model/messages';
import { LABELS, TIME_LABELS } from '../model/settings';
import { clash, DAY_SECONDS } from '../model/times';
import type { SolvedGroup } from './solvedGroup';

const HOUR = 3600;
const WEEK = 7 * DAY_SECONDS;
const LONG_STRETCH = 16 * HOUR;
/** Up to this, a pause between two tasks is no rest. */
const SHORT_BREAK = HOUR / 2;

export async function warnOfStrain(solved: SolvedGroup): Promise<void> {
	const { timing } = solved.problem;
	if (!timing || timing.allowOverlap) return;
	await warnOfLongStretches(solved);
	await warnOfLaterPins(solved);
	await warnOfWeekEnds(solved);
}

function others(count: number, what: string): string {
	return count === 0 ? '' : `, and there ${count > 1 ? 'are' : 'is'} ${counted(count, what)}`;
}

async function warnOfLongStretches(solved: SolvedGroup): Promise<void> {
	const { problem, workers, tasks, pastTasks, tasksOf, taskWords, context } = solved;
	const { workerLimits, slotField, times } = context.settings;
	const isLimited = workerLimits.some(
		({ type, per, measure, onlyField }) =>
			type === 'atMost' && per === 'day' && measure !== 'days' && onlyField === '',
	);
	if (isLimited || slotField !== '' || times.minGap > 0) return;
	const all = [...tasks, ...pastTasks];
	const held = tasksOf.map((own) => [...own]);
	await context.pacer.each(problem.history, ({ worker, task }) => held[worker].push(task));
	const found: string[] = [];
	await context.pacer.each(held, (own, worker) => {
		for (const stretch of stretchesOf(own, all)) {
			const [first, last] = [stretch[0], stretch.at(-1)!].map((task) => all[task].time!);
			const isLong = stretch.length > 1 && last.end - first.start >= LONG_STRETCH;
			if (!isLong || stretch.every((task) => task >= tasks.length)) continue;
			const hours = Number(((last.end - first.start) / HOUR).toFixed(1));
			found.push(
				`${nameOf(workers[worker])} works ${hours} hours on end, from ${nameOf(all[stretch[0]])} (${taskWords.times.span(first)})`,
			);
		}
	});
	if (found.length === 0) return;
	context.warnings.add(
		'longStretch',
		`${found[0]}${others(found.length - 1, 'more such case')}. To prevent that, add a limit on hours per day under "${LABELS.workerLimits}", and set "${TIME_LABELS.minRest}" under "Times".`,
	);
}

/** Tasks that follow each other with next to no break. Whole days are not hours of work. */
function stretchesOf(own: number[], all: Member[]): number[][] {
	const timeOf = (task: number): NonNullable<Member['time']> => all[task].time!;
	const timed = own.filter((task) => all[task].time?.isAllDay === false);
	const stretches: number[][] = [];
	for (const task of timed.sort((a, b) => timeOf(a).start - timeOf(b).start)) {
		const last = stretches.at(-1);
		if (last && timeOf(task).start - timeOf(last.at(-1)!).end <= SHORT_BREAK) last.push(task);
		else stretches.push([task]);
	}
	return stretches;
}

/** A plan of weekdays is usually worked again the week after. */
async function warnOfWeekEnds({
	problem,
	workers,
	tasks,
	tasksOf,
	taskWords,
	context,
}: SolvedGroup): Promise<void> {
	const found: string[] = [];
	await context.pacer.each(tasksOf, (own, worker) => {
		const timed = own.filter((task) => tasks[task].time?.known === 'weekday');
		if (timed.length < 2) return;
		const [first, last] = [timed[0], timed.at(-1)!];
		const { start, end, day } = tasks[first].time!;
		const again = { ...tasks[first].time!, start: start + WEEK, end: end + WEEK, day: day + 7 };
		if (clash(problem.timing!, tasks[last].time!, again))
			found.push(
				`${nameOf(workers[worker])} has ${taskWords.inFull(last)} and ${taskWords.inFull(first)}`,
			);
	});
	if (found.length === 0) return;
	context.warnings.add(
		'weekCannotRepeat',
		`${found[0]}, which clash if this week is repeated${others(found.length - 1, 'more such case')}. To plan several weeks, use "${TIME_LABELS.repeatField}".`,
	);
}

async function warnOfLaterPins(solved: SolvedGroup): Promise<void> {
	const { setup, group, problem, workers, tasks, tasksOf, taskWords, context } = solved;
	if (setup.ignoredPins.length === 0) return;
	const indexInGroup = new Map(group.workers.map((worker, index) => [worker, index]));
	const found: string[] = [];
	await context.pacer.each(setup.ignoredPins, ({ task: later, workers: pinned }) => {
		for (const worker of [...pinned].flatMap((each) => indexInGroup.get(each) ?? [])) {
			const task = tasksOf[worker].find(
				(each) => tasks[each].time && clash(problem.timing!, tasks[each].time, later.time!),
			);
			if (task === undefined) continue;
			found.push(
				`${nameOf(workers[worker])} gets ${taskWords.inFull(task)}, which clashes with their pin to ${nameOf(later)} (${taskWords.times.span(later.time!)}) after the plan`,
			);
		}
	});
	if (found.length === 0) return;
	context.warnings.add(
		'clashAfterPlan',
		`${found[0]}${others(found.length - 1, 'more such case')}. Move "${TIME_LABELS.planUntil}" later, or add this node anew: its latest version keeps clear of such pins.`,
	);
}
