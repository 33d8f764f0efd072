// What the tests of the examples share: a mailbox, a browser, and readers of what arrives.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeEach, expect, onTestFinished } from 'vitest';
import { withMailCredential } from '../../../scripts/n8n/examples.mjs';
import { smtpSettings, startMailbox } from '../../../scripts/n8n/mailbox.mjs';
import { root } from '../../../scripts/root.mjs';
import { launchBrowser } from './browser.mjs';
import { clientFor, example } from './client.mjs';
import { freePort } from './server.mjs';

export const sampleFile = (name) => readFileSync(path.join(root, 'examples/data', name), 'utf8');
export const attached = (mail, ending) =>
	mail.attachments.find(({ filename }) => filename.endsWith(ending)).content;

/** Expects a green run in which the named node has nothing to warn of. */
export function summaryOf({ status, error, output }, name) {
	expect([status, error?.message]).toEqual(['success', undefined]);
	const [summary] = output(name, 3);
	expect(summary.warnings).toEqual([]);
	return summary;
}

/** For one test file. `mails` is emptied before each test, and addresses at nowhere.example.com are refused. */
export async function setUpExamples() {
	const n8n = clientFor();
	const browser = await launchBrowser();
	const folder = mkdtempSync(path.join(tmpdir(), 'optimal-assignment-mail-'));
	const port = await freePort();
	const mails = [];
	const mailbox = await startMailbox(
		folder,
		port,
		(mail) => mails.push({ ...mail, name: mail.to.text.replace('@example.com', '') }),
		(address) => address.endsWith('@nowhere.example.com'),
	);
	const credential = await n8n.credential('smtp', smtpSettings(port));
	beforeEach(() => void (mails.length = 0));
	afterAll(async () => {
		await Promise.all([browser.close(), mailbox.close()]);
		rmSync(folder, { recursive: true });
	});
	return {
		n8n,
		mails,
		ready: (name) => withMailCredential(example(name), credential),
		/** Does what "Execute workflow" does to a workflow with a form: it waits, and opens the form. */
		async openForm(saved) {
			await n8n.start(saved);
			const { options } = saved.nodes.find(({ type }) => type.endsWith('.formTrigger')).parameters;
			const page = await browser.newPage();
			onTestFinished(() => page.close());
			await page.goto(`${n8n.url}/form-test/${options.path}`);
			return page;
		},
	};
}
