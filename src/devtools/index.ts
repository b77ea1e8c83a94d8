export { devtools } from './devtools.js'
export { logger } from './logger.js'
