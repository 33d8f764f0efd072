// Staff wired into Tasks and shifts into Workers still give a plan, and it looks like any other.
import { quoted } from '../../model/messages';
import { MEANINGS } from '../../model/parameters/meanings';
import { LABELS } from '../../model/settings';
import type { SurveyedColumn } from '../table/survey';
import type { Findings } from './findings';

type Sign = (column: SurveyedColumn) => boolean;

const OF_SHIFTS: Sign[] = [
	({ heading }) => heading.is('shift', 'name') || heading.is('task', 'name'),
	({ heading }) => heading.is('date', 'shift'),
	({ heading }) => heading.is('start', 'shift', 'time'),
	({ heading }) => heading.is('end', 'shift', 'time'),
	({ heading }) => heading.is('headcount') || heading.is('needed', 'person', 'count'),
];

const OF_PEOPLE: Sign[] = [
	({ heading, values }) =>
		heading.is('person', 'name') && values.some((value) => /\p{L}/u.test(String(value))),
	({ heading }) => heading.mentions('away', 'free', 'freeHours'),
];

const count = (signs: Sign[], columns: SurveyedColumn[]): number =>
	signs.filter((sign) => columns.some(sign)).length;

export function warnIfSwapped({ workers, tasks, context, settings }: Findings): void {
	const workersAreShifts = count(OF_SHIFTS, workers) >= 2 && count(OF_PEOPLE, workers) === 0;
	const isMeant = workers.some(({ means }) => means === 'name');
	if (isMeant || !workersAreShifts || count(OF_SHIFTS, tasks) > 0 || count(OF_PEOPLE, tasks) === 0)
		return;
	context.warnings.add(
		'inputsSwapped',
		`Workers has the columns of shifts, and Tasks those of people. If the two are the wrong way round, swap the wires. If not, add ${quoted(settings.workerField)} under "${LABELS.meanings}" with "${MEANINGS.name.label}".`,
	);
}
