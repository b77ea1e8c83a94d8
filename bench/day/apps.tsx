import { memo, type ComponentType, type ReactElement } from 'react'
import { listOf, showTodo, type Id, type Todo } from '../app/library.tsx'

/** One library's store of rows, in one shape. */
export interface Rows {
  useIds(): readonly Id[]
  useRow(id: Id): Todo | undefined
  retitle(id: Id, title: string): void
  remove(id: Id, how: 'splice' | 'filter'): void
}

const GROUP = 100

/** Each render of the list renders every row, with a new selector. */
export function withoutMemo({ useIds, useRow }: Rows): ComponentType {
  const Row = ({ id }: { id: Id }): ReactElement => showTodo(useRow(id))
  return () => useIds().map((id) => <Row key={id} id={id} />)
}

export function inGroups({ useIds, useRow }: Rows): ComponentType {
  const Row = memo(({ item }: { item: Id }) => showTodo(useRow(item)))
  const List = listOf(Row, (id) => id, GROUP)
  return () => <List items={useIds()} />
}
