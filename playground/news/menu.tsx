import { Component, type ReactElement } from 'react'
import { RenderCount } from '../shell/render-count'
import { SECTIONS } from './service'
import { connect, type NewsState } from './store'

type Choice = NewsState['menu']['section']

interface MenuProps {
  title: string
  open: boolean
  section: Choice
  toggle(): void
  choose(section: Choice): void
}

class MenuView extends Component<MenuProps> {
  override render(): ReactElement {
    const { title, open, section, toggle, choose } = this.props
    return (
      <section className="card stack">
        <div className="cluster spread">
          <h2 className="masthead">{title}</h2>
          <div className="cluster">
            <RenderCount of="menu" />
            <button aria-expanded={open} onClick={toggle}>
              Menu
            </button>
          </div>
        </div>
        {open && (
          <div className="cluster" role="group" aria-label="Sections">
            {(['All', ...SECTIONS] as const).map((name) => (
              <button key={name} aria-pressed={name === section} onClick={() => choose(name)}>
                {name}
              </button>
            ))}
          </div>
        )}
      </section>
    )
  }
}

export const Menu = connect(
  MenuView,
  (s) => s.menu,
  (update) => ({
    toggle: () =>
      update(
        (s) => s.menu.open,
        (open) => !open,
      ),
    choose: (section: Choice) => update((s) => (s.menu.section = section)),
  }),
)
