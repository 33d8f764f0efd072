// node test/released/record.mjs FOLDER COMMIT
// Writes the answers of the release that is built in FOLDER beside the calls in its fixtures.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { fixture, namesOf, readLines, RELEASES, surfaceOf } from './answers.mjs';

const [folder, commit] = process.argv.slice(2);
const release = await surfaceOf(path.resolve(folder));
const write = (name, lines) => writeFileSync(fixture(name), `${lines.join('\n')}\n`);
const anyOf = (codes) => (codes.length > 0 ? { codes } : {});

async function addTo(name, fieldsFor) {
	const lines = [];
	for (const call of readLines(name))
		lines.push(JSON.stringify({ ...call, ...(await fieldsFor(call)) }));
	if (lines.length > 0) write(name, lines);
}

write(`${commit}/names.txt`, release.names);
await addTo(`${commit}/library-calls.jsonl`, async (call) => ({
	answer: await release.askLibrary(call),
}));
await addTo(`${commit}/node-calls.jsonl`, async (call) => {
	const { answer, codes } = await release.askNode(call);
	return { answer, ...anyOf(codes) };
});

// A release that had no codes leaves its calls to get them from the first one that has.
const hasCodes = (names) => names.some((name) => name.startsWith('code '));
if (hasCodes(release.names))
	for (const other of RELEASES.filter((each) => !hasCodes(namesOf(each))))
		await addTo(`${other}/node-calls.jsonl`, async (call) =>
			call.codes ? {} : anyOf((await release.askNode(call)).codes),
		);
