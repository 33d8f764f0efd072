import type { IDisplayOptions, INodeProperties } from 'n8n-workflow';
import { LABELS, type FieldSetting } from '../../../src/model/settings';

/** A parameter that takes the name of a field, typed or dragged in, and not its value. */
export function fieldName(
	name: FieldSetting,
	example: string,
	description: string,
	more: Partial<INodeProperties> = {},
): INodeProperties {
	return {
		displayName: LABELS[name],
		name,
		type: 'string',
		default: '',
		placeholder: `e.g. ${example}`,
		description,
		requiresDataPath: 'single',
		...more,
	};
}

export function requiredFieldName(
	name: FieldSetting,
	usual: string,
	description: string,
	displayOptions: IDisplayOptions,
): INodeProperties {
	return fieldName(name, usual, description, { default: usual, required: true, displayOptions });
}
