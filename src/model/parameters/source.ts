// Where workers, tasks and costs come from, and how their cells are read.
import type { Condition, Parameters } from './declare';

const withLists: Condition[] = [{ source: ['lists', 'listsAndCosts', 'json'] }];
const withPairs: Condition[] = [
	{ source: ['costs', 'listsAndCosts'], costFormat: ['pairs'] },
	{ source: ['json'] },
];
const TABLES = ['table', 'tableByTask'];
const withTable: Condition[] = [{ '/source': ['costs', 'listsAndCosts'], '/costFormat': TABLES }];

export const USUAL_NAME = 'name';
const NAME_FIELD = {
	kind: 'field',
	whenBlank: 'Found for you',
	shownWhen: withLists,
	formerly: { before: 2, was: { default: USUAL_NAME, required: true, whenBlank: undefined } },
} as const;

export const SOURCE = {
	source: {
		kind: 'choice',
		label: 'Input Data',
		fixed: true,
		default: 'lists',
		choices: {
			lists: {
				label: 'A List of Workers and a List of Tasks',
				help: 'Such as a staff sheet and a shift sheet',
			},
			costs: {
				label: 'A Table of Costs',
				help: 'One sheet that says who can do what, such as a poll, or what each match costs or scores',
			},
			listsAndCosts: {
				label: 'Both Lists and a Table of Costs',
				help: 'The lists say who and what there is today, and the table gives the costs',
			},
			json: {
				label: 'JSON',
				help: 'Lists typed in here or sent by a webhook or an AI agent. Each input item is solved alone.',
			},
		},
		shownWhen: [{ '@tool': [false] }],
	},
	columns: {
		kind: 'choice',
		label: 'Columns',
		fixed: true,
		since: 2,
		default: 'auto',
		choices: {
			auto: {
				label: 'Find Them for Me',
				help: 'Names, times, skills and days off, where there is no doubt',
			},
			named: { label: 'Use Only Those That I Name' },
		},
		shownWhen: withLists,
	},
	workerField: {
		...NAME_FIELD,
		label: 'Worker Name Field',
		help: 'The field that names each worker',
	},
	taskField: {
		...NAME_FIELD,
		label: 'Task Name Field',
		help: 'The field that names each task',
	},
	costFormat: {
		kind: 'choice',
		label: 'Cost Layout',
		fixed: true,
		default: 'table',
		choices: {
			table: {
				label: 'A Row per Worker, a Column per Task',
				help: 'A blank cell means that the worker cannot do the task',
			},
			tableByTask: {
				label: 'A Row per Task, a Column per Worker',
				help: 'The same table the other way round, such as shifts down the side and people along the top',
			},
			pairs: {
				label: 'A Row per Worker and Task',
				help: 'Each row names a worker, a task and a cost. Pairs without a row are not allowed.',
			},
		},
		shownWhen: [{ source: ['costs', 'listsAndCosts'] }],
	},
	costWorkerField: {
		kind: 'field',
		label: 'Worker Field in Costs',
		help: 'The field of the costs that names the worker',
		default: 'worker',
		required: true,
		shownWhen: [
			{ source: ['costs', 'listsAndCosts'], costFormat: ['table', 'pairs'] },
			{ source: ['json'] },
		],
	},
	costTaskField: {
		kind: 'field',
		label: 'Task Field in Costs',
		help: 'The field of the costs that names the task',
		default: 'task',
		required: true,
		shownWhen: [
			{ source: ['costs', 'listsAndCosts'], costFormat: ['tableByTask', 'pairs'] },
			{ source: ['json'] },
		],
	},
	costField: {
		kind: 'field',
		label: 'Cost Field',
		help: 'The field that holds the cost or score, such as money, minutes or points',
		default: 'cost',
		required: true,
		shownWhen: withPairs,
	},
} as const satisfies Parameters;

export const READING_OPTIONS = {
	taskColumns: {
		kind: 'fields',
		label: 'Task Columns',
		help: 'The columns that are tasks, or workers if each row is a task, separated by commas. Without it, every column of numbers or answers is one.',
		example: 'Early, Late',
		shownWhen: withTable,
	},
	ignoreColumns: {
		kind: 'fields',
		label: 'Columns to Ignore',
		help: 'Columns that hold no costs or answers, separated by commas',
		example: 'phone, age',
		shownWhen: withTable,
	},
	cells: {
		kind: 'choice',
		label: 'What the Cells Mean',
		default: 'auto',
		choices: {
			numbers: { label: 'Costs or Scores', help: 'Even a 0 is allowed. A blank or an x is not.' },
			auto: {
				label: 'Detect From the Data',
				help: 'Numbers if there are any, and otherwise answers such as yes, no and maybe',
			},
			available: {
				label: 'Who Can',
				help: 'Yes, a tick, an x or a 1 means can. No, a 0 or a blank means cannot.',
			},
			unavailable: { label: 'Who Cannot', help: 'A mark means away, and a blank means can' },
		},
		shownWhen: withTable,
	},
	answers: {
		kind: 'rows',
		label: 'Own Answers',
		help: 'What the words in the cells mean, such as "Gladly" and "If I must"',
		button: 'Add Answer',
		row: { name: 'answer', label: 'Answer' },
		fields: {
			text: { kind: 'text', label: 'Text', example: 'If I must', required: true },
			allowed: {
				kind: 'tick',
				label: 'Allowed',
				help: 'Whether someone who gave this answer may get the task',
				default: true,
			},
			cost: {
				kind: 'number',
				label: 'Cost or Score',
				help: 'A plain yes counts as 0, and a maybe as 1 worse',
				default: 0,
				shownWhen: [{ allowed: [true] }],
			},
		},
		shownWhen: withTable,
	},
	columnField: {
		kind: 'field',
		label: 'Match Columns To',
		help: 'A task\'s field that the table goes by instead of its name. With a date, the column "Mon" serves every task on a Monday.',
		example: 'date',
		shownWhen: [{ '/source': ['listsAndCosts'], '/costFormat': TABLES }],
	},
	headcountRow: {
		kind: 'text',
		label: 'Headcount Row',
		help: 'The name of the row that says how many workers each task takes',
		example: 'Needed',
		shownWhen: [{ '/source': ['costs', 'listsAndCosts'], '/costFormat': ['table'] }],
	},
	locale: {
		kind: 'text',
		label: 'Language of Dates',
		help: 'How dates are read in your sheets and written in the results, such as en-US, de or fr-CA. With en-GB, 04/01/2027 is 4 January, and with en-US it is 1 April.',
		default: 'en-GB',
	},
	decimalSeparator: {
		kind: 'choice',
		label: 'Decimal Separator',
		help: 'How numbers that arrive as text are written',
		default: 'auto',
		choices: {
			comma: { label: 'Comma (1.234,5)' },
			auto: { label: 'Detect From the Data' },
			point: { label: 'Point (1,234.5)' },
		},
	},
} as const satisfies Parameters;
