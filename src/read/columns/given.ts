// The meanings that the user has given to columns. They are taken before any other is looked for.
import type { Meaning } from '../../model/parameters/meanings';
import { keyOf } from '../text/text';
import { takeMostHours } from './amounts';
import { applyToHeadedColumns } from './apply';
import type { Findings } from './findings';
import type { KnownTimes } from './times';
import { headsDay, readsDayColumns } from './windows';

const OF_TASKS: Meaning[] = ['date', 'start', 'end', 'duration', 'days', 'headcount', 'place'];

export function takeGivenOfTasks(findings: Findings): void {
	for (const column of findings.tasks)
		if (column.means && OF_TASKS.includes(column.means)) findings.take(column, column.means);
}

/** Whether some of those for workers cannot work without the tasks' days. */
export function givenNeedDays({ workers }: Findings): boolean {
	return workers.some(
		({ means }) => means === 'away' || means === 'free' || means === 'maxHoursPerWeek',
	);
}

/** Once the tasks' times are known. Skills wait for their partner, in skills.ts. */
export function takeGivenOfWorkers(findings: Findings, known: KnownTimes): void {
	const { workers, settings } = findings;
	for (const [index, column] of workers.entries()) {
		const { means } = column;
		if (means === 'active' || means === 'maxTasks') findings.take(column, means);
		if (means === 'maxHoursPerWeek') takeMostHours(findings, column, known);
		if (means !== 'away' && means !== 'free') continue;
		if (headsDay(column)) {
			// One row serves for all the columns of days.
			if (!readsDayColumns(settings)) applyToHeadedColumns(settings, means);
			continue;
		}
		// A row for the tasks' "End" must not make the end of a contract that of some leave.
		const next = workers.at(index + 1);
		const isAlsoOfTasks = findings.tasks.some(({ field }) => keyOf(field) === keyOf(next?.field));
		const isItsEnd = next?.means === 'end' && (!isAlsoOfTasks || next.blanks === column.blanks);
		findings.take(column, means, {
			partner: isItsEnd ? next : undefined,
			holdsTicks: column.values.length > 0 && column.hasOnlyTicks,
		});
	}
}
