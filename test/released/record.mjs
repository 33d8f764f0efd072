// node test/released/record.mjs FOLDER COMMIT
// Writes the answers of the release that is built in FOLDER beside the calls in its fixtures.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { fixture, readLines, surfaceOf } from './answers.mjs';

const [folder, commit] = process.argv.slice(2);
const release = await surfaceOf(path.resolve(folder));
const write = (name, lines) => writeFileSync(fixture(`${commit}/${name}`), `${lines.join('\n')}\n`);

write('names.txt', release.names);
for (const [name, ask] of [
	['node-calls.jsonl', release.askNode],
	['library-calls.jsonl', release.askLibrary],
]) {
	const lines = [];
	for (const call of readLines(`${commit}/${name}`))
		lines.push(JSON.stringify({ ...call, answer: await ask(call) }));
	if (lines.length > 0) write(name, lines);
}
