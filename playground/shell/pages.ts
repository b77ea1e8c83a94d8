export const pages: { path: string; name: string }[] = [
  { path: '/', name: 'News' },
  { path: '/rows.html', name: '10,000 rows' },
]
