/** Shows what no prop can in every framework: a select's options, and a file input's emptiness. */
export function paintElement(element: HTMLElement, read: () => unknown): void {
  if (element.tagName === 'SELECT') {
    const select = element as HTMLSelectElement
    const texts = [read() ?? ''].flat().map(String)
    for (const option of Array.from(select.options)) {
      const isChosen = texts.includes(option.value)
      if (option.selected !== isChosen && (isChosen || select.multiple)) option.selected = isChosen
    }
  } else if ((element as HTMLInputElement).type === 'file') {
    const input = element as HTMLInputElement
    const held = [read()].flat()
    // Emptied, it names no file that the form has dropped, and the same file can be picked again.
    if (Array.from(input.files ?? []).some((file) => !held.includes(file))) input.value = ''
  }
}
