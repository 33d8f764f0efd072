import type {
	IBinaryKeyData,
	IDataObject,
	IExecuteFunctions,
	INodeExecutionData,
} from 'n8n-workflow';
import type { GroupAnswer } from '../../src/assign';
import type { OutputFile, OutputRecord } from '../../src/output/record';
import type { SourceItem } from '../../src/model/members';
import type { Pacer } from '../../src/model/pacer';

export type Pairing = (rows: SourceItem[]) => INodeExecutionData['pairedItem'];

interface Writer {
	node: IExecuteFunctions;
	pairing: Pairing;
	pacer: Pacer;
}

function withGroup(fields: object, { group }: GroupAnswer): IDataObject {
	// A grid row has its own, made safe for a spreadsheet.
	return (group === undefined || 'group' in fields ? fields : { ...fields, group }) as IDataObject;
}

async function binaryOf(files: OutputFile[], { node, pacer }: Writer): Promise<IBinaryKeyData> {
	const binary: IBinaryKeyData = {};
	for (const { key, fileName, mimeType, text } of files) {
		if (pacer.due) await pacer.pause();
		binary[key] = await node.helpers.prepareBinaryData(Buffer.from(text), fileName, mimeType);
	}
	return binary;
}

export async function addItems(
	outputs: INodeExecutionData[][],
	answer: GroupAnswer,
	writer: Writer,
): Promise<void> {
	const { pairing, pacer } = writer;
	const itemOf = ({ fields, sources }: OutputRecord<object>): INodeExecutionData => ({
		json: withGroup(fields, answer),
		pairedItem: pairing(sources),
	});
	const lists = [
		answer.assignments,
		answer.unassigned,
		answer.idle,
		[answer.summary],
		...(answer.roster ? [answer.roster] : []),
	];
	for (const [output, records] of lists.entries()) {
		const first = outputs[output].length;
		await pacer.each<OutputRecord<object>>(records, (record) =>
			outputs[output].push(itemOf(record)),
		);
		for (const [index, { files }] of records.entries())
			if (files) outputs[output][first + index].binary = await binaryOf(files, writer);
	}
}

/** An agent sees only the first output, so it gets the whole answer as one item. */
export async function addToolItems(
	outputs: INodeExecutionData[][],
	answer: GroupAnswer,
	writer: Writer,
): Promise<void> {
	const files = [...(answer.summary.files ?? [])];
	// The one item holds every file, so each gets a number, and its entry names it.
	const fieldsOf = (records: Array<OutputRecord<object>>): object[] =>
		records.map(({ fields, files: own }, index) => {
			if (!own) return fields;
			const keys = own.map((file) => {
				const key = `${file.key}${index + 1}`;
				files.push({ ...file, key });
				return [file.key, key];
			});
			return { ...fields, ...Object.fromEntries(keys) };
		});
	const whole = answer.brief ?? {
		assignments: fieldsOf(answer.assignments),
		unassignedTasks: fieldsOf(answer.unassigned),
		idleWorkers: fieldsOf(answer.idle),
		summary: answer.summary.fields,
	};
	outputs[0].push({
		json: withGroup(
			{ ...whole, ...(answer.roster && { roster: fieldsOf(answer.roster) }) },
			answer,
		),
		pairedItem: writer.pairing([]),
		...(files.length > 0 && { binary: await binaryOf(files, writer) }),
	});
}
