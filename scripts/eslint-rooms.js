import { dirname, relative, resolve, sep } from 'node:path'

/** What every add-on may use. */
const ADD_ON = ['values', 'core/index', 'core/add-ons']
const BINDING = ['values', 'core/index', 'core/bindings']

/** What each folder of `src` may import: `npm:` packages, whole folders and single files. */
const ROOMS = {
  values: ['npm:fast-deep-equal'],
  'core/places': ['values'],
  'core/writing': ['values', 'core/places', 'npm:immer'],
  'core/watching': ['values', 'core/places', 'core/writing'],
  'core/stores': ['values', 'core/places', 'core/writing', 'core/watching'],
  core: ['values', 'core/places', 'core/writing', 'core/watching', 'core/stores'],
  react: [...BINDING, 'npm:react'],
  'react/17': [...BINDING, 'react', 'npm:react', 'npm:use-sync-external-store'],
  vue: [...BINDING, 'npm:vue'],
  persist: ADD_ON,
  history: ADD_ON,
  devtools: ADD_ON,
  models: ADD_ON,
  yjs: [...ADD_ON, 'npm:yjs'],
  zustand: [...ADD_ON, 'npm:zustand'],
  form: [...ADD_ON, 'npm:@standard-schema/spec'],
  'form/react': [...ADD_ON, 'form', 'react/index', 'react/use-commit-effect', 'npm:react'],
  'form/vue': [
    ...ADD_ON,
    'form',
    'vue/index',
    'vue/plain-data',
    'vue/current-component',
    'npm:vue',
  ],
  component: ADD_ON,
  'component/react': [
    ...ADD_ON,
    'component',
    'react/index',
    'react/use-commit-effect',
    'npm:react',
  ],
  'component/vue': [...ADD_ON, 'component', 'vue/index', 'vue/current-component', 'npm:vue'],
}

/** The most specific room that holds a path relative to `src`. */
function roomOf(path) {
  return Object.keys(ROOMS)
    .filter((room) => path.startsWith(`${room}/`))
    .sort((a, b) => b.length - a.length)[0]
}

const inSource = (path) => relative('src', path).split(sep).join('/')

function mayImport(file, specifier) {
  const room = roomOf(inSource(file))
  const allowed = ROOMS[room] ?? []
  if (!specifier.startsWith('.')) {
    const name = specifier.match(/^(@[^/]+\/)?[^/]+/)[0]
    return allowed.includes(`npm:${name}`)
  }
  const target = inSource(resolve(dirname(file), specifier))
  const targetRoom = roomOf(target)
  return (
    targetRoom !== undefined &&
    (targetRoom === room ||
      allowed.includes(targetRoom) ||
      allowed.includes(target.replace(/\.js$/, '')))
  )
}

const rooms = {
  create(context) {
    const check = ({ source }) => {
      if (!source || mayImport(context.filename, source.value)) return
      context.report({
        node: source,
        message: `This folder may not import ${source.value}. See docs/architecture.md.`,
      })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    }
  },
}

export const importRules = [
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { truth: { rules: { rooms } } },
    rules: { 'truth/rooms': 'error' },
  },
  {
    files: ['{playground,bench,__tests__}/**/*.{ts,tsx}'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['**/src/**'], message: 'Import a public entry point by name.' }] },
      ],
    },
  },
]
