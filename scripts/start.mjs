// Serves the n8n editor on this computer only, with the node installed and the examples imported.
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cacheFolder, installN8n } from './n8n/install.mjs';
import { installNode, runCommand, startProcess } from './n8n/instance.mjs';
import { root } from './root.mjs';

const port = process.env.N8N_PORT ?? '5678';
const userFolder = process.env.N8N_USER_FOLDER ?? path.join(cacheFolder, 'editor');
const url = `http://127.0.0.1:${port}`;

if (await fetch(url).catch(() => false)) {
	console.error(
		`Something already runs at ${url}. Stop it, or choose another port: N8N_PORT=5680 npm start`,
	);
	process.exit(1);
}
await installN8n();
console.log('Installing the node');
await installNode(userFolder);

// Importing again would overwrite whatever the user changed in them.
const imported = path.join(userFolder, '.examples-imported');
if (!existsSync(imported)) {
	console.log('Importing the examples');
	await runCommand(userFolder, [
		'import:workflow',
		'--separate',
		`--input=${path.join(root, 'examples')}`,
	]);
	writeFileSync(imported, '');
}

console.log('Starting n8n');
let isReady = false;
const n8n = await startProcess(userFolder, ['start'], {
	readyUrl: `${url}/healthz/readiness`,
	environment: {
		N8N_PORT: port,
		N8N_RUNNERS_BROKER_PORT: process.env.N8N_RUNNERS_BROKER_PORT ?? String(Number(port) + 1),
	},
	onOutput: (text) => isReady && process.stdout.write(text),
});
isReady = true;
console.log(
	`\nOpen ${url} and create a local account. Your work is kept in ${userFolder}. Ctrl+C stops it.`,
);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => n8n.stop());
await n8n.exited;
