/** The map's value for a key, made and stored first if there is none. */
export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
	let value = map.get(key);
	if (value === undefined) map.set(key, (value = create()));
	return value;
}
