// Lets a move pass only if it breaks no limit and changes no step of the order.
import { exactSum } from '../../model/decimals';
import { NONE } from '../../model/indexes';
import { isBelow } from '../../model/score';
import type { Move } from '../search/state/move';
import type { State } from '../search/state/state';

export class Referee {
	private readonly values: Float64Array;
	/** Where the worst pair is a step: its cost, and how many pairs have it. */
	private readonly worst: number = Infinity;
	private worstCount = 1;

	constructor(private readonly state: State) {
		const { pairs, schedule } = state;
		this.values = state.values.slice();
		if (pairs.worstStep === NONE) return;
		const costs = pairs.planOf(schedule.chosenPairs()).map(({ cost }) => cost);
		this.worst = costs.reduce((most, cost) => Math.max(most, cost), -Infinity);
		this.worstCount = costs.filter((cost) => cost === this.worst).length;
	}

	/** The quick part, which most moves fail where there are costs. */
	keepsCosts(move: Move): boolean {
		const { leaving, joining, leavingCount } = move;
		const { cost } = this.state.pairs;
		let rise = 0;
		let size = 0;
		for (let index = 0; index < leavingCount; index++) {
			const before = cost[leaving[index]];
			const after = cost[joining[index]];
			if (before === after) continue;
			if (after > this.worst) return false;
			rise += after - before;
			size += Math.abs(after) + Math.abs(before);
		}
		if (size === 0) return true;
		if (Math.abs(rise) > size * 1e-14 || this.worstCount + this.worstAdded(move) === 0)
			return false;
		// Beside a huge cost, a plain sum loses the small ones.
		const changes: number[] = [];
		for (let index = 0; index < leavingCount; index++)
			changes.push(cost[joining[index]], -cost[leaving[index]]);
		return exactSum(changes) === 0;
	}

	/** Makes a move that `keepsCosts`, if it keeps all else too. */
	tryToMake(move: Move): boolean {
		const { state } = this;
		state.evaluate(move);
		for (let step = 0; step < this.values.length; step++)
			if (this.differs(step, state.valueAfter(step))) return false;
		if (!this.hasRoomFor(move)) return false;
		state.apply(move);
		if (state.broken.size === 0 && !state.values.some((value, step) => this.differs(step, value))) {
			// Else rounding errors would add up.
			state.values.set(this.values);
			this.worstCount += this.worstAdded(move);
			return true;
		}
		state.evaluate(move.reverse());
		state.apply(move);
		state.values.set(this.values);
		move.reverse();
		return false;
	}

	private differs(step: number, value: number): boolean {
		const own = this.values[step];
		if (value === own) return false;
		// A total near 0 may be a sum of large costs, whose rounding `keepsCosts` has ruled on.
		if (step === this.state.pairs.totalStep && Math.abs(value - own) < 1e-9) return false;
		return isBelow(value, own) || isBelow(own, value);
	}

	private hasRoomFor({ leaving, joining, leavingCount: count }: Move): boolean {
		const { schedule } = this.state;
		let added = 0;
		for (let index = 0; index < count; index++) schedule.remove(leaving[index]);
		while (added < count && schedule.hasRoomFor(joining[added])) schedule.add(joining[added++]);
		for (let index = 0; index < added; index++) schedule.remove(joining[index]);
		for (let index = 0; index < count; index++) schedule.add(leaving[index]);
		this.state.work += 4 * count;
		return added === count;
	}

	private worstAdded({ leaving, joining, leavingCount }: Move): number {
		const { cost } = this.state.pairs;
		let added = 0;
		for (let index = 0; index < leavingCount; index++)
			added +=
				Number(cost[joining[index]] === this.worst) - Number(cost[leaving[index]] === this.worst);
		return added;
	}
}
