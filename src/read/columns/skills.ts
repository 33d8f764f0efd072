// Which column of Workers has what a column of Tasks asks for.
import { quoted, quotedList } from '../../model/messages';
import { joinedPartsOf } from '../compare/joinedValues';
import { isNumber, listIn, theOnly, type SurveyedColumn } from '../table/survey';
import { keyOf } from '../text/text';
import type { Findings } from './findings';

const isSkill = ({ heading }: SurveyedColumn): boolean =>
	heading.is('skill', 'needed', 'person', 'task', 'shift', 'work');
const isRole = ({ heading }: SurveyedColumn): boolean =>
	heading.is('role', 'needed', 'person', 'task');
const isWords = (column: SurveyedColumn): boolean => !column.mostly(isNumber);

/** The part of what `asked` lists that someone has. */
function heldShare(held: SurveyedColumn, asked: SurveyedColumn): number {
	const has = new Set([...held.listed].flatMap((value) => [value, ...joinedPartsOf(value)]));
	const wanted = [...asked.listed];
	return wanted.filter((value) => has.has(value)).length / Math.max(1, wanted.length);
}

export function findSkills(findings: Findings): void {
	const held = findings
		.uncompared('workers')
		.filter((column) => (isSkill(column) || isRole(column)) && isWords(column));
	const asked = findings
		.uncompared('tasks')
		.filter(
			(column) =>
				(isSkill(column) || isRole(column) || column.heading.is('needed')) && isWords(column),
		);
	const used = new Set<SurveyedColumn>();
	const take = (worker: SurveyedColumn, task: SurveyedColumn): void => {
		used.add(worker);
		const [workerField, taskField] = [worker, task].map((column) => findings.take(column));
		findings.addRule({ type: 'includes', workerField, taskField });
	};

	for (const task of asked) {
		const sharing = held.filter((worker) => heldShare(worker, task) > 0);
		const worker =
			theOnly(sharing) ??
			theOnly(sharing.filter((each) => heldShare(each, task) === 1)) ??
			// A skill that nobody has must leave its task open.
			(sharing.length === 0 && isSkill(task) ? theOnly(held.filter(isSkill)) : undefined);
		// "Nurse, Carer" may ask for either or for one of each, while skills add up.
		const isChoice = !isSkill(task) && task.values.some((value) => listIn(value).length > 1);
		const isSure = worker && (isSkill(task) || 2 * heldShare(worker, task) >= 1);
		if (worker && isSure && !isChoice) take(worker, task);
		else if (isSkill(task) || sharing.length > 0) warnOfUnmatched(findings, task, sharing);
		else if (isRole(task) && held.some(isRole))
			warnOfUnmatched(findings, task, held.filter(isRole));
	}

	// Without a column for it, the task's name or any other may be what people are skilled in.
	for (const worker of held.filter((column) => !used.has(column))) {
		const sharing = findings.uncompared('tasks').filter((task) => heldShare(worker, task) > 0);
		const task = theOnly(sharing.filter((each) => heldShare(worker, each) === 1));
		if (task && isSkill(worker)) take(worker, task);
		else if (sharing.length > 0) suggestMatch(findings, worker, sharing[0]);
	}
}

function warnOfUnmatched(
	findings: Findings,
	task: SurveyedColumn,
	sharing: SurveyedColumn[],
): void {
	const worker =
		sharing[0] ?? findings.open('workers').find((column) => heldShare(column, task) > 0);
	const advice = worker
		? `If it goes with ${quoted(worker.field)} of Workers, add the rule "Worker Has All Of" or "Worker Has Any Of" with the two.`
		: `Give Workers one column "Skills" that lists what each has, such as ${quotedList(task.listed, 2)}.`;
	findings.warn([task], {
		setting: 'rules',
		value: { type: 'includes', workerField: worker?.field ?? 'Skills', taskField: task.field },
		message: `${findings.title(task)} was not used, so anyone may get any task. ${advice}`,
	});
}

function suggestMatch(findings: Findings, worker: SurveyedColumn, task: SurveyedColumn): void {
	// Unused skills put people on tasks that they cannot do.
	findings[isSkill(worker) && !task.heading.mentions('place') ? 'warn' : 'suggest'](
		[worker, task],
		{
			setting: 'rules',
			value: { type: 'includes', workerField: worker.field, taskField: task.field },
			message: `${findings.title(worker)} and ${findings.title(task)} have values in common. If they must match, add the rule "Worker Has All Of" with the two.`,
		},
	);
}

/** Sites, languages, levels: whether they must match, or only should, no heading says. */
export function suggestMatches(findings: Findings): void {
	for (const worker of findings.open('workers')) {
		const isAlike = (task: SurveyedColumn): boolean =>
			keyOf(task.field).replace(/s$/, '') === keyOf(worker.field).replace(/s$/, '');
		const tasks = findings.open('tasks');
		const sharing = tasks.find(
			(task) => isWords(task) && heldShare(worker, task) >= (isAlike(task) ? Number.MIN_VALUE : 1),
		);
		const level = tasks.find((task) => isSkill(task) && isSkill(worker) && !isWords(task));
		if (sharing) suggestMatch(findings, worker, sharing);
		else if (level && !isWords(worker)) {
			findings.warn([worker, level], {
				setting: 'rules',
				value: { type: 'atLeast', workerField: worker.field, taskField: level.field },
				message: `${findings.title(level)} holds numbers, and was not used. If they are levels, add the rule "Worker Is at Least" with it and ${quoted(worker.field)}.`,
			});
		}
	}
}
