import type {
	IExecuteFunctions,
	INodeExecutionData,
	INodeType,
	INodeTypeDescription,
} from 'n8n-workflow';
import { LATEST_VERSION, VERSIONS } from '../../src/model/versions';
import { execute } from './execute';
import { PROPERTIES } from './form';
import { whenTravelTimeIsUsed } from './form/conditions';
import { inputPorts, outputPorts } from './ports';

export class OptimalAssignment implements INodeType {
	description: INodeTypeDescription = {
		displayName: 'Optimal Assignment',
		name: 'optimalAssignment',
		icon: {
			light: 'file:../../icons/assignment.svg',
			dark: 'file:../../icons/assignment.dark.svg',
		},
		group: ['transform'],
		version: [...VERSIONS],
		defaultVersion: LATEST_VERSION,
		subtitle:
			'={{ ({ balanced: "share evenly", oneToOne: "one task each", quota: $parameter.minTasks + " to " + $parameter.maxTasks + " tasks each", free: "any number each", fewest: "fewest workers" })[$parameter.sharing || $parameter.mode] }}',
		description:
			'Finds the best way to give tasks or shifts to workers, within your rules and limits',
		defaults: { name: 'Optimal Assignment' },
		inputs: inputPorts,
		// With more, the node would silently never run on a day when one list is empty.
		requiredInputs: 1,
		outputs: outputPorts,
		usableAsTool: true,
		credentials: [{ name: 'valhallaApi', required: true, displayOptions: whenTravelTimeIsUsed }],
		properties: PROPERTIES,
	};

	async execute(this: IExecuteFunctions): Promise<INodeExecutionData[][]> {
		return await execute(this);
	}
}
