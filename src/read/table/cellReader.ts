import { isRecord, type Fields } from '../../model/members';
import { eventTime, isEventTime, withPlainDates } from '../apps/dates';
import { partsOfPath } from '../text/paths';
import { FieldFinder } from './fields';

/**
 * Reads a field of any item, with other apps' dates as text. A calendar event's start or end is
 * read from the whole event, so that `start.dateTime` also finds an all-day event's date.
 */
export function cellReader(field: string, timeZone: string): (fields: Fields) => unknown {
	const finder = new FieldFinder(field);

	const usual = (fields: Fields): unknown => withPlainDates(finder.valueIn(fields), timeZone);
	const [, path, part] =
		/^(?:(.*)\.)?(start|end)(?:\.date(?:time)?)?$/i.exec(partsOfPath(field).join('.')) ?? [];
	if (!part) return usual;
	const side = part.toLowerCase() as 'start' | 'end';
	const eventFinder = path === undefined ? undefined : new FieldFinder(path);
	return (fields) => {
		const event = eventFinder ? eventFinder.valueIn(fields) : fields;
		return isRecord(event) && isEventTime(event[side])
			? eventTime(event, side, timeZone)
			: usual(fields);
	};
}
