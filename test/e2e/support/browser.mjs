import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { root } from '../../../scripts/root.mjs';

function chromiumPath() {
	const candidates = process.env.PATH.split(path.delimiter).flatMap((folder) =>
		['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)),
	);
	const found = process.env.CHROMIUM_PATH ?? candidates.find(existsSync);
	if (!found) throw new Error('These tests need Chromium. Install it, or set CHROMIUM_PATH.');
	return found;
}

export function launchBrowser() {
	// Only loopback resolves, so no page can reach out.
	return chromium.launch({
		executablePath: chromiumPath(),
		args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
	});
}

export async function screenshot(page, name, options) {
	mkdirSync(path.join(root, 'out/screenshots'), { recursive: true });
	await page.screenshot({
		path: path.join(root, 'out/screenshots', `${name}.png`),
		animations: 'disabled',
		...options,
	});
}
