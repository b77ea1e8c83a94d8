import type { ReactElement, ReactNode } from 'react'
import { Row } from '../grid/grid'
import { Choice, Moment, Slider, Toggles } from './inputs'

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat']
const YES_OR_NO = { No: false, Yes: true }
const LOCALES = {
  'English (UK)': 'en-GB',
  'English (US)': 'en-US',
  German: 'de',
  French: 'fr',
  Japanese: 'ja',
}

function Group({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="card stack">
      <h2>{title}</h2>
      <Row gutter={14}>{children}</Row>
    </section>
  )
}

export function Controls(): ReactElement {
  return (
    <div className="stack">
      <Group title="Value and view">
        <Choice label="Several dates" place={(s) => s.multiple} choices={YES_OR_NO} />
        <Choice
          label="Form of dates"
          place={(s) => s.valueType}
          choices={{ Text: 'string', Date: 'date', Timestamp: 'timestamp' }}
        />
        <Choice
          label="Starting view"
          place={(s) => s.startView}
          choices={{ Days: 'days', Months: 'months', Years: 'years' }}
        />
        <Moment label="Starting month" place={(s) => s.startMonth} />
        <Choice label="Locale" place={(s) => s.locale} choices={LOCALES} />
        <Choice label="Custom labels" place={(s) => s.customLabels} choices={YES_OR_NO} />
        <Choice
          label="First weekday"
          place={(s) => s.firstWeekday}
          choices={Object.fromEntries(WEEKDAYS.map((name, at) => [name, at]))}
        />
        <Choice label="Disabled altogether" place={(s) => s.disabled} choices={YES_OR_NO} />
      </Group>
      <Group title="Limits">
        <Moment label="Earliest" place={(s) => s.min} />
        <Moment label="Latest" place={(s) => s.max} />
        <Choice
          label="Listed dates are"
          place={(s) => s.listed}
          choices={{ Disabled: 'disabled', 'The only ones': 'enabled' }}
        />
        <Moment label="Listed day" place={(s) => s.single} />
        <Moment label="Listed range from" place={(s) => s.from} />
        <Moment label="Listed range to" place={(s) => s.to} />
        <Toggles label="Disabled weekdays" place={(s) => s.disabledWeekdays} names={WEEKDAYS} />
      </Group>
      <Group title="Time">
        <Slider label="First hour" place={(s) => s.hours.min} min={0} max={23} />
        <Slider label="Last hour" place={(s) => s.hours.max} min={0} max={23} />
        <Slider label="Hour step" place={(s) => s.hours.step} min={1} max={6} />
        <Slider label="First minute" place={(s) => s.minutes.min} min={0} max={59} />
        <Slider label="Last minute" place={(s) => s.minutes.max} min={0} max={59} />
        <Slider label="Minute step" place={(s) => s.minutes.step} min={1} max={30} />
        <Choice
          label="Clock"
          place={(s) => s.clock}
          choices={{ 'No time': 0, '12 hours': 12, '24 hours': 24 }}
        />
        <Moment label="Starting time" place={(s) => s.startTime} type="time" />
      </Group>
      <Group title="Look">
        <Slider label="Size" place={(s) => s.size} min={30} max={46} />
        <Slider label="Radius" place={(s) => s.radius} min={0} max={24} />
        <Slider label="Spacing" place={(s) => s.spacing} min={0} max={6} />
        <Choice
          label="Theme"
          place={(s) => s.theme}
          choices={{ Teal: 'teal', Plum: 'plum', Night: 'night' }}
        />
      </Group>
    </div>
  )
}
