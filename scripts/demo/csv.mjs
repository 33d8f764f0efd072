import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';

export function stop(message) {
	console.error(message);
	process.exit(1);
}

function decode(bytes, file) {
	const encoding =
		{ fffe: 'utf-16le', feff: 'utf-16be' }[bytes.subarray(0, 2).toString('hex')] ?? 'utf-8';
	try {
		const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
		if (!text.includes('\0')) return text;
	} catch {
		// Reported below, like zero bytes.
	}
	return stop(`${file} is not a UTF-8 text file. Save it again as "CSV UTF-8".`);
}

/** The file's rows as Extract From File gives them without "Header Row". */
export function readCsv(file) {
	let tables;
	try {
		const text = decode(readFileSync(file), file).replace(/^sep=.\r?\n/i, '');
		const options = {
			relax_column_count: true,
			relax_quotes: true,
			skip_empty_lines: true,
			record_delimiter: ['\r\n', '\n', '\r'],
		};
		tables = [',', ';', '\t', '|'].map((delimiter) => parse(text, { ...options, delimiter }));
	} catch (error) {
		stop(
			error.code === 'ENOENT'
				? `There is no file ${file}.`
				: `Cannot read ${file}: ${error.message}`,
		);
	}
	// The header is the first line with the most cells, which passes over a title and wrong delimiters.
	const filled = (row) => row.filter((cell) => cell.trim() !== '').length;
	const headerOf = (rows) =>
		rows
			.slice(0, 10)
			.reduce(
				(best, row) =>
					filled(row) > filled(best) + 1 || (filled(best) < 2 && filled(row) > filled(best))
						? row
						: best,
				[],
			);
	const isEven = (rows) =>
		rows
			.slice(rows.indexOf(headerOf(rows)))
			.every((row) => filled(row.slice(headerOf(rows).length)) === 0);
	const [rows] = tables.sort(
		(a, b) => isEven(b) * filled(headerOf(b)) - isEven(a) * filled(headerOf(a)),
	);
	const header = headerOf(rows);
	if (header.length === 0) stop(`${file} is empty.`);
	if (!isEven(rows) || (header.length === 1 && header[0].includes(','))) {
		stop(
			`${file} has a row with more cells than its header. Put quotes around cells that hold a comma.`,
		);
	}
	// A poll has no heading over its names, and the rows above its fullest one are headers too.
	const first = header[0].trim() === '' ? 0 : rows.indexOf(header);
	return rows.slice(first).map((row) => ({ row }));
}
