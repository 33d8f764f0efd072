// docs/first-roster.md, followed in Chromium as a new user would.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { smtpSettings, startMailbox } from '../../scripts/n8n/mailbox.mjs';
import { root } from '../../scripts/root.mjs';
import { NEWEST_VERSION } from '../../scripts/version.mjs';
import { launchBrowser, screenshot } from './support/browser.mjs';
import { clientFor, node, NODE_TYPE, trigger, workflowOf } from './support/client.mjs';
import { editorOf, LAPTOP, signedInPage } from './support/editor.mjs';
import { freePort } from './support/server.mjs';

const n8n = clientFor();

/** The page's tables, without their rules. */
const [staff, shifts, , mailFields] = readFileSync(path.join(root, 'docs/first-roster.md'), 'utf8')
	.match(/(^\|.*\n)+/gm)
	.map((table) =>
		table
			.split('\n')
			.filter((line) => /\w/.test(line))
			.map((line) => line.split(/ *\| */).slice(1, -1)),
	);
const mailField = (label) => /`(.*)`/.exec(mailFields.find(([name]) => name === label)[1])[1];

async function importTable(page, name, rows) {
	await page.goto(`${n8n.url}/home/datatables`);
	await page.getByRole('button', { name: 'Create data table' }).first().click();
	const dialog = page.getByRole('dialog');
	await dialog.getByPlaceholder('Enter data table name').fill(name);
	await dialog.getByText('Import CSV').click();
	const csv = rows.map((row) => row.map((cell) => `"${cell}"`).join()).join('\n');
	await dialog
		.locator('input[type=file]')
		.setInputFiles({ name: `${name}.csv`, mimeType: 'text/csv', buffer: Buffer.from(csv) });
	const click = (testId) => dialog.locator(`[data-test-id="${testId}"]`).click();
	await click('proceed-from-select-button');
	if (rows[0].includes('date')) {
		await click(`column-type-${rows[0].indexOf('date')}`);
		await page.getByRole('option', { name: 'string' }).click();
	}
	await screenshot(page, 'first-roster-import');
	await click('confirm-add-data-table-button');
	await dialog.waitFor({ state: 'hidden' });
	return node(name, 'dataTable', 1.1, {
		operation: 'get',
		dataTableId: { __rl: true, mode: 'name', value: name },
		returnAll: true,
	});
}

test('from two CSV files to a mail for each person', async () => {
	const browser = await launchBrowser();
	const folder = mkdtempSync(path.join(tmpdir(), 'optimal-assignment-mail-'));
	const [port, mails] = [await freePort(), []];
	const mailbox = await startMailbox(folder, port, (mail) => mails.push(mail));
	onTestFinished(async () => {
		await Promise.all([browser.close(), mailbox.close()]);
		rmSync(folder, { recursive: true });
	});

	const home = await signedInPage(browser, n8n);
	const credentials = await n8n.credential('smtp', smtpSettings(port));
	const nodes = [
		trigger(),
		await importTable(home, 'staff', staff),
		await importTable(home, 'shifts', shifts),
		node('Plan', NODE_TYPE, NEWEST_VERSION),
		node('Mail', 'emailSend', 2.1, {}, { credentials }),
	].map((each, index) => ({ ...each, position: [250 * index, index === 2 ? 200 : 0] }));
	const links = [
		['Run', 'staff'],
		['Run', 'shifts'],
		['staff', 'Plan'],
		['shifts', 'Plan', 1],
		['Plan', 'Mail'],
	];
	const saved = await n8n.save(workflowOf(nodes, links, { timezone: 'America/New_York' }));
	const editor = await editorOf(browser, n8n, saved.id);
	const { page, part } = editor;
	await editor.open('Plan');
	await editor.execute();
	expect(await part('node-hint').innerText()).toMatch(
		/Times: day from[^]*Skills:[^]*Days off: nobody/,
	);
	await part('output-panel').getByText('Table', { exact: true }).click();
	await part('output-panel').locator('table').first().waitFor();

	await page.getByText('Node executed successfully').waitFor({ state: 'hidden' });
	// This is docs/images/editor.png.
	await screenshot(page, 'editor', { clip: { x: 25, y: 25, width: 1450, height: 850 } });
	const wide = page.viewportSize();
	await page.setViewportSize(LAPTOP);
	const row = await editor.firstRowOfOutput();
	await screenshot(page, 'editor-laptop-first-roster');
	expect(row.y).toBeLessThan(LAPTOP.height - 150);
	await page.setViewportSize(wide);

	await editor.add('Add Output Setting', 'Output One Item Per');
	await editor.choose('outputPer', /^\s*Worker/);
	await editor.add('Add Output Setting', 'Calendar File');
	await part('parameter-input-calendar').locator('.el-switch').click();
	await editor.close();

	await editor.open('Mail');
	await editor.type('fromEmail', 'shop@example.com');
	// First, since the preview of an expression would cover the button.
	await editor.add('Add option', 'Attachments (File)');
	await editor.type('fileAttachments', mailField('Options, Attachments (File)'));
	// n8n turns the field into an expression as soon as it sees the braces.
	await part('parameter-input-toEmail').locator('input').fill(mailField('To Email'));
	await part('parameter-input-subject').locator('input').fill(mailField('Subject'));
	await editor.choose('emailFormat', /^\s*Text/);
	await part('parameter-input-text').locator('textarea').fill(mailField('Text'));

	await screenshot(page, 'first-roster-mail');
	await editor.close();
	await part('execute-workflow-button').click();
	await page.getByText('Workflow executed successfully').waitFor();

	const { error, output } = await n8n.latestRun(saved);
	expect(error?.message).toBeUndefined();
	expect(output('Plan', 3)).toMatchObject([{ status: 'complete', proven: true, warnings: [] }]);
	expect(mails.map(({ to, attachments }) => [to.text, attachments.length])).toEqual(
		staff.slice(1).map(([, email]) => [email, 1]),
	);
	expect(output('shifts')[0].date).toBe('2027-01-04');
	expect(mails[0].text).toMatch(/^Hello Ada, your shifts: Mon 4 Jan, 07:00–14:00: Early/);
});
