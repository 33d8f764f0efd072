// The moves that the annealing tries. Each begins by giving a place to another worker.
import { NONE } from '../../../model/problem';
import { LONGEST_MOVE, Move } from '../state/move';
import type { Pairs } from '../state/pairs';
import type { Schedule } from '../state/schedule';
import type { State } from '../state/state';
import { ODDS, REACH, RUNS } from '../tuning';
import type { Proposals } from './proposals';
import type { Random } from './random';

export class Neighbours {
	readonly move = new Move();
	private readonly pairs: Pairs;
	private readonly schedule: Schedule;
	/** The task of each place. */
	private readonly taskAt: Int32Array;
	/** Per task: the number of the last move that changed it, and the pair that it lost there. */
	private readonly changedIn: Int32Array;
	private readonly lost: Int32Array;
	private moveNumber = 0;
	private readonly hasTimes: boolean;
	private readonly swapsAll: boolean;
	private readonly evensOutSizes: boolean;

	constructor(
		private readonly state: State,
		private readonly proposals: Proposals,
		private readonly random: Random,
	) {
		const schedule = (this.schedule = state.schedule);
		const pairs = (this.pairs = schedule.pairs);
		const { firstPlace } = schedule;
		this.taskAt = new Int32Array(schedule.staff.length);
		for (let task = 0; task < pairs.taskCount; task++)
			this.taskAt.fill(task, firstPlace[task], firstPlace[task + 1]);
		this.changedIn = new Int32Array(pairs.taskCount);
		this.lost = new Int32Array(pairs.taskCount);
		this.hasTimes = schedule.hasClashes;
		this.swapsAll = pairs.problem.fewestWorkers;
		this.evensOutSizes = pairs.problem.limits.some(({ type }) => type === 'even');
	}

	/** Makes `move` a random one, or says that this try gave none. */
	propose(): boolean {
		const { schedule, random } = this;
		let task: number;
		let replaced = NONE;
		const { broken } = this.state;
		const lot = random.fraction();
		if (lot < ODDS.atOpenPlace && schedule.open.size > 0) {
			task = schedule.open.members[random.below(schedule.open.size)];
		} else if (
			lot > 1 - ODDS.atBrokenCap &&
			broken.size > 0 &&
			(replaced = this.culpritOf(broken.members[random.below(broken.size)])) !== NONE
		) {
			task = this.pairs.task[replaced];
		} else {
			const place = random.below(this.taskAt.length);
			task = this.taskAt[place];
			if (place < schedule.firstPlace[task] + schedule.filled[task])
				replaced = schedule.staff[place];
		}
		const pair = this.proposals.draw(task);
		if (schedule.isChosen[pair] === 1) return false;
		this.move.clear();
		this.moveNumber = (this.moveNumber + 1) | 0;
		if (replaced === NONE) {
			this.changedIn[task] = this.moveNumber;
			this.lost[task] = NONE;
		} else this.release(replaced);
		if (!this.give(pair, replaced)) return false;
		const [taker, giver] = [
			this.pairs.worker[pair],
			replaced === NONE ? NONE : this.pairs.worker[replaced],
		];
		const next = replaced === NONE ? 0 : 1;
		const isExchange = giver !== NONE && random.fraction() < ODDS.exchange;
		// Without a clash to make room, the taker may need to part with another task.
		const extra =
			this.move.leavingCount === next
				? ODDS.extraWithoutClash
				: isExchange
					? ODDS.extraInExchange
					: 0;
		if (random.fraction() < extra && !this.releaseAny(taker)) return false;
		if (!isExchange) return this.passOn(next, giver);
		if (this.swapsAll && random.fraction() < ODDS.wholeSchedule && !this.releaseAll(giver))
			return false;
		while (this.evensOutSizes && random.fraction() < ODDS.moreForEvenness)
			if (!this.releaseAny(random.below(2) === 0 ? taker : giver, 0)) return false;
		return this.exchange(taker, giver);
	}

	/** A pair of the worker who is over a cap, if possible one that counts in it. */
	private culpritOf(counter: number): number {
		const { counters } = this.state;
		const { held, firstHeld, load } = this.schedule;
		const worker = counters.soleWorker[counter];
		if (worker === NONE) return NONE;
		let pair = NONE;
		for (let tries = 0; tries < REACH.triesForCulprit; tries++) {
			pair = held[firstHeld[worker] + this.random.below(load[worker])];
			if (counters.leadsTo(this.pairs.task[pair], worker, counter)) break;
		}
		return pair;
	}

	/** Two workers swap what was released, and whatever then clashes, and so on: a Kempe chain. */
	private exchange(one: number, other: number): boolean {
		const { move, pairs } = this;
		for (let index = 1; index < move.leavingCount; index++) {
			const left = move.leaving[index];
			const pair = pairs.find(pairs.worker[left] === one ? other : one, pairs.task[left]);
			if (pair === NONE || !this.give(pair, left)) return false;
		}
		return true;
	}

	/** Each released task goes to someone new, who may release another, or stays open: an ejection chain. */
	private passOn(next: number, giver: number): boolean {
		const { move, pairs, random } = this;
		const stop = giver === NONE ? ODDS.dropAfterFilling : ODDS.drop;
		for (
			let index = next;
			index < move.leavingCount && move.joiningCount < REACH.longestChain;
			index++
		) {
			if (random.fraction() < stop && (giver === NONE || index > next)) continue;
			const left = move.leaving[index];
			const closes = giver !== NONE && index > next && random.fraction() < ODDS.close;
			const pair = closes
				? pairs.find(giver, pairs.task[left])
				: this.proposals.draw(pairs.task[left]);
			if (pair === NONE) return false;
			// What one worker is given twice might clash with itself.
			for (let earlier = 0; earlier < move.joiningCount; earlier++)
				if (pairs.worker[move.joining[earlier]] === pairs.worker[pair]) return false;
			const before = move.leavingCount;
			if (!this.give(pair, left)) return false;
			if (closes || move.leavingCount > before || move.joiningCount === REACH.longestChain)
				continue;
			if (random.fraction() < ODDS.goOn && !this.releaseAny(pairs.worker[pair])) return false;
		}
		return true;
	}

	/** Adds a pair in place of another of its task, and releases what clashes with it. */
	private give(pair: number, replaced: number): boolean {
		const { schedule } = this;
		this.state.work += RUNS.workPerHandover;
		if (schedule.isChosen[pair] === 1 || schedule.rivalOf(pair, replaced) !== NONE) return false;
		this.move.join(pair);
		schedule.findClashes(pair);
		for (let at = schedule.clashStart; at < schedule.clashEnd; at++)
			if (!this.release(schedule.held[at])) return false;
		return true;
	}

	/** One of a worker's tasks. Odds for a nearby one are only for the worker who was last given one. */
	private releaseAny(worker: number, nearby = ODDS.nearby): boolean {
		const { schedule, random } = this;
		let start = schedule.firstHeld[worker];
		let end = start + schedule.load[worker];
		if (this.hasTimes && random.fraction() < nearby) {
			start = Math.max(start, schedule.clashStart - REACH.nearby);
			end = Math.min(end, schedule.clashEnd + REACH.nearby);
		}
		return start === end || this.release(schedule.held[start + random.below(end - start)]);
	}

	private releaseAll(worker: number): boolean {
		const { held, firstHeld, load } = this.schedule;
		for (let index = 0; index < load[worker]; index++)
			if (!this.release(held[firstHeld[worker] + index])) return false;
		return true;
	}

	/** False if the move is too long, or has changed the task in another way already. */
	private release(pair: number): boolean {
		const task = this.pairs.task[pair];
		if (this.changedIn[task] === this.moveNumber) return this.lost[task] === pair;
		if (this.move.leavingCount === LONGEST_MOVE - 1) return false;
		this.changedIn[task] = this.moveNumber;
		this.lost[task] = pair;
		this.move.leave(pair);
		return true;
	}
}
