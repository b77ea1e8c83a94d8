/** Carries a user's value through a store unfrozen, since a class instance is opaque to it. */
export class Box<T> {
  readonly value: T

  constructor(value: T) {
    this.value = value
  }
}
