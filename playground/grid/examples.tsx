import type { ComponentProps, ReactElement, ReactNode } from 'react'
import { Column, Container, Row } from './grid'

function Box({ children, ...layout }: ComponentProps<typeof Column>): ReactElement {
  return (
    <Column {...layout}>
      <div className="box">{children}</div>
    </Column>
  )
}

function Example(props: { id: string; title: string; children: ReactNode }): ReactElement {
  return (
    <section className="card stack" id={props.id}>
      <h2>{props.title}</h2>
      {props.children}
    </section>
  )
}

export function Examples(): ReactElement {
  return (
    <div className="stack">
      <Example id="spans" title="Spans per breakpoint, wrapping past twelve">
        <Row>
          {[1, 2, 3, 4].map((key) => (
            <Box key={key} md={6} xl={3}>
              md 6 · xl 3
            </Box>
          ))}
        </Row>
      </Example>
      <Example id="automatic" title="Automatic widths, and a gutter of 8">
        <Row gutter={8}>
          <Box xs={4}>4</Box>
          <Box xs="auto">auto</Box>
          <Box xs="auto">auto</Box>
          <Box xs={0} md="content">
            content, hidden below md
          </Box>
        </Row>
      </Example>
      <Example id="offset" title="Offset">
        <Row>
          <Box xs={6} md={{ offset: 3 }} xl={{ span: 4, offset: 8 }}>
            md offset 3 · xl offset 8
          </Box>
        </Row>
      </Example>
      <Example id="push" title="Push and pull">
        <Row>
          <Box xs={8} md={{ push: 4 }}>
            md push 4
          </Box>
          <Box xs={4} md={{ pull: 8 }}>
            md pull 8
          </Box>
        </Row>
      </Example>
      <Example id="order" title="First and last">
        <Row>
          <Box xs={4} md={{ order: 'last' }}>
            1: md last
          </Box>
          <Box xs={4}>2</Box>
          <Box xs={4} xl={{ order: 'first' }}>
            3: xl first
          </Box>
        </Row>
      </Example>
      <Example id="reverse" title="Reverse">
        <Row xs={{ reverse: true }} xl={{ reverse: false }}>
          <Box xs={6}>1: reversed below xl</Box>
          <Box xs={6}>2</Box>
        </Row>
      </Example>
      <Example id="align" title="Alignment and distribution">
        <Row
          className="tall"
          xs={{ justify: 'center', align: 'top' }}
          md={{ justify: 'between', align: 'middle' }}
          xl={{ justify: 'end', align: 'bottom' }}
        >
          <Box xs={3}>row</Box>
          <Box xs={{ span: 3, alignSelf: 'top' }}>top</Box>
        </Row>
      </Example>
      <Example id="distribute" title="Lines spread over a tall row">
        <Row className="tall" xs={{ distribute: 'between' }}>
          <Box>first line</Box>
          <Box>last line</Box>
        </Row>
      </Example>
      <Example id="nested" title="Nested, in a fluid container">
        <Container fluid>
          <Row>
            <Column xs={8}>
              <Row>
                <Box xs={6}>6 of 8</Box>
                <Box xs={6}>6 of 8</Box>
              </Row>
            </Column>
            <Box xs={4}>4</Box>
          </Row>
        </Container>
      </Example>
    </div>
  )
}
