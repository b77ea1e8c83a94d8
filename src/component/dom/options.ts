type Chosen = string | string[] | undefined

function optionsOf(select: Element): HTMLOptionElement[] {
  return Array.from((select as HTMLSelectElement).options)
}

/** Selects these options, and makes them the ones that a reset of the form goes back to. */
export function choose(select: Element, value: Chosen): void {
  const chosen = [value].flat()
  for (const option of optionsOf(select)) {
    option.selected = option.defaultSelected = chosen.includes(option.value)
  }
}

/** As `choose`, but what is selected now stays so. */
export function chooseForReset(select: Element, value: Chosen): void {
  const options = optionsOf(select)
  const selected = new Set(options.filter((option) => option.selected))
  choose(select, value)
  for (const option of options) option.selected = selected.has(option)
}

/** `choose` marks the options with `defaultSelected`, which the user cannot change. */
export function hasNewOptions(element: Element, value: Chosen): boolean {
  if (element.localName !== 'select' || value === undefined) return false
  const chosen = [value].flat()
  return optionsOf(element).some(
    (option) => option.defaultSelected !== chosen.includes(option.value),
  )
}
