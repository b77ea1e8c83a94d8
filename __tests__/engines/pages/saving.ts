import { startSavingApp } from '../../support/saving-app'
import { keepComplaints } from './complaints'

keepComplaints()
startSavingApp()

// A browser without a driver is told where to report. It saves rows if it has none.
const query = new URLSearchParams(location.search)
if (query.has('report')) {
  await saved.ready
  const loaded = await digestOf(store.state)
  if (store.state.rows.length === 0) store.update({ rows: randomRows(Number(query.get('bytes'))) })
  await saved.flush()
  const { complaints } = sessionStorage
  const body = JSON.stringify({ loaded, saved: await digestOf(store.state), complaints })
  await fetch(query.get('report'), { method: 'POST', mode: 'no-cors', body })
}
