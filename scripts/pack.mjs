// Packs the built files as the release tarball. Run `npm run pack` to get it in out/.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { root } from './root.mjs';

export function pack(destination) {
	const manifest = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
	// n8n bans `prepare`, which the repository needs for installs from git.
	delete manifest.scripts;
	delete manifest.devDependencies;
	const stage = mkdtempSync(path.join(tmpdir(), 'optimal-assignment-'));
	try {
		for (const name of [...manifest.files, 'README.md', 'LICENSE']) {
			cpSync(path.join(root, name), path.join(stage, name), { recursive: true });
		}
		writeFileSync(path.join(stage, 'package.json'), `${JSON.stringify(manifest, null, '\t')}\n`);
		mkdirSync(destination, { recursive: true });
		execFileSync('npm', ['pack', '--silent', '--pack-destination', destination], { cwd: stage });
		return path.join(destination, `${manifest.name}-${manifest.version}.tgz`);
	} finally {
		rmSync(stage, { recursive: true });
	}
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(pack(path.join(root, 'out')));
