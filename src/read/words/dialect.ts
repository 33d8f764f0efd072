import { entryOf } from '../../model/maps';
import type { Settings } from '../../model/settings';
import { namesIn, orderIn, usualNames, type CalendarNames, type Order } from './calendar';
import { patternOf } from './lookup';

let usual: CalendarNames | undefined;

/** How one run reads days: in every language that has a table, and first in that of its locale. */
export class Dialect {
	/** Names that are weekdays wherever they stand. */
	readonly weekdays: Map<string, number>;
	/** With the short forms too. */
	readonly allWeekdays: Map<string, number>;
	readonly months: Map<string, number>;
	/** For regular expressions. Both take a dot after the name. */
	readonly weekday: string;
	readonly month: string;
	readonly order: Order | undefined;

	constructor(
		locale: string | undefined,
		/** Whether a cell may leave its month or its half of the day for the plan to settle. */
		readonly leavesOpen: boolean,
	) {
		const names = [(usual ??= usualNames()), ...(locale ? [namesIn(locale)] : [])];
		this.allWeekdays = new Map(names.flatMap((each) => [...each.shortWeekdays, ...each.weekdays]));
		this.weekdays = new Map(
			names.flatMap((each) => each.weekdays).map(([name]) => [name, this.allWeekdays.get(name)!]),
		);
		this.months = new Map(names.flatMap((each) => each.months));
		this.weekday = String.raw`(?:${patternOf(this.allWeekdays.keys())})\.?`;
		this.month = String.raw`(?:${patternOf(this.months.keys())})\.?`;
		this.order = locale ? orderIn(locale) : undefined;
	}
}

const DIALECTS = new Map<string, Dialect>();

function dialect(locale: string | undefined, leavesOpen: boolean): Dialect {
	return entryOf(DIALECTS, `${locale} ${leavesOpen}`, () => new Dialect(locale, leavesOpen));
}

/** For text that is judged without the settings. */
export function plainDialect(): Dialect {
	return dialect(undefined, false);
}

const BY_SETTINGS = new WeakMap<Settings, Dialect>();

export function dialectOf(settings: Settings): Dialect {
	const { locale, given, switches } = settings;
	if (!BY_SETTINGS.has(settings)) {
		const own = switches.localeReads && given.has('locale') ? supported(locale) : undefined;
		BY_SETTINGS.set(settings, dialect(own, switches.planSettlesCells));
	}
	return BY_SETTINGS.get(settings)!;
}

/** The output's check is what refuses a locale that is none. */
function supported(locale: string): string | undefined {
	try {
		const { baseName } = new Intl.Locale(locale);
		return Intl.DateTimeFormat.supportedLocalesOf(baseName)[0];
	} catch {
		return undefined;
	}
}
