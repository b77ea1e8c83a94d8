import puppeteer from 'puppeteer-core'
import { launchWholeChromium } from '../../scripts/chromium'
import { findProgram } from '../../scripts/find-program'

function withTabs(browser) {
  async function open(url) {
    const page = await browser.newPage()
    await page.goto(url)
    return page
  }
  return { open, close: () => browser.close() }
}

export const driveChromium = (profile) => launchWholeChromium(profile).then(withTabs)

export function driveFirefox(userDataDir) {
  const advice = 'Firefox is not on PATH. Install it (on Debian, firefox-esr)'
  const executablePath = findProgram(['firefox-esr', 'firefox'], 'FIREFOX_PATH', advice)
  return puppeteer.launch({ browser: 'firefox', executablePath, userDataDir }).then(withTabs)
}
