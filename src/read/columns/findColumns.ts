// Settings left blank are filled in from columns whose heading and contents leave no
// doubt. What is found becomes an ordinary setting, so nothing later knows the difference.
import type { Context } from '../../model/context';
import type { Member } from '../../model/members';
import { changedSettings, type Settings } from '../../model/settings';
import { checkPrerequisites, needsTimes } from '../settings/prerequisites';
import { survey, type SurveyedColumn } from '../table/survey';
import { findHeadcount, findMostHours, isMostHours } from './amounts';
import { Findings } from './findings';
import { suggestOptions } from './options';
import { findSkills, suggestMatches } from './skills';
import { warnIfSwapped } from './swapped';
import { findTaskTicks } from './taskTicks';
import { findTimes } from './times';
import { describeColumns } from './understood';
import type { UnusedColumns } from './unused';
import {
	suggestTaskGrid,
	suggestWindows,
	takeWindows,
	unusedOfWorkers,
	windowsOf,
} from './windows';

/** Gives the completed settings, and notes what each column serves as. */
export async function findColumns(
	{ workers, tasks }: { workers: Member[]; tasks: Member[] },
	context: Context,
): Promise<{ settings: Settings; unused?: UnusedColumns }> {
	const { settings, pacer } = context;
	if (!settings.switches.understood) return { settings };
	const columnsOf = async (members: Member[]): Promise<SurveyedColumn[]> =>
		await survey(await pacer.map(members, ({ rows }) => rows[0]), context);
	const findings = new Findings(await columnsOf(workers), await columnsOf(tasks), context);
	if (settings.columns === 'auto') await complete(findings);
	context.understood.push(...describeColumns(findings));
	const unused = {
		workers: unusedOfWorkers(findings),
		tasks: findings.unused('tasks'),
		allOfTasks: findings.tasks,
	};
	return {
		settings: changedSettings(findings.settings, {}),
		unused: settings.columns === 'auto' ? unused : undefined,
	};
}

async function complete(findings: Findings): Promise<void> {
	const { settings } = findings;
	if (findings.tasks.length === 0) return assumeTimes(findings);
	warnIfSwapped(findings);
	const windows = await windowsOf(findings);
	const known = await findTimes(
		findings,
		needsTimes(settings) ||
			findings.open('workers').some(isMostHours) ||
			windows.some(({ type, spans }) => type === 'notBusy' || spans.length > 0),
	);
	findHeadcount(findings);
	findSkills(findings);
	findTaskTicks(findings);
	takeWindows(findings, windows, known);
	findMostHours(findings, known);
	await suggestWindows(findings);
	suggestTaskGrid(findings);
	suggestMatches(findings);
	suggestOptions(findings);
	checkPrerequisites(settings, findings.context.warnings);
}

/** On a day without tasks they have no columns, and settings that rely on those must not fail. */
function assumeTimes({ settings }: Findings): void {
	const countsHours = settings.workerLimits.some(({ measure }) => measure === 'hours');
	if (needsTimes(settings) || countsHours) settings.times.startField ||= 'start';
}
