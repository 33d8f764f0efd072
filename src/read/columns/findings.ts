// The meanings that the columns of Workers and Tasks have got so far, and what is only suggested.
import type { Context, Suggestion } from '../../model/context';
import { quoted } from '../../model/messages';
import type { Meaning } from '../../model/parameters/meanings';
import type { SheetSettings } from '../../model/settings';
import { rowToAdd } from '../settings/meanings';
import type { SurveyedColumn } from '../table/survey';
import { keyOf } from '../text/text';
import { applyMeaning, draftOf, type DraftSettings, type MeantColumn } from './apply';
import { isUseOf, usesIn, type ColumnUse, type ListName } from './uses';

export class Findings {
	/** A copy of the user's, to which each meaning is applied. */
	readonly settings: DraftSettings;
	readonly meanings = new Map<SurveyedColumn, Meaning>();

	/** Those that the user set. */
	private readonly uses: ColumnUse[];
	private readonly settled = new Set<SurveyedColumn>();
	private readonly warned = new Set<SurveyedColumn>();

	constructor(
		readonly workers: SurveyedColumn[],
		readonly tasks: SurveyedColumn[],
		readonly context: Context,
	) {
		this.settings = draftOf(context.settings);
		this.uses = usesIn(this.settings);
	}

	/** The column that names the tasks. */
	get taskNames(): SurveyedColumn | undefined {
		return this.tasks.find(({ field }) => keyOf(field) === keyOf(this.settings.taskField));
	}

	/** The columns with values that may yet be found to mean something. */
	open(side: ListName): SurveyedColumn[] {
		const { namedColumnsKeepMeaning } = this.settings.switches;
		const onlyReads = ({ setting }: ColumnUse): boolean =>
			/^(?:costTerms|workerLimits|taskLimits)\.(?!amountField)/.test(setting);
		const keepsMeaning = (column: SurveyedColumn): boolean =>
			namedColumnsKeepMeaning &&
			this.usesOf(column).every(onlyReads) &&
			!this.isReadBySheet(column);
		return this.unsettled(side).filter(
			(column) => column.means === undefined && (!this.isNamed(column) || keepsMeaning(column)),
		);
	}

	/** Those that may be skills. The user may have named them too, but not to compare workers with tasks. */
	uncompared(side: ListName): SurveyedColumn[] {
		const { switches, columns } = this.settings;
		const comparing = switches.namedColumnsKeepMeaning
			? /^sheets\.|^(?:group|worker)Field$/
			: /^(?:rules|costTerms|sheets)\.|^(?:group|worker)Field$/;
		return this.unsettled(side).filter((column) =>
			column.means === undefined
				? columns === 'auto' && !this.usesOf(column).some(({ setting }) => comparing.test(setting))
				: column.means === 'skills' ||
					(side === 'tasks' && ['name', 'task'].includes(column.means)),
		);
	}

	isNamed(column: SurveyedColumn): boolean {
		// A task's column keeps its meaning, such as the headcount, when a worker limit also names it.
		const takes = ({ side, setting }: ColumnUse): boolean =>
			side === 'workers' || !setting.startsWith('workerLimits.');
		return this.usesOf(column).some(takes) || this.isReadBySheet(column);
	}

	/** Whether one of the user's own rules names it. */
	isInRule(column: SurveyedColumn): boolean {
		return this.usesOf(column).some(({ setting }) => setting.startsWith('rules.'));
	}

	private isReadBySheet(column: SurveyedColumn): boolean {
		const reads = ({ from, columns }: SheetSettings): boolean =>
			from === 'workers' && columns !== '' && keyOf(column.field).includes(keyOf(columns));
		return this.workers.includes(column) && this.settings.sheets.some(reads);
	}

	private usesOf(column: SurveyedColumn): ColumnUse[] {
		const side = this.workers.includes(column) ? 'workers' : 'tasks';
		return this.uses.filter((use) => isUseOf(use, side, column.field));
	}

	private unsettled(side: ListName): SurveyedColumn[] {
		return this[side].filter((column) => column.values.length > 0 && !this.settled.has(column));
	}

	/** Gives a column its meaning. `partner` is the tasks' skills, or the ends of some days or hours. */
	take(
		column: SurveyedColumn,
		means: Meaning,
		{
			partner,
			...more
		}: Pick<MeantColumn, 'holdsTicks' | 'lacksDays'> & { partner?: SurveyedColumn } = {},
	): void {
		if (
			!applyMeaning(this.settings, { field: column.field, means, partner: partner?.field, ...more })
		)
			return;
		this.note(column, means);
		if (partner) this.note(partner, means === 'skills' ? 'skills' : 'end');
	}

	/** For a meaning that has been applied together with other columns. */
	note(column: SurveyedColumn, means: Meaning): void {
		this.settled.add(column);
		this.meanings.set(column, means);
	}

	/** `meanings` are those that the columns may have. */
	suggest(columns: SurveyedColumn[], suggestion: Suggestion, ...meanings: Meaning[]): void {
		this.advise(columns, suggestion, meanings.length > 0 ? this.rowFor(columns, meanings) : '');
	}

	/** For columns without which the plan is likely wrong, since nobody may read a suggestion. */
	warn(columns: SurveyedColumn[], suggestion: Suggestion, ...meanings: Meaning[]): void {
		const message = this.advise(columns, suggestion, this.rowFor(columns, meanings));
		if (message === undefined) return;
		columns.forEach((column) => this.warned.add(column));
		this.context.warnings.add('columnNotUsed', message);
	}

	private rowFor(columns: SurveyedColumn[], meanings: Meaning[]): string {
		const unset = columns.filter(({ means }) => means === undefined).map(({ field }) => field);
		return unset.length > 0 ? rowToAdd(unset, meanings, this.context) : '';
	}

	/** Gives the whole message, unless the user has put those columns to some use of their own. */
	private advise(
		columns: SurveyedColumn[],
		suggestion: Suggestion,
		row: string,
	): string | undefined {
		columns.forEach((column) => this.settled.add(column));
		const isUsed = (column: SurveyedColumn): boolean =>
			column.means === undefined &&
			this.usesOf(column).some(({ setting }) => /^(?:rules|costTerms|\w+Limits)\./.test(setting));
		if (this.settings.switches.namedColumnsKeepMeaning && columns.every(isUsed)) return undefined;
		const message = suggestion.message + row;
		this.context.suggestions.push({ ...suggestion, message });
		return message;
	}

	/** Also those with a mere suggestion, since nobody may read that. */
	unused(side: ListName): SurveyedColumn[] {
		return this[side].filter(
			(column) =>
				column.values.length > 0 &&
				column.means === undefined &&
				!this.context.columns.meaningOf(column.input, column.field) &&
				!this.meanings.has(column) &&
				!this.warned.has(column) &&
				this.usesOf(column).length === 0 &&
				!this.isNamed(column),
		);
	}

	/** Such as `Workers field "Leave"`. */
	title({ input, field }: SurveyedColumn): string {
		return `${input} field ${quoted(field)}`;
	}
}
