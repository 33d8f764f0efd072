// Where tasks have times that nobody told the node about, its plan may put someone in two places.
import { nameOf } from '../build/names';
import { withoutWarnings, withTimeSettings, type Context } from '../model/context';
import type { Member } from '../model/members';
import { counted, quoted } from '../model/messages';
import { TIME_LABELS } from '../model/settings';
import { hasTimes } from '../model/times';
import { describeGuess, guessFields, placeTasks, type Guess } from '../read';
import type { SolvedGroup } from './solvedGroup';

export async function warnOfDoubleBookings({
	plan,
	usage,
	tasks,
	workers,
	context,
}: SolvedGroup): Promise<void> {
	if (hasTimes(context.settings.times) || usage.loads.every((load) => load < 2)) return;
	const guess = await guessFields(tasks, context);
	const timed = guess && (await withTimes(tasks, guess, context));
	if (!guess || !timed) return;
	const held = workers.map((): Member[] => []);
	await context.pacer.each(
		plan,
		({ worker, task }) => timed[task].time && held[worker].push(timed[task]),
	);
	const booked: string[] = [];
	await context.pacer.each(held, (own, worker) => {
		own.sort((a, b) => a.time!.start - b.time!.start);
		const later = own.findIndex(
			({ time }, index) => index > 0 && time!.start < own[index - 1].time!.end,
		);
		if (later > 0)
			booked.push(
				`${nameOf(workers[worker])} has ${quoted(own[later - 1].name)} and ${quoted(own[later].name)} at the same time`,
			);
	});
	if (booked.length === 0) return;
	const others =
		booked.length > 1
			? `, and ${counted(booked.length - 1, 'other worker')} ${booked.length > 2 ? 'are' : 'is'} double-booked too`
			: '';
	context.warnings.add(
		'doubleBooking',
		`${booked[0]}${others}. To prevent that, under "Times" set ${describeGuess(guess)}. If it is meant, also turn on "${TIME_LABELS.allowOverlap}".`,
	);
}

/** `undefined` where the guess does not hold for every task. */
async function withTimes(
	tasks: Member[],
	guess: Guess,
	context: Context,
): Promise<Member[] | undefined> {
	const trial = withTimeSettings(withoutWarnings(context), { durationField: '', ...guess });
	const copies = await context.pacer.map(tasks, (task) => ({ ...task }));
	try {
		return (await placeTasks(copies, trial)).planned;
	} catch {
		// If it was the time limit or a stop, this throws it again.
		await context.pacer.pause();
		return undefined;
	}
}
