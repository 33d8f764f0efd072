// npm run bench                  everything
// npm run bench -- quotas roster only these parts
import { cpus } from 'node:os';
import { eventLoop, memory } from './load.mjs';
import oneToOne from './oneToOne.mjs';
import orLibrary from './orLibrary.mjs';
import quotas from './quotas.mjs';
import roster from './roster.mjs';

const PARTS = { oneToOne, quotas, orLibrary, roster, memory, eventLoop };

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
	console.error(`There is no part "${unknown}". Choose among: ${Object.keys(PARTS).join(', ')}.`);
	process.exit(1);
}
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node.js ${process.versions.node}`);
for (const name of chosen.length > 0 ? chosen : Object.keys(PARTS)) PARTS[name]();
