import type {
	ICredentialDataDecryptedObject,
	ICredentialTestRequest,
	ICredentialType,
	Icon,
	IHttpRequestOptions,
	INodeProperties,
} from 'n8n-workflow';
import { SERVER_DEFAULTS } from '../src/routing/settings';

const NOT_THE_MATRIX =
	'This URL is not a Valhalla matrix service. It usually ends in /sources_to_targets.';
const TEST_PLACE = { lat: 0, lon: 0 };
/** Valhalla's answers when a matrix request reaches another of its services. */
const WRONG_SERVICE_CODES = [106, 107, 110, 112, 113, 114, 120];

export class ValhallaApi implements ICredentialType {
	name = 'valhallaApi';

	displayName = 'Valhalla API';

	icon: Icon = { light: 'file:../icons/assignment.svg', dark: 'file:../icons/assignment.dark.svg' };

	documentationUrl = 'https://valhalla.github.io/valhalla/api/matrix/api-reference/';

	properties: INodeProperties[] = [
		{
			displayName:
				'The coordinates of workers and tasks are sent to this server. Names and other fields are not.',
			name: 'notice',
			type: 'notice',
			default: '',
		},
		{
			displayName: 'URL',
			name: 'url',
			type: 'string',
			default: '',
			required: true,
			placeholder: 'e.g. https://routing.example.com/sources_to_targets',
			description: 'The whole address of the matrix service',
		},
		{
			displayName: 'API Key',
			name: 'apiKey',
			type: 'string',
			typeOptions: { password: true },
			default: '',
			description: 'Leave it empty if the server needs none',
		},
		{
			displayName: 'Send Key As',
			name: 'sendKeyAs',
			type: 'options',
			default: 'query',
			options: [
				{ name: 'Bearer Token', value: 'bearer' },
				{ name: 'Header', value: 'header' },
				{ name: 'Query Parameter', value: 'query' },
			],
		},
		{
			displayName: 'Parameter or Header Name',
			name: 'keyName',
			type: 'string',
			default: 'api_key',
			displayOptions: { show: { sendKeyAs: ['header', 'query'] } },
		},
		{
			displayName: 'Pairs per Request',
			name: 'maxPairs',
			type: 'number',
			typeOptions: { minValue: 1, numberPrecision: 0 },
			default: SERVER_DEFAULTS.maxPairs,
			description: 'The most starts × destinations that the server takes at once',
		},
		{
			displayName: 'Timeout',
			name: 'timeout',
			type: 'number',
			typeOptions: { minValue: 1 },
			default: SERVER_DEFAULTS.timeout,
			description: 'Seconds to wait for each answer',
		},
	];

	async authenticate(
		credentials: ICredentialDataDecryptedObject,
		request: IHttpRequestOptions,
	): Promise<IHttpRequestOptions> {
		const key = String(credentials.apiKey ?? '').trim();
		const name = String(credentials.keyName ?? '').trim() || 'api_key';
		if (key === '') return request;
		if (credentials.sendKeyAs === 'bearer')
			return { ...request, headers: { ...request.headers, Authorization: `Bearer ${key}` } };
		if (credentials.sendKeyAs === 'header')
			return { ...request, headers: { ...request.headers, [name]: key } };
		return { ...request, qs: { ...request.qs, [name]: key } };
	}

	test: ICredentialTestRequest = {
		request: {
			method: 'POST',
			url: '={{ $credentials.url.trim() }}',
			body: { sources: [TEST_PLACE], targets: [TEST_PLACE], costing: 'auto' },
			disableFollowRedirect: true,
			// No place is on every map, so a working server may well answer 400, "no road there".
			ignoreHttpStatusErrors: {
				ignore: true,
				except: Array.from({ length: 300 }, (_, index) => 300 + index).filter(
					(status) => status !== 400,
				),
			},
		},
		rules: [
			// A web page begins with "<".
			{
				type: 'responseSuccessBody',
				properties: { key: '0', value: '<', message: NOT_THE_MATRIX },
			},
			...WRONG_SERVICE_CODES.map((value) => ({
				type: 'responseSuccessBody' as const,
				properties: { key: 'error_code', value, message: NOT_THE_MATRIX },
			})),
		],
	};
}
