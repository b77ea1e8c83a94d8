/** Whether `list` has over `most` holes. It stops counting there, however long the list is. */
export function hasMoreHolesThan(list: readonly unknown[], most: number): boolean {
  // `includes` finds a hole too, and is far quicker than the loop.
  if (list.length <= most || !list.includes(undefined)) return false
  let holes = 0
  for (let at = 0; at < list.length && holes <= most; at++) if (!(at in list)) holes++
  return holes > most
}
