// Node needs the file's full name, which the published types of this package do not list.
declare module 'use-sync-external-store/shim/index.js' {
  export * from 'use-sync-external-store/shim'
}
