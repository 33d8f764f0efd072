import type { IExecuteFunctions } from 'n8n-workflow';
import { InputError, shortened } from '../../src/model/messages';
import { LABELS, type SheetSettings } from '../../src/model/settings';
import { INPUTS, SHEET_INPUTS } from './ports';
import { nodesWiredTo } from './wires';

/** What messages call each sheet: the name of the node that sends it. No two inputs share one. */
export function sheetTitles(
	node: IExecuteFunctions,
	sheets: SheetSettings[],
	firstPort: number,
): string[] {
	const sources = node.getExecuteData().source?.main ?? [];
	const taken = new Set(INPUTS.listsAndCosts);
	return sheets.map(({ says }, index) => {
		const [port, label] = [firstPort + index, SHEET_INPUTS[says]];
		const wired = nodesWiredTo(node, port);
		if (wired?.length === 0) {
			throw new InputError(
				'inputNotConnected',
				`Nothing is connected to the input "${label}"`,
				`Connect the node that reads that sheet, or remove sheet ${index + 1} under "${LABELS.sheets}".`,
			);
		}
		const sender = shortened(sources[port]?.previousNode ?? wired?.[0] ?? label);
		const title = taken.has(sender) ? `${sender} (input ${port + 1})` : sender;
		taken.add(title);
		return title;
	});
}
