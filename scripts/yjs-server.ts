import { spawn } from 'node:child_process'
import { once } from 'node:events'

export interface YjsServer {
  /** Ends it at once, as a crash would. It keeps its documents in memory only. */
  kill(): Promise<void>
}

/** Starts `@y/websocket-server` on the loopback address. It has no sign-in. */
export async function startYjsServer(port: number): Promise<YjsServer> {
  const server = spawn(process.execPath, ['node_modules/@y/websocket-server/src/server.js'], {
    env: { HOST: '127.0.0.1', PORT: String(port) },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(server, 'exit')
  await Promise.race([once(server.stdout, 'data'), exited])
  if (server.exitCode !== null) throw new Error(`The server did not start. Is port ${port} taken?`)
  return {
    async kill() {
      server.kill('SIGKILL')
      await exited
    },
  }
}
