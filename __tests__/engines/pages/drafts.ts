import { createStore } from 'truth-store'
import { keepComplaints } from './complaints'

keepComplaints()
Object.assign(window, { createStore })
