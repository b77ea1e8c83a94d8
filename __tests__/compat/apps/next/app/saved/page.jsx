import { Greeting } from '../greeting'

// Rendered for each request, so that it would show what earlier requests left in the module's store.
export const dynamic = 'force-dynamic'

export default function Page() {
  return <Greeting />
}
