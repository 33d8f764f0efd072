// Tasks as a grid of how many are needed: shifts down and days along, or days down and roles along.
import { CAPS } from '../../model/caps';
import { withTimeSettings, type Context } from '../../model/context';
import { daysBetween, isoDate, weekdayName, weekdayOfDay } from '../../model/days';
import type { Fields, Member, Name, SourceItem } from '../../model/members';
import { counted, InputError } from '../../model/messages';
import { USUAL_NAME } from '../../model/parameters/source';
import { changedSettings, LABELS, type Settings } from '../../model/settings';
import { unwrap } from '../apps/wrappers';
import { Directory } from '../names/directory';
import { checkMemberCount } from '../names/members';
import { NO_NAME, type CellAddress } from '../table/faults';
import { FieldFinder } from '../table/fields';
import { headingsNamedIn } from '../table/headings';
import { checkHeaderAt, checkHeadings, openTable, type Table } from '../table/table';
import { isTotalLabel } from '../table/totals';
import { Fault } from '../text/fault';
import { isBlank, keyOf, written } from '../text/text';
import { clockText } from '../time/clock';
import { readHorizon } from '../time/horizon';
import { dayText, eachDayOf, isOnDay } from '../time/intervals';
import type { PlanCalendar } from '../time/planCalendar';
import { hasDay, type Span } from '../time/span';
import { Zone } from '../time/zones';
import { readCanWork } from '../words/answers';
import { HeadingWords } from '../words/headings';
import { dateText, readGridHeadings } from './entries/headings';
import type { Cells } from './entries/layout';
import type { Phrase } from './entries/parsers';
import { SheetReader } from './entries/reader';
import { LIKE_A_DAY, looksLikeDay } from './entries/skipped';

const NOT_A_COUNT = new Fault(
	'is not a number of workers',
	'Write a whole number, an x for one, or nothing.',
);
const NO_DAY = new Fault(
	'stands where there is no day',
	"Fill in the day, or drop that row with n8n's Filter node.",
);
const HEADER_LINES = 12;

/** A cell with a number or a mark, or with a 0 that outweighs its weekday. */
interface Demand {
	row: SourceItem;
	fields: Fields;
	frame: Phrase;
	place: CellAddress;
	count: number;
}

export async function readDemand(
	items: Fields[],
	given: Context,
): Promise<{ tasks: Member[]; settings: Settings }> {
	const context = withTimeSettings(given, { dateField: given.settings.times.dateField || 'date' });
	const { settings } = context;
	const table = await openTable('Tasks', items, context);
	checkHeadings(table);

	const horizon = readHorizon(settings, new Zone(settings.timeZone), undefined);
	const known = {
		workers: [],
		tasks: [],
		givenTasks: [],
		horizon,
		workerDirectory: await Directory.of([], context),
	};
	const reader = await SheetReader.of(
		{ says: 'available', matchField: '', title: 'Tasks' },
		known,
		context,
	);
	const grid = new DemandGrid(table, reader);
	const demands =
		table.lines.length < 2 ? [] : ((await grid.daysAlong()) ?? (await grid.daysDown()));
	const { tasks, times } = await tasksOf(demands, grid.taskField || USUAL_NAME, reader);
	reader.faults.throwIfAny();
	context.understood.push(
		`Tasks is a grid of how many are needed, and gives ${counted(tasks.length, 'task')} with their own headcounts.`,
	);
	return {
		tasks,
		settings: changedSettings(settings, { taskField: grid.taskField || USUAL_NAME, times }),
	};
}

class DemandGrid {
	taskField: string;
	private readonly cells: Cells;

	constructor(
		private readonly table: Table,
		private readonly reader: SheetReader,
	) {
		this.taskField = reader.context.settings.taskField;
		this.cells = table.lines.map(({ cells }) => cells);
	}

	async daysAlong(): Promise<Demand[] | undefined> {
		const { cells, reader } = this;
		const isHeader = (line: unknown[]): boolean =>
			line.slice(this.table.isOrdered ? 1 : 0).some((cell) => this.namesDay(cell, true));
		const first = cells
			.slice(0, HEADER_LINES)
			.findIndex((line) => isHeader(line) && line.filter(Boolean).length > 1);
		const namesDayDown = (column: number): boolean =>
			cells.slice(first + 1).some((line) => this.namesDay(line[column]));
		if (
			first < 0 ||
			(first > 0 &&
				cells[first].some(
					(cell, column) =>
						this.namesDay(cell) &&
						namesDayDown(column) &&
						cells[first - 1][column] !== undefined &&
						!this.namesDay(cells[first - 1][column], true),
				))
		)
			return undefined;
		const isDayColumn = (column: number): boolean => this.namesDay(cells[first][column], true);
		const isLower = (line: unknown[] = []): boolean =>
			line.some((cell, column) => isDayColumn(column) && cell !== undefined) &&
			line.every(
				(cell, column) =>
					!isDayColumn(column) ||
					cell === undefined ||
					this.countIn(cell) instanceof Fault ||
					line[0] === undefined,
			) &&
			line.every(
				(cell, column) => !isDayColumn(column) || cell === undefined || reader.book.heading(cell),
			);
		const last = isLower(cells[first + 1]) ? first + 1 : first;
		checkHeaderAt(last, this.table);
		const titles = cells
			.slice(0, first)
			.flat()
			.map((cell) => reader.book.title(dateText(cell)));
		const headings = this.headingsOf(
			cells.slice(first, last + 1),
			titles.find(({ length }) => length > 0),
		);
		const facts = [...headings.keys()].filter((column) => headings[column].pieces.length === 0);
		const labels = facts.map((column) => dateText(cells[last][column] ?? cells[first][column]));
		const named = labels.findIndex((label) =>
			(['name', 'shift', 'task', 'role'] as const).some((each) =>
				new HeadingWords(label).is(each, 'name'),
			),
		);
		labels[0] ||= USUAL_NAME;
		this.taskField ||= labels[Math.max(named, 0)];
		for (const { text, pieces, doubt } of headings)
			if (doubt !== undefined || (pieces.length === 0 && looksLikeDay(text)))
				reader.faults.add({ row: this.table.lines[first].row }, doubt ?? text, LIKE_A_DAY);
		return await this.demands(last + 1, facts, labels, (_, column) => ({
			frame: headings[column].pieces,
			column: headings[column].text,
		}));
	}

	async daysDown(): Promise<Demand[]> {
		const { cells, reader } = this;
		const { settings } = reader.context;
		const header = cells.findIndex((line) => line.filter((cell) => cell !== undefined).length > 1);
		checkHeaderAt(header, this.table);
		const body = cells.slice(header + 1);
		const filledIn = (column: number): unknown[] =>
			body.map((line) => line[column]).filter((cell) => cell !== undefined);
		const mostly = (column: number, test: (cell: unknown) => boolean): boolean =>
			2 * filledIn(column).filter(test).length > filledIn(column).length;
		const all = [...(cells[header] ?? []).keys()];
		const labelOf = (column: number): string => dateText(cells[header][column]);
		const sides = all.filter((column) =>
			mostly(column, (cell) => this.namesDay(cell, new HeadingWords(labelOf(column)).is('date'))),
		);
		if (sides.length === 0) {
			throw new InputError(
				'noDayColumns',
				'Tasks is to be a grid, but neither a row nor a column of it holds dates or weekdays',
				`Head its columns or its rows like Mon or 2027-01-31, or change the option "${LABELS.taskLayout}".`,
			);
		}
		const named = headingsNamedIn(settings);
		const isFact = (column: number): boolean =>
			named.has(keyOf(labelOf(column))) ||
			isTotalLabel(keyOf(labelOf(column))) ||
			(
				['start', 'end', 'from', 'until', 'time', 'hours', 'duration', 'week', 'priority'] as const
			).some((each) => new HeadingWords(labelOf(column)).is(each, 'time', 'count')) ||
			(filledIn(column).length > 0 &&
				!filledIn(column).some((cell) => typeof this.countIn(cell) === 'number'));
		const facts = all.filter((column) => !sides.includes(column) && isFact(column));
		const days = this.headingsOf(
			sides.map((column) =>
				body.map(
					(line, index) =>
						line[column] ??
						body.slice(0, index).findLast((above) => above[column] !== undefined)?.[column],
				),
			),
		);
		this.taskField ||= USUAL_NAME;
		return await this.demands(header + 1, facts, facts.map(labelOf), (line, column) =>
			sides.includes(column)
				? undefined
				: { frame: days[line - header - 1].pieces, column: labelOf(column), name: labelOf(column) },
		);
	}

	private async demands(
		firstLine: number,
		facts: number[],
		labels: string[],
		frameOf: (
			line: number,
			column: number,
		) => { frame: Phrase; column: string; name?: string } | undefined,
	): Promise<Demand[]> {
		const { table, reader } = this;
		const { taskField } = this;
		const demands: Demand[] = [];
		await reader.context.pacer.each(table.lines.slice(firstLine), ({ row, cells }, index) => {
			if (cells.some((cell) => typeof cell === 'string' && isTotalLabel(keyOf(cell)))) return;
			const own = Object.fromEntries(
				facts.flatMap((column, at) => (labels[at] ? [[labels[at], cells[column] ?? '']] : [])),
			);
			for (const [column, cell] of cells.entries()) {
				const spot =
					cell === undefined || facts.includes(column)
						? undefined
						: frameOf(firstLine + index, column);
				if (!spot) continue;
				const [count, place] = [this.countIn(cell), { row, column: spot.column }];
				if (count instanceof Fault) reader.faults.add(place, cell, count);
				else
					demands.push({
						row,
						place,
						count,
						frame: spot.frame,
						fields: spot.name === undefined ? own : { ...own, [taskField]: spot.name },
					});
				reader.observe(spot.frame);
			}
		});
		return demands;
	}

	private headingsOf(lines: Cells, title?: Phrase): ReturnType<typeof readGridHeadings> {
		const { book, plan } = this.reader;
		const tools = { book, plan, readsQuestions: false };
		return readGridHeadings({ lines, title, isOrdered: this.table.isOrdered }, tools);
	}

	private namesDay(cell: unknown, mayBeNumber = false): boolean {
		const pieces = (cell !== undefined && this.reader.book.heading(cell)) || [];
		return pieces.some((piece) =>
			piece.kind === 'span' ? hasDay(piece.span.from) : piece.kind === 'number' && mayBeNumber,
		);
	}

	private countIn(given: unknown): number | Fault {
		const cell = unwrap(this.reader.book.words.translate(given));
		if (/^\d{1,5}$/.test(keyOf(cell))) return Number(keyOf(cell));
		const isNeeded = readCanWork(cell);
		if (isNeeded instanceof Fault) return NOT_A_COUNT;
		return isNeeded ? this.reader.context.settings.headcount : 0;
	}
}

async function tasksOf(
	demands: Demand[],
	taskField: string,
	reader: SheetReader,
): Promise<{ tasks: Member[]; times: Settings['times'] }> {
	const { plan, context } = reader;
	const times = { ...context.settings.times };
	const made = new Map<string, { isDated: boolean; task: Member }>();
	await context.pacer.each(demands, ({ row, fields: own, frame, place, count }) => {
		const scopes = reader.scopesOf(frame);
		const name = unwrap(new FieldFinder(taskField).valueIn(own));
		if (scopes instanceof Fault) return reader.faults.add(place, place.column, scopes);
		if (isBlank(name)) return reader.faults.add(place, count, NO_NAME);
		for (const { when } of scopes) {
			if (!when || !hasDay(when.from)) return reader.faults.add(place, count, NO_DAY);
			const hours =
				when.from.time === undefined
					? undefined
					: [when.from.time, when.to!.time!].map(clockText).join('-');
			if (hours) times.startField ||= 'time';
			for (const date of datesOf(when, plan)) {
				const fields = {
					...own,
					[times.dateField]: date,
					...(hours && { [times.startField]: hours }),
				};
				const task = {
					name: name as Name,
					key: keyOf(name),
					groupKey: '',
					rows: [{ ...row, fields }],
					data: fields,
					headcount: count,
				};
				const [identity, isDated] = [written(fields), when.from.weekday === undefined];
				// A date outweighs its weekday, and otherwise two cells are two tasks.
				const other = made.get(identity);
				if (other?.isDated && !isDated) continue;
				made.set(other?.isDated === isDated ? `${identity} ${made.size}` : identity, {
					isDated,
					task,
				});
				checkMemberCount(made.size, 'task');
			}
		}
	});
	return {
		tasks: [...made.values()].flatMap(({ task }) => (task.headcount === 0 ? [] : task)),
		times,
	};
}

/** Weekdays repeat over the plan, where it has dates. */
function datesOf(when: Span, { dates }: PlanCalendar): string[] {
	if (when.from.day !== undefined)
		return eachDayOf(when)
			.slice(0, CAPS.planDays + 1)
			.map(dayText);
	if (dates.length > 0) return dates.filter((day) => isOnDay(when, day)).map(isoDate);
	if (when.from.yearDay) return eachDayOf(when).map(dayText);
	return daysBetween(0, 6)
		.filter((day) => isOnDay(when, day))
		.map((day) => weekdayName(weekdayOfDay(day)));
}
