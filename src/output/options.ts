// Output options that the input cannot serve. They are refused before any time goes into solving.
import type { Setup } from '../build/setup';
import type { Context } from '../model/context';
import { counted, InputError, quoted, quotedList } from '../model/messages';
import { LABELS, SETTINGS } from '../model/settings';
import { hasDate } from './calendar';

export function checkOutputOptions(
	{ inputs, roster }: Setup,
	{ settings, warnings }: Context,
): void {
	const { outputPer, locale, calendar, previousWorkersField } = settings;
	const shape = `"${LABELS.outputPer}" is "${SETTINGS.outputPer.choices[outputPer].label}"`;
	if (!['', SETTINGS.locale.default].includes(locale) && !isLocale(locale)) {
		throw new InputError(
			'invalidSetting',
			`"${LABELS.locale}" cannot be ${quoted(locale)}`,
			'Give a language code, such as en-US, de or fr-CA.',
		);
	}
	if (outputPer === 'change' && previousWorkersField === '' && !roster) {
		throw new InputError(
			'noPreviousPlan',
			`${shape}, but there is no previous plan to compare with`,
			`${settings.version > 1 ? `Under "${LABELS.sheets}", add the roster so far. Or add` : 'Add'} the option "${LABELS.previousWorkersField}": the field of each task that names who had it.`,
		);
	}
	if (!calendar) return;
	if (outputPer === 'task' || outputPer === 'grid') {
		throw new InputError(
			'conflictingSettings',
			`"${LABELS.calendar}" does nothing while ${shape}`,
			'A calendar file is for one person. Output one item per assignment, worker or change, or remove this option.',
		);
	}
	const planned = inputs.groups.flatMap(({ tasks }) => tasks.map((task) => inputs.tasks[task]));
	const undated = planned.filter((task) => !hasDate(task)).map(({ name }) => name);
	if (undated.length === 0) return;
	if (undated.length === planned.length) {
		throw new InputError(
			'missingDates',
			`"${LABELS.calendar}" needs dates, and no task has one`,
			'Under "Times", name the field that holds each task\'s date. A weekday or a time of day alone is not enough.',
		);
	}
	warnings.add(
		'undatedTasks',
		`The calendar files leave out ${counted(undated.length, 'task')} with no date: ${quotedList(undated)}.`,
	);
}

function isLocale(text: string): boolean {
	try {
		return Intl.DateTimeFormat.supportedLocalesOf(text).length > 0;
	} catch {
		return false;
	}
}
