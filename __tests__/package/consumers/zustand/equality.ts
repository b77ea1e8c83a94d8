import * as zustand from 'zustand'
import { create, createStore } from 'truth-store/zustand'

export const sameCreate: typeof zustand.create = create
export const sameCreateStore: typeof zustand.createStore = createStore

const useCounter = create(() => ({ count: 0 }))
export const useCount = (): number =>
  useCounter(
    (s) => s.count,
    (a, b) => b - a < 2,
  )
