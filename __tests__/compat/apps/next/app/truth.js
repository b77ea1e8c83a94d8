'use client'
import { createStore } from 'truth-store'
import { persist } from 'truth-store/persist'
import { createTruth } from 'truth-store/react'

const store = createStore({ name: 'nobody' })
persist(store, { key: 'app' })

export const { Provider, useTruthLens } = createTruth(store)
