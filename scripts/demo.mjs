// npm run demo                         the daily-shift example
// npm run demo -- staff.csv shifts.csv your own two lists
// npm run demo -- costs.csv            your own table of costs
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'csv-parse/sync';
import { runNode } from './engine.mjs';
import { root } from './root.mjs';

function stop(message) {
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

/** The file's headings, and its rows as Extract From File gives them without "Header Row". */
function readCsv(file) {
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
		stop(`Cannot read ${file}: ${error.message}`);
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
	const headings = header.map((cell) => cell.trim());
	return { headings, items: rows.slice(rows.indexOf(header)).map((row) => ({ row })) };
}

const bare = (name) => name.toLowerCase().replace(/[\s_-]/g, '');
const headingFor = ({ headings }, field) =>
	headings.find((heading) => bare(heading) === bare(field));
const nameColumn = (sheet, usual) => headingFor(sheet, usual) ?? (sheet.headings[0] || usual);

function costTableRun(file) {
	const sheet = readCsv(file);
	const costWorkerField = nameColumn(sheet, 'worker');
	console.log(
		`Costs from ${path.basename(file)}: a row per "${costWorkerField}", shared evenly, at the lowest total.`,
	);
	return [{ source: 'costs', costWorkerField, options: { steps: true } }, { Costs: sheet.items }];
}

/** The settings of the daily example, less those whose columns the files do not have. */
function dailyRun(staffFile, shiftsFile) {
	const [staff, shifts] = [readCsv(staffFile), readCsv(shiftsFile)];
	const example = JSON.parse(readFileSync(path.join(root, 'examples/daily-shifts.json'), 'utf8'));
	const { rules, costTerms, options } = example.nodes.find(({ type }) =>
		type.endsWith('.optimalAssignment'),
	).parameters;
	const used = { staff: new Set(), shifts: new Set() };
	const usable = (entries) =>
		entries.flatMap((entry) => {
			const workerField = headingFor(staff, entry.workerField);
			const taskField = entry.taskField && headingFor(shifts, entry.taskField);
			if (!workerField || (entry.taskField && !taskField)) return [];
			used.staff.add(workerField);
			used.shifts.add(taskField);
			return [{ ...entry, workerField, ...(taskField && { taskField }) }];
		});
	const sheetOf = {
		existingLoadField: staff,
		maxTasksField: staff,
		headcountField: shifts,
		priorityField: shifts,
	};
	const fields = Object.entries(sheetOf).flatMap(([option, sheet]) => {
		const heading = headingFor(sheet, options[option]);
		used[sheet === staff ? 'staff' : 'shifts'].add(heading);
		return heading ? [[option, heading]] : [];
	});
	const parameters = {
		workerField: nameColumn(staff, 'name'),
		taskField: nameColumn(shifts, 'name'),
		rules: { rule: usable(rules.rule) },
		costTerms: { term: usable(costTerms.term) },
		options: Object.fromEntries(fields),
	};
	for (const [file, sheet, name, columns] of [
		[staffFile, staff, parameters.workerField, used.staff],
		[shiftsFile, shifts, parameters.taskField, used.shifts],
	]) {
		const others = sheet.headings.filter((heading) => heading && heading !== name);
		const list = (isUsed) =>
			others.filter((heading) => columns.has(heading) === isUsed).join(', ') || 'none';
		console.log(
			`${path.basename(file)}: names from "${name}"; also used: ${list(true)}; not used: ${list(false)}.`,
		);
	}
	return [parameters, { Workers: staff.items, Tasks: shifts.items }];
}

const given = process.argv.slice(2).map((file) => path.resolve(process.env.INIT_CWD ?? '.', file));
if (given.length > 2) stop('Give a staff file and a shift file, or one table of costs.');
const samples = ['staff.csv', 'shifts.csv'].map((file) => path.join(root, 'examples/data', file));
if (given.length === 0) console.log('The daily-shift example, with made-up people.');
const [parameters, inputs] =
	given.length === 1 ? costTableRun(given[0]) : dailyRun(...(given.length > 0 ? given : samples));

const options = { ...parameters.options, explain: true, report: true };
const { error, assignments, unassigned, idle, summary, report } = await runNode(
	{ ...parameters, options },
	inputs,
);
if (error) stop(`\n${error.message}.\n${error.description ?? ''}`);

const lines = [
	['Task', 'Worker', 'Cost'],
	...assignments.map(({ task, worker, cost }) => [task, worker, cost]),
].map((cells) => cells.map((cell) => String(cell).trim()));
const widths = [0, 1].map((column) =>
	lines.reduce((widest, cells) => Math.max(widest, cells[column].length), 0),
);
console.log();
for (const [task, worker, cost] of lines)
	console.log(`${task.padEnd(widths[0])}  ${worker.padEnd(widths[1])}  ${cost}`);
console.log(`\nTotal cost: ${summary.totalCost}. ${summary.message ?? 'Every place is filled.'}`);
for (const { task, message } of unassigned) console.log(`Open: ${task}. ${message}`);
for (const { worker, message } of idle) console.log(`Idle: ${worker}. ${message}`);
for (const warning of summary.warnings) console.log(`Warning: ${warning}`);

mkdirSync(path.join(root, 'out'), { recursive: true });
writeFileSync(path.join(root, 'out/report.html'), report);
console.log('\nThe report is in out/report.html.');
