export const pages: { path: string; name: string }[] = [
  { path: '/', name: 'Booking' },
  { path: '/news.html', name: 'News' },
  { path: '/todos.html', name: 'To-dos' },
  { path: '/sign-up.html', name: 'Sign-up' },
  { path: '/shared.html', name: 'React + Vue' },
  { path: '/board.html', name: 'Shared board' },
  { path: '/calendar.html', name: 'Calendar' },
  { path: '/grid.html', name: 'Grid' },
  { path: '/rows.html', name: '10,000 rows' },
]
