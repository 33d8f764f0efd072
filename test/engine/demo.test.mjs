import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { root } from '../../scripts/root.mjs';

const folder = mkdtempSync(path.join(tmpdir(), 'optimal-assignment-demo-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs the demo as `npm run` would from a folder that holds these files. */
function demo(files = {}) {
	for (const [name, content] of Object.entries(files))
		writeFileSync(path.join(folder, name), content);
	const options = { cwd: root, env: { ...process.env, INIT_CWD: folder }, encoding: 'utf8' };
	return spawnSync(process.execPath, ['scripts/demo.mjs', ...Object.keys(files)], options);
}

test('the demo prints the plan that the README shows, and writes a report', () => {
	const { stdout } = demo();
	const [, shown] = /```text\n([^]*?)```/.exec(readFileSync(path.join(root, 'README.md'), 'utf8'));
	expect(stdout).toContain(shown);
	expect(readFileSync(path.join(root, 'out/report.html'), 'utf8')).toContain('Bakery');
});

test("it takes the user's two lists, and says which columns it used", () => {
	const { stdout } = demo({
		'staff.csv': Buffer.from(
			'\ufeffPerson;Skills;Phone\r\nAda;till, keys;1\r\nBen;till;2\r\n',
			'utf16le',
		),
		'shifts.csv': 'Monday,\nShift,Skill\nTill,till\nOpening,keys\n',
	});
	expect(stdout).toContain('names from "Person"; also used: Skills; not used: Phone.');
	expect(stdout).toMatch(/Till +Ben +0\nOpening +Ada +0/);
});

test("it takes the user's table of costs", () => {
	expect(
		demo({ 'costs.csv': readFileSync(path.join(root, 'examples/data/costs.csv')) }).stdout,
	).toContain('Total cost: 26.');
});

test('a bad file ends it with a message and no stack trace', () => {
	const { status, stderr } = demo({ 'costs.csv': 'worker,A\nAda,1O\n' });
	expect(status).toBe(1);
	expect(stderr).toContain('field "A": "1O" is not a number');
	expect(stderr).not.toContain('    at ');
});
