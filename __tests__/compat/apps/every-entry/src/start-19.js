import { createRoot } from 'react-dom/client'
import { start } from './app.js'

start((element, container) => createRoot(container).render(element))
