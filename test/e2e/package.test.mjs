import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { analyzePackage } from '@n8n/scan-community-package/scanner/scanner.mjs';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { pack } from '../../scripts/pack.mjs';
import { root } from '../../scripts/root.mjs';
import { clientFor, waitFor } from './support/client.mjs';
import { freePort, signUp } from './support/server.mjs';

const scratch = mkdtempSync(path.join(tmpdir(), 'optimal-assignment-package-'));
afterAll(() => rmSync(scratch, { recursive: true }));
const tarball = pack(scratch);

// Without the settings that `npm run` hands down, as in a user's own shell.
const env = Object.fromEntries(
	Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV)/.test(name)),
);
const run = (cwd, command, ...args) =>
	execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

test("the release tarball has no dependencies or scripts, and passes n8n's scanner", async () => {
	run(scratch, 'tar', 'xzf', tarball);
	const manifest = JSON.parse(readFileSync(path.join(scratch, 'package/package.json')));
	expect([manifest.dependencies, manifest.scripts, manifest.peerDependencies]).toEqual([
		undefined,
		undefined,
		{ 'n8n-workflow': '*' },
	]);
	expect(await analyzePackage(path.join(scratch, 'package'))).toEqual({ passed: true });
});

test.each([
	['the tarball', tarball],
	['a git URL', `git+${pathToFileURL(root)}`],
])('installed from %s, it loads and solves', { timeout: 900_000 }, (_, source) => {
	const project = mkdtempSync(path.join(scratch, 'project-'));
	writeFileSync(path.join(project, 'package.json'), '{ "private": true }');
	run(project, 'npm', 'install', '--legacy-peer-deps', '--prefer-offline', source);
	const library = `
		import { solve } from 'n8n-nodes-optimal-assignment';
		console.log((await solve({ costs: [[2, 15, 13, 4], [10, 4, 14, 15], [9, 14, 16, 13]] })).totalCost);`;
	expect(run(project, process.execPath, '--input-type=module', '-e', library)).toMatch(
		/^\D*26\D*$/,
	);

	run(
		project,
		'npm',
		'install',
		'--legacy-peer-deps',
		'--prefer-offline',
		'--ignore-scripts',
		'n8n-workflow@2.41.0',
	);
	const node = `
		const { n8n } = require('n8n-nodes-optimal-assignment/package.json');
		for (const file of [...n8n.nodes, ...n8n.credentials]) {
			const [Class] = Object.values(require('n8n-nodes-optimal-assignment/' + file));
			console.log(new Class().description?.name ?? new Class().name);
		}`;
	expect(run(project, process.execPath, '-e', node)).toBe('optimalAssignment\nvalhallaApi\n');
});

test('the start script serves the editor with the examples imported', async () => {
	const port = await freePort();
	const userFolder = path.join(scratch, 'editor');
	const settings = {
		N8N_PORT: port,
		N8N_RUNNERS_BROKER_PORT: await freePort(),
		N8N_USER_FOLDER: userFolder,
	};
	const child = spawn(process.execPath, ['scripts/start.mjs'], {
		cwd: root,
		env: { ...env, ...settings },
	});
	const exited = once(child, 'exit');
	onTestFinished(() => child.kill() && exited);
	let log = '';
	child.stdout.on('data', (text) => (log += text));
	await waitFor(() => log.includes(`Open http://127.0.0.1:${port}`));

	const n8n = await signUp(`http://127.0.0.1:${port}`);
	expect(await clientFor(n8n).rest('GET', '/workflows')).toHaveLength(5);
});
