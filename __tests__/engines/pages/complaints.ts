/** Not every driver reports a page's errors, so the page keeps them, where a reload does not lose them. */
export function keepComplaints() {
  const complain = (what) => (sessionStorage.complaints += `${what}\n`)
  sessionStorage.complaints ??= ''
  addEventListener('error', (event) => complain(event.message))
  addEventListener('unhandledrejection', (event) => complain(event.reason))
  console.warn = console.error = complain
}
