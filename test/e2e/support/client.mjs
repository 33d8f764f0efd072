// Drives a running n8n through the same REST calls that its editor makes.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { parse } from 'flatted';
import { expect, inject, vi } from 'vitest';

export const NODE_TYPE = 'n8n-nodes-optimal-assignment.optimalAssignment';

function workflowIn(file) {
	const { name, nodes, connections, settings } = JSON.parse(
		readFileSync(new URL(file, import.meta.url)),
	);
	return { name, nodes, connections, settings };
}

export const example = (name) => workflowIn(`../../../examples/${name}.json`);
export const releasedExample = (name, release = '28e0863') =>
	workflowIn(`../../released/${release}/examples/${name}.json`);

export const nodeNamed = (workflow, name) => workflow.nodes.find((node) => node.name === name);

export function node(name, type, typeVersion, parameters = {}, more = {}) {
	return {
		id: randomUUID(),
		name,
		type: type.includes('.') ? type : `n8n-nodes-base.${type}`,
		typeVersion,
		position: [0, 0],
		parameters,
		...more,
	};
}

export const trigger = () => node('Run', 'manualTrigger', 1);

/** `links` are [from, to, input, type]. */
export function workflowOf(nodes, links, settings = {}) {
	const connections = {};
	for (const [from, to, index = 0, type = 'main'] of links) {
		((connections[from] ??= {})[type] ??= [[]])[0].push({ node: to, type, index });
	}
	return {
		name: `Test ${randomUUID()}`,
		nodes,
		connections,
		settings: { executionOrder: 'v1', ...settings },
	};
}

export const waitFor = (check, timeout = 120_000) => vi.waitUntil(check, { timeout, interval: 50 });

export function clientFor({ url, cookie } = inject('n8n')) {
	async function rest(method, route, body) {
		const response = await fetch(`${url}/rest${route}`, {
			method,
			headers: { cookie, 'content-type': 'application/json' },
			body: JSON.stringify(body),
		});
		const answer = await response.text();
		expect(response.ok, `${method} ${route}: ${answer}`).toBe(true);
		return JSON.parse(answer).data;
	}

	const save = async (workflow) => ({
		...workflow,
		...(await rest('POST', '/workflows', workflow)),
	});

	async function start(workflow) {
		const saved = workflow.id ? workflow : await save(workflow);
		const { name } = saved.nodes.find(({ type }) => type.endsWith('Trigger'));
		return (await rest('POST', `/workflows/${saved.id}/run`, { triggerToStartFrom: { name } }))
			.executionId;
	}

	async function finished(executionId) {
		const execution = await waitFor(async () => {
			const latest = await rest('GET', `/executions/${executionId}`);
			return !['new', 'running'].includes(latest.status) && latest;
		});
		const { runData, error } = parse(execution.data).resultData;
		const output = (name, index = 0) =>
			(runData[name]?.[0].data?.main[index] ?? []).map(({ json }) => json);
		return { ...execution, runData, error, output };
	}

	async function latestRun({ id }) {
		const filter = encodeURIComponent(JSON.stringify({ workflowId: id }));
		return await waitFor(async () => {
			const [latest] = (await rest('GET', `/executions?filter=${filter}`)).results;
			return latest && latest.status !== 'waiting' && (await finished(latest.id));
		});
	}

	return {
		url,
		cookie,
		latestRun,
		rest,
		save,
		start,
		finished,
		run: async (workflow) => await finished(await start(workflow)),
		async publish(workflow) {
			const saved = await save(workflow);
			await rest('POST', `/workflows/${saved.id}/activate`, { versionId: saved.versionId });
			// The webhook is registered a moment later. From then on, a GET is told to use POST.
			const { path } = saved.nodes.find(({ type }) => type.endsWith('.webhook')).parameters;
			await waitFor(async () =>
				(await (await fetch(`${url}/webhook/${path}`)).text()).includes('POST'),
			);
			return saved;
		},
		async credential(type, data) {
			const { id, name } = await rest('POST', '/credentials', {
				name: `${type} ${randomUUID()}`,
				type,
				data,
			});
			return { [type]: { id, name } };
		},
		async post(hook, body) {
			const response = await fetch(`${url}/webhook/${hook}`, {
				method: 'POST',
				headers: { 'content-type': 'application/json' },
				body: JSON.stringify(body),
			});
			return { status: response.status, body: await response.json() };
		},
	};
}

/** An HTTP server on loopback. `handle` gets the request with its parsed JSON body. */
export async function serve(handle) {
	const server = createServer(async (request, response) => {
		const body = await text(request);
		const reply = (status, answer, headers = {}) => {
			response.writeHead(status, {
				'content-type': typeof answer === 'string' ? 'text/html' : 'application/json',
				...headers,
			});
			response.end(typeof answer === 'string' ? answer : JSON.stringify(answer));
		};
		await handle(
			{ url: request.url, headers: request.headers, body: body && JSON.parse(body) },
			reply,
		);
	});
	await once(server.listen(0, '127.0.0.1'), 'listening');
	return {
		url: `http://127.0.0.1:${server.address().port}`,
		close() {
			server.closeAllConnections();
			server.close();
		},
	};
}
