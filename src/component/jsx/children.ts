import { refuseArgument } from '../../values/expect.js'

export function listOf(children: unknown): unknown[] {
  return Array.isArray(children) ? children : [children]
}

/** The text of a primitive child, which is empty for one that shows nothing. */
export function textOf(child: unknown): string | undefined {
  if (child == null || typeof child === 'boolean') return ''
  return ['string', 'number', 'bigint'].includes(typeof child) ? String(child) : undefined
}

/** Children that are all text, as one string: `<option>` and `<title>` accept nothing else. */
export function joinText(children: unknown): string | undefined {
  const texts = listOf(children).map(textOf)
  return texts.includes(undefined) ? undefined : texts.join('')
}

export function refuseChild(child: unknown): never {
  refuseArgument(
    `cannot render a child of type ${typeof child}. Turn it into text, a node or an array of them. If it is JSX, the file needs /** @jsxImportSource truth-store/component */.`,
  )
}
