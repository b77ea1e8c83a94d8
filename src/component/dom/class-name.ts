import { isObject } from '../../values/containers.js'

export type ClassValue =
  | string
  | number
  | boolean
  | null
  | undefined
  | { readonly [name: string]: unknown }
  | readonly ClassValue[]

export function toClassName(value: unknown): string {
  if (typeof value === 'string') return value.trim()
  if (Array.isArray(value)) return value.map(toClassName).filter(Boolean).join(' ')
  if (!isObject(value)) return ''
  return toClassName(Object.entries(value).map(([name, isOn]) => (isOn ? name : '')))
}
