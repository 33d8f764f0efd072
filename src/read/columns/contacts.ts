// Which columns hold the workers' addresses and ids, by which other sheets and the roster know them.
import type { Context } from '../../model/context';
import type { Member } from '../../model/members';
import type { Meaning } from '../../model/parameters/meanings';
import { ownColumns } from '../apps/records';
import { aliasesOf, emailsIn, hasOwnRow, isOwnEmailHeading } from '../names/aliases';
import { isIgnored, noteMeaning } from '../settings/meanings';
import { FieldFinder } from '../table/fields';
import {
	isEmail,
	MOST_COLUMNS,
	surveyTop,
	textOf,
	theOnly,
	type SurveyedColumn,
} from '../table/survey';
import { saysNothing } from '../text/text';

/** The usual headings are known without this. It adds those that were set, and an address under any other. */
export async function findContacts(workers: Member[], context: Context): Promise<void> {
	const { settings, pacer } = context;
	const owners = workers.filter(hasOwnRow);
	if (owners.length === 0 || !settings.switches.understood) return;
	const [{ input, fields }] = owners[0].rows;
	const columns = await surveyTop(owners, context);
	const given = (meaning: Meaning): SurveyedColumn[] =>
		columns.filter(({ means }) => means === meaning);
	const usual = columns.filter(
		(column) =>
			!column.means &&
			isOwnEmailHeading(column.field) &&
			column.values.some((value) => emailsIn(value).length > 0),
	);
	const mayGuess = settings.switches.findsPeopleByContents && settings.columns === 'auto';
	const guessed =
		mayGuess && usual.length === 0 ? theOnly(columns.filter(holdsOwnAddresses)) : undefined;
	const emails = given('email').length > 0 ? given('email') : guessed ? [guessed] : usual;
	const ids = given('id');
	emails.forEach(({ field }) => noteMeaning(input, field, 'email', context));
	ids.forEach(({ field }) => noteMeaning(input, field, 'id', context));
	// A table of costs may have thousands of headings, which are then not searched again for each worker.
	const isWide = columns.length >= MOST_COLUMNS && settings.switches.emailOnItems;
	const headings = isWide ? Object.keys(ownColumns(fields)).filter(isOwnEmailHeading) : undefined;
	if (!guessed && !isWide && settings.meanings.length === 0) return;

	const [emailFinders, idFinders] = [emails, ids].map((each) =>
		each.map(({ field }) => new FieldFinder(field)),
	);
	const keepsUsual =
		emails === usual &&
		!Object.keys(ownColumns(fields)).some(
			(field) => isOwnEmailHeading(field) && isIgnored(input, field, context),
		);
	await pacer.each(owners, (worker) => {
		const cellOf = (finder: FieldFinder): unknown => finder.valueIn(worker.rows[0].fields);
		const aliases = [
			...aliasesOf(worker, headings).filter((alias) => keepsUsual || !alias.includes('@')),
			...idFinders
				.map(cellOf)
				.filter((id) => !saysNothing(id))
				.map(textOf),
			...emailFinders.map(cellOf).flatMap(emailsIn),
		];
		worker.aliases = [...new Set(aliases)];
	});
}

/** Several people share a manager, and such a heading names them. */
function holdsOwnAddresses(column: SurveyedColumn): boolean {
	return (
		!column.means &&
		!column.hasRepeats &&
		column.mostly(isEmail) &&
		!column.heading.mentions('otherPerson', 'recorded')
	);
}
