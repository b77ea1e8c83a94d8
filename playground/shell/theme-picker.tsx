import { useLayoutEffect, useState, type ReactElement } from 'react'

const KEY = 'playground-theme'

export function ThemePicker(): ReactElement {
  const [theme, setTheme] = useState(() => localStorage.getItem(KEY) ?? 'system')
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme
  }, [theme])

  function choose(next: string): void {
    setTheme(next)
    localStorage.setItem(KEY, next)
  }

  return (
    <select
      aria-label="Colour scheme"
      value={theme}
      onChange={(event) => choose(event.target.value)}
    >
      <option value="system">System</option>
      <option value="light">Light</option>
      <option value="dark">Dark</option>
    </select>
  )
}
