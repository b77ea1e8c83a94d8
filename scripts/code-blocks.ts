import { readFileSync } from 'node:fs'

export interface CodeBlock {
  /** The name that its fence gives, or one made from its line. */
  file: string
  /** The line of its opening fence. */
  line: number
  code: string
}

export function codeBlocksOf(page: string): CodeBlock[] {
  const text = readFileSync(page, 'utf8')
  return [...text.matchAll(/^```(tsx?|vue)(?: (\S+))?\n([^]*?)^```/gm)].map((match) => {
    const [, language, name, code = ''] = match
    const line = text.slice(0, match.index).split('\n').length
    if (language !== 'vue') return { file: name ?? `line-${line}.${language}`, line, code }
    // Of a Vue component, only the script can be compiled.
    const script = /<script[^>]*>([^]*?)<\/script>/.exec(code)?.[1] ?? ''
    return { file: `${name ?? `line-${line}`}.ts`, line, code: script }
  })
}
