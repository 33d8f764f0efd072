// n8n's own build command would copy every screenshot in the repository into dist.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { root } from './root.mjs';

const ASSETS = ['icons', 'nodes/OptimalAssignment/OptimalAssignment.node.json'];

rmSync(path.join(root, 'dist'), { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc], { cwd: root, stdio: 'inherit' });
for (const asset of ASSETS)
	cpSync(path.join(root, asset), path.join(root, 'dist', asset), { recursive: true });
