export { useStore } from 'zustand'
export { create, createStore } from './create.js'
