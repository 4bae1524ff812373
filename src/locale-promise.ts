type Handler<Input, Output> = ((input: Input) => Output | PromiseLike<Output>) | null;

// `then`, `catch` and `finally` already return the subclass. This interface tells the types so.

export interface LocalePromise<Value> {
  then<Ok = Value, Failed = never>(
    ok?: Handler<Value, Ok>,
    fail?: Handler<Error, Failed>,
  ): LocalePromise<Ok | Failed>;
  catch<Failed = never>(fail?: Handler<Error, Failed>): LocalePromise<Value | Failed>;
  finally(always?: (() => unknown) | null): LocalePromise<Value>;
}

/** A native promise with the methods of Q, whose promises 0.4.7 returned. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class LocalePromise<Value> extends Promise<Value> {
  /** Ends a chain. A failure that nothing handled is thrown, outside any promise. */
  done(ok?: Handler<Value, unknown>, fail?: Handler<Error, unknown>): void {
    this.then(ok, fail).catch((error) => {
      setTimeout(() => {
        throw error;
      });
    });
  }

  fail<Failed = never>(fail?: Handler<Error, Failed>): LocalePromise<Value | Failed> {
    return this.catch(fail);
  }

  fin(always?: (() => unknown) | null): LocalePromise<Value> {
    return this.finally(always);
  }
}

/** Runs `work` at once; what it throws becomes the rejection. */
export const attempt = <Value>(work: () => Value | PromiseLike<Value>): LocalePromise<Value> =>
  new LocalePromise((resolve) => resolve(work()));
