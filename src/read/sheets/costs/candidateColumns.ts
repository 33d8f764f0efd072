// The columns of a table that the settings leave to be tasks or workers.
import type { Context } from '../../../model/context';
import { entryOf } from '../../../model/maps';
import { quoted } from '../../../model/messages';
import { LABELS } from '../../../model/settings';
import { gridQuestionOf } from '../../apps/headings';
import { meaningSetFor, noteMeaning } from '../../settings/meanings';
import { fieldsListedIn, missingField } from '../../table/fields';
import { headingsNamedIn } from '../../table/headings';
import { TableHeadings } from '../../table/rows';
import { partsOfPath } from '../../text/paths';
import { keyOf } from '../../text/text';
import type { CostScope } from './costBook';
import type { TableRows } from './tableRows';

export async function candidatesIn(
	{ table, headcounts, nameColumns }: TableRows,
	scope: CostScope,
	context: Context,
): Promise<{ candidates: string[]; areChosen: boolean }> {
	const { settings, pacer } = context;
	const headings = new TableHeadings();
	await pacer.each([...headcounts, ...table], (row) => headings.add(row));
	// The order of the tasks settles ties, so released workflows rely on this one.
	const all = headings.inOrderOfArrival();
	const ignored = new Set(columnsNamed('ignoreColumns', all, context));
	ignored.forEach((column) => context.columns.note('Costs', column, 'ignore', 'set'));
	nameColumns.forEach((column) => noteMeaning('Costs', column, 'name', context));
	const hasOtherMeaning = (column: string): boolean => {
		const means = meaningSetFor('Costs', column, settings) ?? 'task';
		// With lists, a meaning for any sheet was more likely given for one of those.
		return means === 'ignore' || (means !== 'task' && !scope.known);
	};
	const chosen = columnsNamed('taskColumns', all, context);
	// With Workers and Tasks inputs, the fields that settings name are on those, except for the group.
	const named = scope.known ? new Set([keyOf(settings.groupField)]) : headingsNamedIn(settings);
	named.delete('');
	for (const column of nameColumns) named.add(keyOf(column));
	const candidates = chosen.length > 0 ? chosen : all.filter((each) => !named.has(keyOf(each)));
	return {
		candidates: candidates.filter((each) => !ignored.has(each) && !hasOtherMeaning(each)),
		areChosen: chosen.length > 0,
	};
}

function columnsNamed(
	option: 'taskColumns' | 'ignoreColumns',
	all: string[],
	{ settings, warnings }: Context,
): string[] {
	if (settings[option] === '') return [];
	const byKey = new Map<string, string[]>();
	for (const column of all) entryOf(byKey, keyOf(column), () => []).push(column);
	for (const column of all) {
		const row = gridQuestionOf(column)?.row;
		if (row) entryOf(byKey, keyOf(row), () => []).push(column);
	}
	const names = fieldsListedIn(settings[option].replace(/[，\n]/g, ','), (name) =>
		byKey.has(keyOf(name)),
	);
	const columns = names.flatMap((name) => {
		const found = byKey.get(keyOf(name)) ?? byKey.get(keyOf(partsOfPath(name).at(-1)));
		if (found) return found;
		if (option === 'taskColumns') throw missingField('Costs', name, `"${LABELS[option]}"`, all);
		warnings.add(
			'absentColumn',
			`Costs has no column ${quoted(name)} (named in "${LABELS[option]}").`,
		);
		return [];
	});
	return [...new Set(columns)];
}
