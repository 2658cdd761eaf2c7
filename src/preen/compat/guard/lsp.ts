// `require("guard.lsp")`.

/** As a tool's `fn` it stands for `"lsp"`, and is never called. */
export function format(): never {
  return error('preen: guard.lsp.format works only as the fn of a tool; to chain it, use :fmt("lsp"):append()', 2);
}
