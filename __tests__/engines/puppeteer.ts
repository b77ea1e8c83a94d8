import puppeteer from 'puppeteer-core'
import { launchWholeChromium } from '../../scripts/chromium'
import { findProgram } from '../../scripts/find-program'

function engine(launch) {
  return {
    async drive(profile) {
      const browser = await launch(profile)
      return {
        open: async (url) => tabOf(await browser.newPage(), url),
        close: () => browser.close(),
      }
    },
    async show(profile, url) {
      const browser = await this.drive(profile)
      await browser.open(url)
      return browser
    },
  }
}

async function tabOf(page, url) {
  await page.goto(url)
  return page
}

export const chromium = engine(launchWholeChromium)

export const firefox = engine((userDataDir) => {
  const advice = 'Firefox is not on PATH. Install it (on Debian, firefox-esr)'
  const executablePath = findProgram(['firefox-esr', 'firefox'], 'FIREFOX_PATH', advice)
  return puppeteer.launch({ browser: 'firefox', executablePath, userDataDir })
})
