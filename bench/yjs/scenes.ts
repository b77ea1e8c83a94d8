import type { Scene } from '../suite.ts'

export type Edit = 'set' | 'recipe' | 'add'

export type Options = { task: 'edit'; edit: Edit } | { task: 'sync' | 'size' | 'growth' }

export const packages = ['yjs']

const SHARING = ['truth-store', 'Yjs by hand']

function editScene(edit: Edit, what: string): Scene {
  return {
    id: edit,
    options: { task: 'edit', edit } satisfies Options,
    libraries: ['truth-store', 'No binding', 'Yjs by hand'],
    metrics: [
      { key: 'sender', title: `${what}: sender`, unit: 'µs' },
      { key: 'receiver', title: `${what}: receiver`, unit: 'µs' },
      { key: 'bytes', title: `${what}: largest update`, unit: 'bytes' },
    ],
  }
}

export const scenes: Scene[] = [
  editScene('set', 'Edit a row with set'),
  editScene('recipe', 'Edit a row with a recipe'),
  editScene('add', 'Add a row'),
  {
    id: 'sync',
    options: { task: 'sync' } satisfies Options,
    libraries: SHARING,
    metrics: [
      { key: 'share', title: 'First sync: share the rows', unit: 'ms' },
      { key: 'join', title: 'First sync: join', unit: 'ms' },
      { key: 'size', title: 'First sync: document', unit: 'MB' },
    ],
  },
  {
    id: 'size',
    options: { task: 'size' } satisfies Options,
    libraries: SHARING,
    metrics: [
      { key: 'size', title: 'After 100,000 edits: document', unit: 'MB' },
      { key: 'join', title: 'After 100,000 edits: join', unit: 'ms' },
    ],
  },
  {
    id: 'growth',
    options: { task: 'growth' } satisfies Options,
    libraries: SHARING,
    metrics: [
      { key: 'appended', title: '1,000 rows appended: document', unit: 'MB' },
      { key: 'inserted', title: '1,000 rows put in the middle: document', unit: 'MB' },
      { key: 'insertedMore', title: '4,000 rows put in the middle: document', unit: 'MB' },
      { key: 'dragged', title: '10,000 drags among 20 rows: document', unit: 'MB' },
      { key: 'draggedMore', title: '40,000 drags among 20 rows: document', unit: 'MB' },
      { key: 'removed', title: '1,000 rows added and removed: document', unit: 'MB' },
    ],
  },
]
