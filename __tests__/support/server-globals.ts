// What react-dom/server looks for as it loads, and jsdom lacks. Import this first.
import { TextEncoder } from 'node:util'

globalThis.TextEncoder ??= TextEncoder
// A real one would keep the test process alive.
globalThis.MessageChannel ??= class {
  port1 = {}
  port2 = { postMessage: () => setTimeout(() => this.port1.onmessage()) }
}
