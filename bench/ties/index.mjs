// What the choice among equal plans gains for staff, and the time that it adds.
import { runNode } from '../../scripts/engine.mjs';
import { printRow, printTable, times } from '../report.mjs';
import { closestDays, flawsOf, shortRests } from './flaws.mjs';
import { onCall, threeShifts, USUAL_LIMITS, wardMonth } from './rosters.mjs';

const ROSTERS = {
	'12 people, three shifts, no limits': () => threeShifts(),
	'The same, with rest, days in a row and hours': () => threeShifts(USUAL_LIMITS),
	'The example ward': () => wardMonth(),
	'7 people on call': () => onCall(),
};

async function measure([parameters, inputs], choice) {
	const start = performance.now();
	const { assignments, error } = await runNode(
		{ ...parameters, options: { ...parameters.options, ties: choice } },
		inputs,
	);
	if (error) throw error;
	const seconds = (performance.now() - start) / 1000;
	const counts = [
		flawsOf(assignments, inputs.Workers).all,
		shortRests(assignments, inputs.Workers),
		closestDays(assignments, inputs.Workers),
	];
	return { counts, seconds };
}

export async function ties() {
	printTable(
		'Ties: in list order, then as chosen',
		['Roster', 'Flaws', 'Short rests', 'Closest days', 'Time'],
		[],
	);
	for (const [name, make] of Object.entries(ROSTERS)) {
		const [plain, chosen] = [await measure(make(), 'listOrder'), await measure(make(), 'auto')];
		printRow([
			name,
			...plain.counts.map((count, index) => `${count} → ${chosen.counts[index]}`),
			`${plain.seconds.toFixed(1)} → ${chosen.seconds.toFixed(1)} s (${times(chosen.seconds / plain.seconds)})`,
		]);
	}
}
