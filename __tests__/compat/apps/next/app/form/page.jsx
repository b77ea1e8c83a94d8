import { revalidatePath } from 'next/cache'
import { JoinForm } from './join-form'

export const dynamic = 'force-dynamic'

const members = (globalThis.members ??= ['Ada'])

async function join(data) {
  'use server'
  const name = data.get('name')
  if (members.includes(name)) return { name: `${name} is taken` }
  members.push(name)
  revalidatePath('/form')
  return {}
}

export default function Page() {
  return (
    <>
      <p>{`Members: ${members.join(', ')}`}</p>
      <JoinForm join={join} />
    </>
  )
}
