import 'truth-store/react/17'
import { render } from 'react-dom'
import { start } from './app.js'

start(render)
