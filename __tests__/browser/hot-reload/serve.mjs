// node serve.mjs ROOT: serves a copy of the playground as `npm run dev` does, and prints its address.
import { join } from 'node:path'
import { createServer } from 'vite'

const [root] = process.argv.slice(2)
const server = await createServer({
  root,
  configFile: 'vite.config.ts',
  cacheDir: join(root, 'node_modules/.vite'),
  logLevel: 'error',
  optimizeDeps: { entries: 'todos.html' },
  server: { host: '127.0.0.1', port: 0 },
})
await server.listen()
console.log(server.resolvedUrls.local[0])
