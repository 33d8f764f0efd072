import type { IExecuteFunctions, IN8nHttpFullResponse } from 'n8n-workflow';
import { readServerSettings } from '../../src/routing/settings';
import type { Reply, Server } from '../../src/routing/valhalla';

const CREDENTIAL = 'valhallaApi';

export async function routingServerOf(node: IExecuteFunctions): Promise<Server> {
	const credential =
		node.getNode().credentials?.[CREDENTIAL] && (await node.getCredentials(CREDENTIAL));
	const { url, maxPairs, timeoutSeconds } = readServerSettings(credential);
	const post = async (body: object): Promise<Reply> => {
		try {
			const response = (await node.helpers.httpRequestWithAuthentication.call(node, CREDENTIAL, {
				method: 'POST',
				url,
				body,
				json: true,
				// A little longer than the caller waits, so that this only frees the connection.
				timeout: timeoutSeconds * 1000 + 500,
				returnFullResponse: true,
				ignoreHttpStatusErrors: true,
				// A redirect would take the key and the coordinates to a server that nobody chose.
				disableFollowRedirect: true,
			})) as IN8nHttpFullResponse;
			return {
				status: response.statusCode,
				retryAfter: response.headers['retry-after'] as string | undefined,
				body: response.body,
			};
		} catch {
			// The error holds the whole request, key included, so it is not passed on.
			return { status: 0 };
		}
	};
	return { maxPairs, timeoutSeconds, post };
}
