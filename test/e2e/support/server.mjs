import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import getPort from 'get-port';
import { installNode, startProcess } from '../../../scripts/n8n/instance.mjs';

const OWNER = {
	email: 'owner@example.com',
	firstName: 'Test',
	lastName: 'Owner',
	password: 'Only-for-tests-1',
};

export const freePort = () => getPort({ host: '127.0.0.1' });

export async function signUp(url) {
	const response = await fetch(`${url}/rest/owner/setup`, {
		method: 'POST',
		headers: { 'content-type': 'application/json' },
		body: JSON.stringify(OWNER),
	});
	if (!response.ok) throw new Error(`Could not create the owner: ${await response.text()}`);
	return { url, cookie: response.headers.getSetCookie()[0].split(';')[0] };
}

/** A new n8n with the packed node installed and an owner signed in. */
export async function startServer(environment = {}) {
	const userFolder = mkdtempSync(path.join(tmpdir(), 'optimal-assignment-e2e-'));
	await installNode(userFolder);
	const url = `http://127.0.0.1:${await freePort()}`;
	const main = await startProcess(userFolder, ['start'], {
		readyUrl: `${url}/healthz/readiness`,
		environment: {
			N8N_PORT: new URL(url).port,
			N8N_RUNNERS_BROKER_PORT: await freePort(),
			...environment,
		},
	});
	const stop = async () => {
		await main.stop();
		rmSync(userFolder, { recursive: true, force: true });
	};
	return { ...(await signUp(url)), userFolder, stop };
}
