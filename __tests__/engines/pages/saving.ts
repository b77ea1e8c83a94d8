import { startSavingApp } from '../../support/saving-app'
import { keepComplaints } from './complaints'

keepComplaints()
startSavingApp()

// In a browser without a driver, the page saves rows, reloads itself, and reports what it then has.
const query = new URLSearchParams(location.search)
if (query.has('report')) {
  await saved.ready
  if (sessionStorage.digest) {
    const { digest, complaints } = sessionStorage
    const body = JSON.stringify({ saved: digest, loaded: await digestOf(store.state), complaints })
    await fetch(query.get('report'), { method: 'POST', mode: 'no-cors', body })
  } else {
    store.update({ rows: randomRows(Number(query.get('bytes'))) })
    await saved.flush()
    sessionStorage.digest = await digestOf(store.state)
    location.reload()
  }
}
