import { installN8n } from '../../../scripts/n8n/install.mjs';
import { startServer } from './server.mjs';

export default async function setup(project) {
	await installN8n();
	const { url, cookie, stop } = await startServer();
	project.provide('n8n', { url, cookie });
	return stop;
}
