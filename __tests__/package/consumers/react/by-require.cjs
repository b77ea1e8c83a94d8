require('./scenario.cjs')(require)
