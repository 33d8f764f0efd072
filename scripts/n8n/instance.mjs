// A real n8n on loopback, with the release tarball installed as a community package.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { pack } from '../pack.mjs';
import { n8nScript, nodeBinary, pinnedEnvironment } from './install.mjs';

const run = promisify(execFile);
const START_SECONDS = 180;

const SWITCHED_OFF = [
	'N8N_SECURE_COOKIE',
	'N8N_DIAGNOSTICS_ENABLED',
	'N8N_TEMPLATES_ENABLED',
	'N8N_VERSION_NOTIFICATIONS_ENABLED',
	'N8N_VERIFIED_PACKAGES_ENABLED',
	'N8N_DYNAMIC_BANNERS_ENABLED',
	'N8N_PERSONALIZATION_ENABLED',
	'N8N_LICENSE_AUTO_RENEW_ENABLED',
];

function environmentFor(userFolder, more) {
	return {
		...pinnedEnvironment(),
		...Object.fromEntries(SWITCHED_OFF.map((name) => [name, 'false'])),
		// A test runner sets this to 'test', and n8n then exits without a word.
		NODE_ENV: 'production',
		N8N_USER_FOLDER: userFolder,
		N8N_LISTEN_ADDRESS: '127.0.0.1',
		N8N_DISABLED_MODULES: 'mcp-registry',
		...more,
	};
}

/** Installs it where n8n's own installer would, so that its type has the name real users get. */
export async function installNode(userFolder) {
	const folder = path.join(userFolder, '.n8n/nodes');
	const tarball = pack(folder);
	rmSync(path.join(folder, 'node_modules/n8n-nodes-optimal-assignment'), {
		recursive: true,
		force: true,
	});
	mkdirSync(folder, { recursive: true });
	writeFileSync(
		path.join(folder, 'package.json'),
		'{ "name": "installed-nodes", "private": true }\n',
	);
	// Without the peer, the node uses the n8n-workflow of the n8n that loads it.
	await run('npm', ['install', '--legacy-peer-deps', '--no-package-lock', '--offline', tarball], {
		cwd: folder,
		env: pinnedEnvironment(),
	});
}

export async function runCommand(userFolder, args) {
	return await run(nodeBinary, [n8nScript, ...args], { env: environmentFor(userFolder) });
}

/** Starts `n8n start` or `n8n worker`, and waits until `readyUrl` answers. */
export async function startProcess(
	userFolder,
	args,
	{ readyUrl, environment, onOutput = () => {} },
) {
	const child = spawn(nodeBinary, [n8nScript, ...args], {
		env: environmentFor(userFolder, environment),
		stdio: ['ignore', 'pipe', 'pipe'],
	});
	const exited = once(child, 'exit');
	const instance = {
		log: '',
		exited,
		async stop(signal = 'SIGTERM') {
			child.kill(signal);
			await exited;
		},
	};
	for (const stream of [child.stdout, child.stderr]) {
		stream.on('data', (text) => {
			instance.log += text;
			onOutput(text);
		});
	}
	for (
		const end = Date.now() + START_SECONDS * 1000;
		Date.now() < end && child.exitCode === null;
		await sleep(250)
	) {
		const response = await fetch(readyUrl).catch(() => undefined);
		if (response?.ok) return instance;
	}
	child.kill('SIGKILL');
	throw new Error(`n8n did not start:\n${instance.log.slice(-4000)}`);
}
