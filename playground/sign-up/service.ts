/** A simulated account service. */

const TAKEN_NAMES = ['ada', 'admin', 'root']
const REGISTERED_EMAIL = 'ada@example.com'

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

export async function isNameFree(name: string): Promise<boolean> {
  await pause(400)
  return !TAKEN_NAMES.includes(name.toLowerCase())
}

/** Answers with what is wrong, by field. */
export async function createAccount(account: { email: string }): Promise<Record<string, string>> {
  await pause(500)
  const isKnown = account.email.toLowerCase() === REGISTERED_EMAIL
  return isKnown ? { email: 'There is already an account with this address.' } : {}
}
