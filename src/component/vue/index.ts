export { toVue, type VueComponent } from './to-vue.js'
export { useSetup } from './use-setup.js'
