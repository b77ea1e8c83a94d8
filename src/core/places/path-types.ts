type KeyOf<T> =
  T extends ReadonlyMap<infer K, unknown>
    ? K
    : T extends readonly unknown[]
      ? number
      : T extends object
        ? keyof T
        : never

type ChildOf<T, K> = unknown extends T
  ? T
  : T extends ReadonlyMap<unknown, infer V>
    ? V | undefined
    : K extends keyof T
      ? T[K]
      : undefined

/**
 * The type found by following the keys `P` from `T`.
 *
 * @example
 * type City = ValueAt<State, ['user', 'address', 'city']>
 */
export type ValueAt<T, P extends readonly unknown[]> = P extends readonly [infer K, ...infer Rest]
  ? ValueAt<ChildOf<T, K>, Rest>
  : P extends readonly []
    ? T
    : unknown

type Checked<T, P extends readonly unknown[]> = unknown extends T
  ? P
  : P extends readonly [infer K, ...infer Rest]
    ? K extends KeyOf<T>
      ? readonly [K, ...Checked<ChildOf<T, K>, Rest>]
      : readonly [KeyOf<T>, ...Rest]
    : P

/**
 * The keys `P` if they are a path in `T`; nothing fits otherwise.
 *
 * @example
 * const at = <const P extends readonly unknown[]>(path: KeyPath<State, P>) => store.storeFor<P>(path)
 */
export type KeyPath<T, P extends readonly unknown[]> = P & NoInfer<Checked<T, P>>
