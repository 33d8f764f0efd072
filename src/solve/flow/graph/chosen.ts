import { NONE } from '../../../model/indexes';

/** The pairs now in the plan, as a linked list per holder. An entry's index is its `place`. */
export class ChosenPairs {
	readonly first: Int32Array;
	readonly next: Int32Array;
	/** `NONE` for a place that is not in use. */
	readonly task: Int32Array;
	readonly position: Int32Array;
	readonly holder: Int32Array;
	readonly cost: Float64Array;
	private readonly previous: Int32Array;
	private firstUnused = 0;

	constructor(nodeCount: number, placeCount: number) {
		this.first = new Int32Array(nodeCount).fill(NONE);
		this.next = new Int32Array(placeCount);
		for (let place = 0; place < placeCount; place++) this.next[place] = place + 1;
		this.previous = new Int32Array(placeCount);
		this.task = new Int32Array(placeCount).fill(NONE);
		this.position = new Int32Array(placeCount);
		this.holder = new Int32Array(placeCount);
		this.cost = new Float64Array(placeCount);
	}

	add(task: number, position: number, holder: number, cost: number): void {
		const place = this.firstUnused;
		this.firstUnused = this.next[place];
		this.task[place] = task;
		this.position[place] = position;
		this.holder[place] = holder;
		this.cost[place] = cost;
		const following = this.first[holder];
		this.next[place] = following;
		this.previous[place] = NONE;
		if (following !== NONE) this.previous[following] = place;
		this.first[holder] = place;
	}

	remove(place: number): void {
		const before = this.previous[place];
		const after = this.next[place];
		if (before === NONE) this.first[this.holder[place]] = after;
		else this.next[before] = after;
		if (after !== NONE) this.previous[after] = before;
		this.task[place] = NONE;
		this.next[place] = this.firstUnused;
		this.firstUnused = place;
	}

	places(): number[] {
		const inUse: number[] = [];
		for (let place = 0; place < this.task.length; place++) {
			if (this.task[place] !== NONE) inUse.push(place);
		}
		return inUse;
	}
}
