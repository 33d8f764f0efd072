// Items that are really the lines of a file: read without a header row, or with the wrong delimiter.
import type { Context } from '../../model/context';
import type { SourceItem } from '../../model/members';

const LINES_SAMPLED = 10;
const DELIMITERS = ['\t', ';', '|', ','];

/** The rows with their cells in fields numbered from 0. `undefined` for ordinary items. */
export async function numberedCellsOf(
	rows: SourceItem[],
	{ pacer }: Context,
): Promise<SourceItem[] | undefined> {
	const names = Object.keys(rows[0].fields).filter((name) => name !== 'row_number');
	if (names.length !== 1) return undefined;
	const [name] = names;
	const withCells = (row: SourceItem, cells: unknown): SourceItem => ({
		...row,
		fields: { ...(cells as object) },
	});
	if (name === 'row' && typeof rows[0].fields.row === 'object') {
		const grid = await pacer.map(rows, (row) => withCells(row, row.fields.row));
		const mark = delimiterWithin(grid.slice(0, LINES_SAMPLED));
		if (!mark) return grid;
		return await pacer.map(grid, (row) =>
			withCells(row, splitLine(String(row.fields[0] ?? ''), mark)),
		);
	}

	if (rows.slice(0, LINES_SAMPLED).some(({ fields }) => !Object.hasOwn(fields, name)))
		return undefined;
	const lineOf = (row: SourceItem): string => String(row.fields[name] ?? '');
	const lastLine = lineOf(rows[Math.min(rows.length, LINES_SAMPLED) - 1]);
	const delimiter = DELIMITERS.find(
		(mark) => lastLine.includes(mark) && (name.includes(mark) || mark !== ','),
	);
	if (!delimiter) return undefined;
	// The field's name is the file's first line.
	const grid = await pacer.map(rows, (row) => withCells(row, splitLine(lineOf(row), delimiter)));
	return [withCells({ ...rows[0], item: -1 }, splitLine(name, delimiter)), ...grid];
}

/** Where each row is one cell, because the file has another delimiter than the comma it was read by. */
function delimiterWithin(grid: SourceItem[]): string | undefined {
	if (grid.some(({ fields }) => Object.keys(fields).some((column) => column !== '0')))
		return undefined;
	const count = (mark: string): number =>
		grid.filter(({ fields }) => String(fields[0]).includes(mark)).length;
	return DELIMITERS.find((mark) => mark !== ',' && 2 * count(mark) > grid.length);
}

function splitLine(line: string, delimiter: string): string[] {
	const cell = new RegExp(
		`(?:^|[${delimiter}])(?: *"((?:[^"]|"")*)" *(?=[${delimiter}]|$)|([^${delimiter}]*))`,
		'g',
	);
	// A space in front keeps an empty first cell from matching nothing, which would skip the second.
	const padded = line.startsWith(delimiter) ? ` ${line}` : line.replace(/^\ufeff/, '');
	return [...padded.matchAll(cell)].map((match) => match[1]?.replaceAll('""', '"') ?? match[2]);
}
