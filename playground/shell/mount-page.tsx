import '@fontsource-variable/inter/wght.css'
import { StrictMode, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { Container } from '../grid/grid'
import { pages } from './pages'
import './shell.css'
import { ThemePicker } from './theme-picker'
import './theme.css'

interface Page {
  title: string
  intro: ReactNode
  content: ReactNode
}

/** Shows a page inside the navigation that all of them share. */
export function mountPage({ title, intro, content }: Page): void {
  const here = location.pathname.replace(/index\.html$/, '')
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <header className="site-header">
        <Container>
          <div className="site-bar">
            <span className="brand">
              <img src="/icon.svg" alt="" width={26} height={26} /> truth-store
            </span>
            <nav aria-label="Playground">
              {pages.map(({ path, name }) => (
                <a key={path} href={path} aria-current={path === here ? 'page' : undefined}>
                  {name}
                </a>
              ))}
            </nav>
            <ThemePicker />
          </div>
        </Container>
      </header>
      <main>
        <Container>
          <div className="page-intro stack">
            <h1>{title}</h1>
            <p className="muted">{intro}</p>
          </div>
          {content}
        </Container>
      </main>
    </StrictMode>,
  )
}
