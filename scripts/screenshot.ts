// npm run screenshot -- rows.html: the page at desktop and phone width, light and dark.
import { launchChromium } from './chromium.ts'
import { pageFrame } from './page-frame.ts'
import { serve } from './serve.ts'

const SIZES = { desktop: { width: 1280, height: 800 }, phone: { width: 390, height: 800 } }

const [site, browser] = await Promise.all([
  serve('playground', { plugins: [pageFrame] }),
  launchChromium(),
])
for (const file of process.argv.slice(2)) {
  for (const [size, viewport] of Object.entries(SIZES)) {
    for (const colorScheme of ['light', 'dark'] as const) {
      const page = await browser.newPage({ viewport, colorScheme })
      await page.goto(site.url + file, { waitUntil: 'networkidle' })
      await page.locator('[aria-busy=true]').waitFor({ state: 'detached' })
      const path = `.cache/screenshots/${file.replace('.html', '')}-${size}-${colorScheme}.png`
      await page.screenshot({ path, fullPage: true })
      await page.close()
      console.log(path)
    }
  }
}
await Promise.all([site.close(), browser.close()])
