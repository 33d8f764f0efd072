// Each worker's tasks in time order, fixed ones included, and what a move does to their weight.
import type { Pacer } from '../../model/pacer';
import type { Plan } from '../../model/plan';
import { NONE } from '../../model/problem';
import type { Move } from '../search/state/move';
import type { Pairs } from '../search/state/pairs';
import type { Timeline } from './timeline';

class Diary {
	/** Places on the timeline, ascending. */
	places = new Int32Array(16);
	count = 0;
	weight = 0;

	copy({ places, count }: Diary): void {
		if (this.places.length < count) this.places = new Int32Array(places.length);
		for (let index = 0; index < count; index++) this.places[index] = places[index];
		this.count = count;
	}

	add(place: number): void {
		if (this.count === this.places.length) {
			const larger = new Int32Array(2 * this.count);
			larger.set(this.places);
			this.places = larger;
		}
		const { places } = this;
		let at = this.count++;
		for (; at > 0 && places[at - 1] > place; at--) places[at] = places[at - 1];
		places[at] = place;
	}

	remove(place: number): void {
		const { places } = this;
		let at = --this.count;
		for (let held = places[at]; held !== place;) {
			const earlier = places[--at];
			places[at] = held;
			held = earlier;
		}
	}
}

export class Diaries {
	/** How many tasks the last `riseOf` looked at. */
	tasksWeighed = 0;
	private readonly diaries: Diary[];
	/** The workers of the last move, and their diaries as it would leave them. */
	private readonly changed: number[] = [];
	private changedCount = 0;
	private readonly drafts: Diary[] = [];
	/** Per task of the pairs. */
	private readonly placeOf: Int32Array;

	static async of(pairs: Pairs, line: Timeline, plan: Plan, pacer: Pacer): Promise<Diaries> {
		const all = await pacer.step(() => new Diaries(pairs, line));
		await pacer.each([...line.nearHistory, ...plan], ({ worker, task }) => {
			if (line.placeOf.has(task)) all.diaries[worker].add(line.placeOf.get(task)!);
		});
		await pacer.each(all.diaries, (own) => (own.weight = line.weigh(own.places, own.count)));
		return all;
	}

	private constructor(
		private readonly pairs: Pairs,
		private readonly line: Timeline,
	) {
		this.diaries = Array.from({ length: pairs.workerCount }, () => new Diary());
		this.placeOf = pairs.given.map((task) => line.placeOf.get(task) ?? NONE);
	}

	get heaviest(): number {
		return this.diaries.reduce((most, { weight }) => Math.max(most, weight), 0);
	}

	riseOf({ leaving, leavingCount, joining, joiningCount }: Move): number {
		const { worker, task } = this.pairs;
		this.changedCount = this.tasksWeighed = 0;
		for (let index = 0; index < leavingCount; index++) {
			const place = this.placeOf[task[leaving[index]]];
			if (place !== NONE) this.draftOf(worker[leaving[index]]).remove(place);
		}
		for (let index = 0; index < joiningCount; index++) {
			const place = this.placeOf[task[joining[index]]];
			if (place !== NONE) this.draftOf(worker[joining[index]]).add(place);
		}
		let rise = 0;
		for (let index = 0; index < this.changedCount; index++) {
			const draft = this.drafts[index];
			draft.weight = this.line.weigh(draft.places, draft.count);
			rise += draft.weight - this.diaries[this.changed[index]].weight;
			this.tasksWeighed += draft.count;
		}
		return rise;
	}

	/** Makes the move that was weighed last. */
	keep(): void {
		const { diaries, drafts, changed } = this;
		for (let index = 0; index < this.changedCount; index++) {
			const old = diaries[changed[index]];
			diaries[changed[index]] = drafts[index];
			drafts[index] = old;
		}
	}

	private draftOf(worker: number): Diary {
		const { changed, drafts } = this;
		for (let index = 0; index < this.changedCount; index++)
			if (changed[index] === worker) return drafts[index];
		changed[this.changedCount] = worker;
		const draft = (drafts[this.changedCount++] ??= new Diary());
		draft.copy(this.diaries[worker]);
		return draft;
	}
}
