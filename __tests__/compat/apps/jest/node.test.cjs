require('./cases.cjs')
