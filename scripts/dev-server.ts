// npm run dev:server: the playground's shared board on a real server. PORT chooses its port.
import { createServer } from 'vite'
import { startYjsServer } from './yjs-server.ts'

const port = Number(process.env.PORT ?? 1234)
const page = `board.html?port=${port}`

const site = await createServer({ server: { host: '127.0.0.1', open: `/${page}` } })
await site.listen()
const server = await startYjsServer(port)
console.log(`The board is at ${site.resolvedUrls?.local[0]}${page}`)

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => void server.kill().then(() => process.exit()))
}
