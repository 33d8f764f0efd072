// n8n's queue mode on loopback: Redis, PostgreSQL, a main process and workers.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startProcess } from '../../../scripts/n8n/instance.mjs';
import { waitFor } from './client.mjs';
import { freePort, startServer } from './server.mjs';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';

/** Far below n8n's minute, so that a worker that blocked its event loop would soon lose its job. */
export const LOCK_MS = 4000;

function postgresTool(name) {
	return existsSync(DEBIAN_POSTGRES)
		? path.join(DEBIAN_POSTGRES, readdirSync(DEBIAN_POSTGRES).sort().at(-1), 'bin', name)
		: name;
}

async function startPostgres(port) {
	const folder = mkdtempSync(path.join(tmpdir(), 'optimal-assignment-postgres-'));
	// PostgreSQL refuses to run as root.
	const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres']));
	const user = process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
	if (user.uid) chownSync(folder, user.uid, user.gid);
	const run = (tool, ...args) =>
		execFileSync(postgresTool(tool), ['-D', folder, ...args], {
			...user,
			cwd: folder,
			stdio: 'ignore',
		});
	run('initdb', '--username=n8n', '--auth=trust', '--encoding=UTF8', '--no-sync');
	run('pg_ctl', '--wait', '-o', `-h 127.0.0.1 -p ${port} -k ${folder} -F`, 'start');
	return () => {
		run('pg_ctl', '--mode=immediate', 'stop');
		rmSync(folder, { recursive: true });
	};
}

async function startRedis(port) {
	const redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], {
		stdio: 'ignore',
	});
	await once(redis, 'spawn');
	await waitFor(() => {
		const socket = connect(port, '127.0.0.1');
		return once(socket, 'connect').then(
			() => socket.destroy(),
			() => false,
		);
	});
	return () => redis.kill();
}

/** `onStop` is given each part's way of stopping as soon as that part runs. */
export async function startCluster(workerCount, onStop) {
	const [postgresPort, redisPort] = [await freePort(), await freePort()];
	onStop(await startPostgres(postgresPort));
	onStop(await startRedis(redisPort));
	const environment = {
		EXECUTIONS_MODE: 'queue',
		N8N_ENCRYPTION_KEY: 'only-for-tests',
		DB_TYPE: 'postgresdb',
		DB_POSTGRESDB_HOST: '127.0.0.1',
		DB_POSTGRESDB_PORT: postgresPort,
		DB_POSTGRESDB_USER: 'n8n',
		DB_POSTGRESDB_DATABASE: 'postgres',
		QUEUE_BULL_REDIS_HOST: '127.0.0.1',
		QUEUE_BULL_REDIS_PORT: redisPort,
		QUEUE_WORKER_LOCK_DURATION: LOCK_MS,
		QUEUE_WORKER_LOCK_RENEW_TIME: LOCK_MS / 4,
		QUEUE_WORKER_STALLED_INTERVAL: LOCK_MS / 2,
		QUEUE_HEALTH_CHECK_ACTIVE: 'true',
		N8N_WORKER_SERVER_ADDRESS: '127.0.0.1',
	};
	const main = await startServer(environment);
	onStop(main.stop);
	const workers = [];
	while (workers.length < workerCount) {
		const port = await freePort();
		const worker = await startProcess(main.userFolder, ['worker'], {
			readyUrl: `http://127.0.0.1:${port}/healthz/readiness`,
			environment: {
				...environment,
				QUEUE_HEALTH_CHECK_PORT: port,
				N8N_RUNNERS_BROKER_PORT: await freePort(),
			},
		});
		onStop(() => worker.stop('SIGKILL'));
		workers.push(worker);
	}
	return { main, workers };
}
