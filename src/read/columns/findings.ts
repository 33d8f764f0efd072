// What the search for columns has taken so far, and what it only suggests.
import type { Context, Suggestion } from '../../model/context';
import type { Fields } from '../../model/members';
import { quoted } from '../../model/messages';
import { SETTINGS, type Settings, type SheetSettings } from '../../model/settings';
import { readRow } from '../settings/parameters';
import type { SurveyedColumn } from '../table/survey';
import { keyOf } from '../text/text';
import { isUseOf, usesIn, type ColumnUse, type ListName } from './uses';

type Writable<Values> = { -readonly [Name in keyof Values]: Values[Name] };

interface DraftSettings extends Writable<Settings> {
	times: Writable<Settings['times']>;
}

export class Findings {
	/** A copy of the user's, which is filled in as columns are found. */
	readonly settings: DraftSettings;
	/** The columns that were put to use although no setting named them. */
	readonly found = new Set<SurveyedColumn>();
	/** Those that the user set. */
	private readonly uses: ColumnUse[];
	private readonly settled = new Set<SurveyedColumn>();
	private readonly warned = new Set<SurveyedColumn>();

	constructor(
		readonly workers: SurveyedColumn[],
		readonly tasks: SurveyedColumn[],
		readonly context: Context,
	) {
		this.settings = { ...context.settings, times: { ...context.settings.times } };
		this.uses = usesIn(this.settings);
	}

	/** The columns with values for which no use is known or suggested yet. */
	open(side: ListName): SurveyedColumn[] {
		return this.unsettled(side).filter((column) => !this.isNamed(column));
	}

	/** Also those that the user named, but not to compare workers with tasks, as for a limit. */
	uncompared(side: ListName): SurveyedColumn[] {
		const compares = ({ setting }: ColumnUse): boolean =>
			/^(?:rules|costTerms|sheets)\.|^(?:group|worker)Field$/.test(setting);
		return this.unsettled(side).filter((column) => !this.usesOf(column).some(compares));
	}

	isNamed(column: SurveyedColumn): boolean {
		const isRead = ({ from, columns }: SheetSettings): boolean =>
			from === 'workers' && columns !== '' && keyOf(column.field).includes(keyOf(columns));
		// A task's column keeps its meaning, such as the headcount, when a worker limit also names it.
		const takes = ({ side, setting }: ColumnUse): boolean =>
			side === 'workers' || !setting.startsWith('workerLimits.');
		return (
			this.usesOf(column).some(takes) ||
			(this.workers.includes(column) && this.settings.sheets.some(isRead))
		);
	}

	private usesOf(column: SurveyedColumn): ColumnUse[] {
		const side = this.workers.includes(column) ? 'workers' : 'tasks';
		return this.uses.filter((use) => isUseOf(use, side, column.field));
	}

	private unsettled(side: ListName): SurveyedColumn[] {
		return this[side].filter((column) => column.values.length > 0 && !this.settled.has(column));
	}

	/** Gives the field's name, for the setting that takes it. */
	take(column: SurveyedColumn): string {
		this.settled.add(column);
		this.found.add(column);
		return column.field;
	}

	addRule(rule: Fields): void {
		const title = `the rule for ${quoted(rule.workerField)}`;
		this.settings.rules = [
			...this.settings.rules,
			{ ...readRow(SETTINGS.rules.fields, rule), title },
		];
	}

	addWorkerLimit(limit: Fields): void {
		const title = `the limit in ${quoted(limit.amountField)}`;
		const row = { ...readRow(SETTINGS.workerLimits.fields, limit), title };
		this.settings.workerLimits = [...this.settings.workerLimits, row];
	}

	suggest(columns: SurveyedColumn[], suggestion: Suggestion): void {
		columns.forEach((column) => this.settled.add(column));
		this.context.suggestions.push(suggestion);
	}

	addSheet(sheet: Fields): void {
		this.settings.sheets = [...this.settings.sheets, readRow(SETTINGS.sheets.fields, sheet)];
	}

	/** Also those with a mere suggestion, since nobody may read that. */
	unused(side: ListName): SurveyedColumn[] {
		return this[side].filter(
			(column) =>
				column.values.length > 0 &&
				!this.found.has(column) &&
				!this.warned.has(column) &&
				this.usesOf(column).length === 0 &&
				!this.isNamed(column),
		);
	}

	/** For columns without which the plan is likely wrong, since nobody may read a suggestion. */
	warn(columns: SurveyedColumn[], suggestion: Suggestion): void {
		this.suggest(columns, suggestion);
		columns.forEach((column) => this.warned.add(column));
		this.context.warnings.add('columnNotUsed', suggestion.message);
	}

	/** Such as `Workers field "Leave"`. */
	title(column: SurveyedColumn): string {
		return `${this.workers.includes(column) ? 'Workers' : 'Tasks'} field ${quoted(column.field)}`;
	}
}
