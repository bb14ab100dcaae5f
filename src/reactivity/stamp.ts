/**
 * Lets a subclass put a private field on an object that it did not make. Like an entry in a
 * `WeakMap`, such a field cannot be seen and goes with the object, but there is no table to
 * grow, to trace at each collection, or to stay large after a long list is cleared.
 */
export class Stamp {
  constructor(target: object) {
    return target;
  }
}
