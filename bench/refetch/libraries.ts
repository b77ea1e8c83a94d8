import { notifyManager, QueryClient, replaceEqualDeep, useQuery } from '@tanstack/react-query'
import { createStore, reconcile } from 'truth-store'
import { useStore } from 'truth-store/react'

export interface Row {
  id: number
  title: string
  done: boolean
  tags: string[]
}

export interface App {
  /** The library's comparison alone, against the rows that it holds. */
  compare(fetched: Row[]): Row[]
  receive(fetched: Row[]): void
  useRows(): Row[]
  /** Whether an unchanged row keeps its identity when it moves. */
  followsRows: boolean
}

function openOurs(rows: Row[]): App {
  const store = createStore({ rows })
  return {
    compare: (fetched) => reconcile(store.state.rows, fetched),
    receive: (fetched) => store.update((s) => (s.rows = reconcile(s.rows, fetched))),
    useRows: () => useStore(store, (s) => s.rows),
    followsRows: true,
  }
}

function openQuery(rows: Row[]): App {
  const client = new QueryClient()
  const queryKey = ['rows']
  const query = { queryKey, queryFn: () => rows, staleTime: Infinity }
  client.setQueryData(queryKey, rows)
  // It would tell React from a timer, whose wait is no work.
  notifyManager.setScheduler((notify) => notify())
  return {
    compare: (fetched) => replaceEqualDeep(client.getQueryData(queryKey), fetched),
    receive: (fetched) => client.setQueryData(queryKey, fetched),
    useRows: () => useQuery(query, client).data ?? rows,
    followsRows: false,
  }
}

export const LIBRARIES = { 'truth-store': openOurs, 'TanStack Query': openQuery }
