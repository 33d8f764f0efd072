// Whom each row of one sheet is about.
import { entryOf } from '../../../model/maps';
import type { SourceItem } from '../../../model/members';
import { listed, quoted } from '../../../model/messages';
import { unwrap } from '../../apps/wrappers';
import { nearestName } from '../../words/nearest';
import { CaptionNames } from '../../names/captions';
import type { Directory, Person } from '../../names/directory';
import { describeAddress, type CellAddress } from '../../table/cellErrors';
import { FieldFinder } from '../../table/fields';
import { Fault } from '../../text/fault';
import { keyOf } from '../../text/text';
import { readAnswer } from '../../words/answers';
import { HeadingWords } from '../../words/headings';
import type { SheetReader } from './reader';

const MOST_NAMED = 8;

export class RowPeople {
	private readonly known = new Map<unknown, Person[]>();
	private captions?: CaptionNames;
	private readonly groupFinder: FieldFinder | undefined;
	private readonly groupKeys = new Map<string, string>();

	constructor(
		readonly people: Directory,
		readonly reader: SheetReader,
	) {
		const { groupField } = reader.context.settings;
		this.groupFinder = groupField === '' ? undefined : new FieldFinder(groupField);
		for (const { rows, groupKey } of this.groupFinder ? reader.known.workers : [])
			this.groupKeys.set(this.groupIn(rows[0]), groupKey);
	}

	ofWorker(worker: number): Person[] {
		return [{ worker, name: this.reader.known.workers[worker].name }];
	}

	/** An email counts before a name. */
	in(name: unknown, address: CellAddress, email?: unknown): Person[] {
		const cell = name === undefined || this.people.namesAnyone(email) ? email : name;
		const group = this.groupIn(address.row);
		const find = (): Person[] => {
			const groupKey = group === '' ? undefined : (this.groupKeys.get(group) ?? group);
			const found = this.people.peopleIn(cell, { groupKey, where: () => describeAddress(address) });
			if (found instanceof Fault) this.reader.faults.add(address, cell, found);
			return found instanceof Fault ? [] : found;
		};
		return group === '' ? entryOf(this.known, cell, find) : find();
	}

	/** For a calendar's title: the name within it, or else the title as it stands. */
	nameInCaption(caption: unknown): unknown {
		const whole = this.people.peopleIn(caption);
		if (whole instanceof Fault || whole.every(({ worker }) => worker !== undefined)) return caption;
		const { phrasebook } = this.reader;
		this.captions ??= new CaptionNames(this.people, (name) => !!phrasebook.heading(name)?.length);
		const found = this.captions.onlyNameIn(unwrap(caption));
		if (!found) return caption;
		// In "Ada's birthday" or "Bob off (Ada covers)", the entry is not about Ada's being away.
		const isClear =
			found.rest === '' ||
			new HeadingWords(found.rest).is('away', 'absent', 'date') ||
			readAnswer(phrasebook.words.translate(found.rest)) !== undefined ||
			phrasebook.vocabulary.tasks.has(found.rest);
		return isClear ? this.people.members[this.people.named(found.key)[0]].name : caption;
	}

	warnOfStrangers(): void {
		const { sheet, context, strangers } = this.reader;
		const names = this.people.allNames();
		const shown = [...strangers].slice(0, MOST_NAMED).map((stranger) => {
			const nearest = nearestName(stranger, names);
			return `${quoted(stranger)}${nearest === undefined ? '' : ` (did you mean ${quoted(nearest)}?)`}`;
		});
		if (shown.length === 0) return;
		context.warnings.add(
			'unknownWorker',
			`${sheet.title} names ${listed(shown, MOST_NAMED, strangers.size)}, not among the workers, so what it says of them is not used.`,
		);
	}

	private groupIn({ fields }: SourceItem): string {
		return keyOf(unwrap(this.groupFinder?.valueIn(fields)) ?? '');
	}
}
