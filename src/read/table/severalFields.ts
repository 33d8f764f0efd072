const MOST_PARTS = 10;

/**
 * The fields in a setting that may name several, with commas between them. A form's question may
 * hold a comma itself, so neighbours are put together again wherever that makes a field that exists.
 */
export function fieldsListedIn(text: string, exists: (field: string) => boolean): string[] {
	const parts = text.split(',');
	const fields: string[] = [];
	for (let start = 0; start < parts.length;) {
		let end = Math.min(parts.length, start + MOST_PARTS);
		while (end > start + 1 && !exists(parts.slice(start, end).join(',').trim())) end--;
		fields.push(parts.slice(start, end).join(',').trim());
		start = end;
	}
	return fields.filter((field) => field !== '');
}
