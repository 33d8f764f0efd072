const PATH_STEP = /\[\s*(?:'([^']*)'|"([^"]*)"|(\d+))\s*\]|([^.[\]]+)/g;

/** The names along a path to a field, such as `fields["Start date"]`. */
export function partsOfPath(path: string): string[] {
	return [...path.matchAll(PATH_STEP)].map((match) => match[1] ?? match[2] ?? match[3] ?? match[4]);
}
