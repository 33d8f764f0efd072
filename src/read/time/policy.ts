// A cell means the same wherever it stands, but for the differences in this file.
import type { Settings } from '../../model/settings';
import { dialectOf, type Dialect } from '../words/dialect';

/**
 * Databases and spreadsheets write a plain date as a midnight. This says when one is taken for that:
 *
 * - `unlessFieldHasHours`: a midnight in UTC, if the field has no other time of day.
 * - `amongMidnights`: also a midnight of any other zone, if the field has nothing but midnights.
 * - `unlessSpanHasHours`: a midnight in UTC, if its own span has no other time of day.
 */
export type MidnightRule =
	'unlessFieldHasHours' | 'amongMidnights' | 'unlessSpanHasHours' | 'never';

export interface TimePolicy {
	midnightsAreDates: MidnightRule;
	/** The tasks' days and hours settle a missing month, and morning or afternoon. */
	inferMissingDateParts: boolean;
	/** The Language of Dates settles day or month first before the dates of other fields do. */
	localeOutranksOtherFields: boolean;
}

const MIDNIGHTS = {
	/** A task's start or end, and Plan From and Plan Until. */
	hours: 'unlessFieldHasHours',
	/** A task's date, and a compared field of midnights. */
	days: 'amongMidnights',
	/** When someone is free or away. */
	windows: 'unlessSpanHasHours',
	/** A saved row's times, and any other compared field. */
	instants: 'never',
} satisfies Record<string, MidnightRule>;

export type TimeField = keyof typeof MIDNIGHTS;

export function timePolicyOf(field: TimeField, { switches }: Settings): TimePolicy {
	return {
		midnightsAreDates: MIDNIGHTS[field],
		inferMissingDateParts: field === 'windows' && switches.inferMissingDateParts,
		localeOutranksOtherFields: switches.localeOutranksOtherFields,
	};
}

/** A compared field may hold codes and names, so it is read strictly until it is known to hold days. */
export function comparedDialect(settings: Settings): Dialect {
	return { ...dialectOf(settings), isStrict: true };
}

/** Below this, compared numbers such as 1-2 are more likely codes than hours. */
export const EARLIEST_BARE_START = 5 * 3600;
