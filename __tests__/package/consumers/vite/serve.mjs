import { build, createServer, preview } from 'vite'

const address = { host: '127.0.0.1', port: 0 }
const config = { logLevel: 'error', server: address, preview: address }

async function start(mode) {
  if (mode === 'dev') return (await createServer(config)).listen()
  await build(config)
  return preview(config)
}

console.log((await start(process.argv[2])).resolvedUrls.local[0])
