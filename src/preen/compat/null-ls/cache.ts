// `require("null-ls.helpers").cache`. An answer of nothing is kept as `false`.
import type { Done, Params } from "./shape";

type KeyOf = (params: Params) => string;

/** With the name, since a buffer may be given another. */
const bufferKey: KeyOf = ({ bufnr, bufname }) => `${tostring(bufnr)} ${tostring(bufname)}`;
const rootKey: KeyOf = ({ root }) => root;

function cachedBy(keyOf: KeyOf) {
  return (compute: (params: Params) => unknown) => {
    const known: Record<string, unknown> = {};
    return (params: Params) => (known[keyOf(params)] ??= compute(params) ?? false);
  };
}

function cachedLaterBy(keyOf: KeyOf) {
  return (compute: (params: Params, done: Done) => void) => {
    const known: Record<string, unknown> = {};
    return (params: Params, done: Done) => {
      const key = keyOf(params);
      if (known[key] !== undefined) done(known[key]);
      else
        compute(params, (value) => {
          known[key] = value ?? false;
          done(known[key]);
        });
    };
  };
}

export const by_bufnr = cachedBy(bufferKey);
export const by_bufroot = cachedBy(rootKey);
export const by_bufnr_async = cachedLaterBy(bufferKey);
export const by_bufroot_async = cachedLaterBy(rootKey);
