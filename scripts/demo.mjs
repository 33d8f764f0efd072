// npm run demo                         a day's shifts, with made-up people
// npm run demo -- staff.csv shifts.csv your own two lists
//                                      A third file is a list or a grid of who is away.
// npm run demo -- poll.csv             your own poll, or table of costs
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { readCsv, stop } from './demo/csv.mjs';
import { portsOf, runNode } from './engine.mjs';
import { root } from './root.mjs';

/** Leaves out the columns that hold nothing but blanks and zeros. */
function printTable(rows, columns) {
	const shown = Object.entries(columns)
		.filter(([, cellOf]) => rows.some(cellOf))
		.map(([heading, cellOf]) => [
			heading,
			...rows.map((row) =>
				String(cellOf(row) ?? '')
					.trim()
					.normalize(),
			),
		]);
	const widths = shown.map((cells) =>
		cells.reduce((widest, { length }) => Math.max(widest, length), 0),
	);
	for (let line = 0; line <= rows.length; line++)
		console.log(
			shown
				.map((cells, column) => cells[line].padEnd(widths[column]))
				.join('  ')
				.trimEnd(),
		);
}

const given = process.argv.slice(2).map((file) => path.resolve(process.env.INIT_CWD ?? '.', file));
if (given.length > 3)
	stop('Give a staff file, a shift file and perhaps a leave file, or one poll or table of costs.');
const samples = ['staff.csv', 'shifts.csv'].map((file) => path.join(root, 'examples/data', file));
if (given.length === 0) console.log("A day's shifts, with made-up people.");
const sheets = (given.length > 0 ? given : samples).map(readCsv);
const parameters = {
	source: sheets.length === 1 ? 'costs' : 'lists',
	sheets: { sheet: sheets.slice(2).map(() => ({ says: 'away' })) },
	output: { explain: true, report: true },
	// There is no form here in which to settle a doubt.
	options: { onDoubt: 'warn' },
};
const { error, assignments, unassigned, idle, summary, report } = await runNode(
	parameters,
	Object.fromEntries(portsOf(parameters).map((port, index) => [port, sheets[index]])),
	{ timezone: Intl.DateTimeFormat().resolvedOptions().timeZone },
);
if (error) stop(`${error.message}.\n${error.description ?? ''}`);

console.log(`${summary.understood.join('\n')}\n`);

printTable(assignments, {
	When: ({ when }) => when,
	Task: ({ task }) => String(task),
	Worker: ({ worker }) => String(worker),
	Cost: ({ cost }) => cost,
});
console.log();
// Where several tasks share a name, the message itself says which one it is about.
for (const { task, message } of unassigned)
	console.log(`Open: ${message.startsWith(`${task} (`) ? '' : `${task}. `}${message}`);
for (const { worker, message } of idle) console.log(`Idle: ${worker}. ${message}`);
for (const warning of summary.warnings) console.log(`Warning: ${warning}`);
for (const { message } of summary.suggestions)
	if (!summary.warnings.includes(message)) console.log(`In n8n: ${message}`);
const verdict = [
	summary.message ?? 'Every place is filled.',
	summary.totalCost !== 0 && `Total cost: ${summary.totalCost}.`,
	summary.proven
		? 'The plan is proven best.'
		: 'This is the best plan found; a better one may exist.',
];
console.log(verdict.filter(Boolean).join(' '));

mkdirSync(path.join(root, 'out'), { recursive: true });
writeFileSync(path.join(root, 'out/report.html'), report);
console.log('\nThe report is in out/report.html.');
