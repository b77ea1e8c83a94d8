export default {
  testMatch: ['**/*.test.{jsx,ts,tsx}'],
  transform: { '\\.(jsx|tsx?)$': './transform.cjs' },
  testEnvironmentOptions: { customExportConditions: ['node', 'node-addons'] },
  setupFilesAfterEnv: ['./support/quiet-console.ts'],
  restoreMocks: true,
  testTimeout: 60_000,
}
