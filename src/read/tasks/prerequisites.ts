// Time settings that cannot work together, beyond what their declarations say.
import { InputError } from '../../model/messages';
import { TIME_LABELS, type Settings } from '../../model/settings';

export function checkTimeSettings({ times }: Settings): void {
	for (const name of ['planFrom', 'planUntil'] as const) {
		if (times.repeatField === '' || times[name] !== '') continue;
		throw new InputError(
			'missingPrerequisite',
			`"${TIME_LABELS.repeatField}" does nothing without "${TIME_LABELS[name]}"`,
			'Add that setting too: tasks recur from the first day of the plan to the last.',
		);
	}
	for (const name of ['minGap', 'minRest'] as const) {
		if (!times.allowOverlap || times[name] === 0) continue;
		throw new InputError(
			'conflictingSettings',
			`"${TIME_LABELS[name]}" does nothing while "${TIME_LABELS.allowOverlap}" is on`,
			'Remove one of the two.',
		);
	}
}
