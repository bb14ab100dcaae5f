// Only what is used, since Node's own types would change the globals of the browser code.
declare module 'node:async_hooks' {
  export class AsyncLocalStorage<Store> {
    getStore(): Store | undefined;
    run<Result>(store: Store | undefined, work: () => Result): Result;
  }
}
