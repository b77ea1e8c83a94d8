// Imported ahead of the recipe, so that a test can act once just before it follows a sign-out.
addEventListener('storage', ({ key, newValue }) => {
  if (key !== 'user' || newValue !== null) return
  window.beforeFollow?.()
  window.beforeFollow = undefined
})
