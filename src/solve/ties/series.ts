const BEYOND_ALL = 2 ** 30 - 1;

/** Places on the timeline in ascending order, with what their last weighing found. */
export class Series {
	places = new Int32Array(8);
	count = 0;
	weight = 0;
	/** Per task: the weight up to its start, and 1 if nothing before it bears on what follows. */
	sums = new Float64Array(8);
	isAfterBreak = new Uint8Array(8);

	get first(): number {
		return this.count === 0 ? BEYOND_ALL : this.places[0];
	}

	get last(): number {
		return this.count === 0 ? -1 : this.places[this.count - 1];
	}

	/** Where a place stands, or would. */
	positionOf(place: number): number {
		let low = 0;
		for (let high = this.count; low < high;) {
			const middle = (low + high) >> 1;
			if (this.places[middle] < place) low = middle + 1;
			else high = middle;
		}
		return low;
	}

	insert(place: number): void {
		this.reserve(this.count + 1);
		const { places } = this;
		let at = this.count++;
		for (; at > 0 && places[at - 1] > place; at--) places[at] = places[at - 1];
		places[at] = place;
	}

	remove(place: number): void {
		const at = this.positionOf(place);
		this.places.copyWithin(at, at + 1, this.count--);
	}

	reserve(count: number): void {
		if (count <= this.places.length) return;
		const larger = new Int32Array(2 * count);
		larger.set(this.places);
		this.places = larger;
		this.sums = new Float64Array(larger.length);
		this.isAfterBreak = new Uint8Array(larger.length);
	}
}
