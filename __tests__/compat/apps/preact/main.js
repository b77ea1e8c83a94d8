import scenario from './scenario.cjs'

const entries = {
  'truth-store': () => import('truth-store'),
  'truth-store/react': () => import('truth-store/react'),
  'truth-store/component': () => import('truth-store/component'),
  'truth-store/component/react': () => import('truth-store/component/react'),
  'truth-store/form/react': () => import('truth-store/form/react'),
}

void scenario((name) => entries[name]())
