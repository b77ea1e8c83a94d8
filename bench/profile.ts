import type { Page } from 'playwright-core'

/** Runs `task`, and prints the functions in which the page spent the most time. */
export async function profile<R>(page: Page, task: () => Promise<R>): Promise<R> {
  const session = await page.context().newCDPSession(page)
  await session.send('Profiler.enable')
  await session.send('Profiler.setSamplingInterval', { interval: 200 })
  await session.send('Profiler.start')
  const result = await task()
  const { nodes } = (await session.send('Profiler.stop')).profile

  const samples = new Map<string, number>()
  for (const { callFrame, hitCount = 0 } of nodes) {
    const name = `${callFrame.functionName || 'anonymous'}:${callFrame.lineNumber + 1}`
    samples.set(name, (samples.get(name) ?? 0) + hitCount)
  }
  const busiest = [...samples].sort((a, b) => b[1] - a[1]).slice(0, 40)
  console.log(busiest.map(([name, count]) => `${count} ${name}`).join('\n'))
  return result
}
