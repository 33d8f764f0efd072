/** The map's value for a key, made and stored first if there is none. */
export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
	let value = map.get(key);
	if (value === undefined) map.set(key, (value = create()));
	return value;
}

/** A count for each of many keys, most of which stay at 0. */
export class Counts {
	private readonly counts = new Map<number, number>();

	of(key: number): number {
		return this.counts.get(key) ?? 0;
	}

	add(key: number, change: number): void {
		this.counts.set(key, this.of(key) + change);
	}

	copy(): Counts {
		const copy = new Counts();
		this.counts.forEach((count, key) => copy.counts.set(key, count));
		return copy;
	}
}

/** The function, working out each result only once. A sheet says the same few things over and over. */
export function remembering<From, To>(convert: (value: From) => To): (value: From) => To {
	const known = new Map<From, To>();
	return (value) => {
		const result = known.get(value);
		if (result !== undefined || known.has(value)) return result as To;
		return known.set(value, convert(value)).get(value) as To;
	};
}
