import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { userEnv } from '../package/consumer'

/** Runs Node with `args` until `stop`, and resolves once it has printed its local address. */
export function startServer(cwd, args, env = {}) {
  const server = spawn(process.execPath, args, {
    cwd,
    env: { ...userEnv, ...env },
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const exited = once(server, 'exit')
  const stop = () => (server.kill('SIGKILL'), exited)
  return new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => {
      const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(text) ?? []
      if (url) resolve({ url, stop })
    })
    exited.then(([code]) => reject(new Error(`${args.join(' ')} ended with code ${code}`)), reject)
  })
}
