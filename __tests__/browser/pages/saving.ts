import { startSavingApp } from '../../support/saving-app'

startSavingApp()
