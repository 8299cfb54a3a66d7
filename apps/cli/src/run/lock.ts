import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { connect, createServer, type Server } from 'node:net';
import { finalPath } from '@subcover/io/node';
import { InputError } from '@subcover/types';

/**
 * Claims a file for this process, and gives the way to let it go. The claim is a local socket named
 * after the file. The system frees it however the process ends, so no lock is ever left behind.
 */
export async function lockFile(
  path: string,
  platform: string = process.platform,
): Promise<() => void> {
  const real = await finalPath(path);
  const name = `subcover-${createHash('sha256').update(real).digest('hex').slice(0, 32)}`;
  const inKernel = { linux: `\0${name}`, win32: `\\\\?\\pipe\\${name}` }[platform];
  const server = await (inKernel ? listen(inKernel) : listenOnFile(`/tmp/${name}.sock`));
  if (server === undefined) {
    throw new InputError(
      path,
      'another run is using this file. Wait for it, or name another file.',
    );
  }
  return () => void server.close();
}

async function listen(address: string): Promise<Server | undefined> {
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(address), 'listening');
    return server;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return undefined;
    throw error;
  }
}

/** A socket's file outlives its process, but then nothing answers on it. */
async function listenOnFile(file: string): Promise<Server | undefined> {
  const server = await listen(file);
  if (server !== undefined) return server;
  const probe = connect(file);
  const [answer] = await Promise.allSettled([once(probe, 'connect')]);
  probe.destroy();
  if (answer.status === 'fulfilled') return undefined;
  rmSync(file, { force: true });
  return listen(file);
}
