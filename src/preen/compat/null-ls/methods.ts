export const METHODS = {
  FORMATTING: "NULL_LS_FORMATTING",
  RANGE_FORMATTING: "NULL_LS_RANGE_FORMATTING",
  DIAGNOSTICS: "NULL_LS_DIAGNOSTICS",
  DIAGNOSTICS_ON_OPEN: "NULL_LS_DIAGNOSTICS_ON_OPEN",
  DIAGNOSTICS_ON_SAVE: "NULL_LS_DIAGNOSTICS_ON_SAVE",
  CODE_ACTION: "NULL_LS_CODE_ACTION",
  HOVER: "NULL_LS_HOVER",
  COMPLETION: "NULL_LS_COMPLETION",
};

export const FORMATTING_METHODS = [METHODS.FORMATTING, METHODS.RANGE_FORMATTING];
export const DIAGNOSTICS_METHODS = [METHODS.DIAGNOSTICS, METHODS.DIAGNOSTICS_ON_SAVE, METHODS.DIAGNOSTICS_ON_OPEN];
export const REQUEST_METHODS = [METHODS.CODE_ACTION, METHODS.HOVER, METHODS.COMPLETION];
export const ALL_METHODS = [...FORMATTING_METHODS, ...DIAGNOSTICS_METHODS, ...REQUEST_METHODS];

function withReverse(names: Record<string, string>): Record<string, string> {
  const both = { ...names };
  for (const [key, value] of pairs(names)) both[value] = key;
  return both;
}

function readableName(method: string): string {
  return string.lower(string.gsub(method, "^NULL_LS_", "")[0]);
}

/** `require("null-ls.methods")`. Its tables also give the key for a value. */
export const METHODS_MODULE = {
  internal: withReverse(METHODS),
  lsp: withReverse({
    CODE_ACTION: "textDocument/codeAction",
    COMPLETION: "textDocument/completion",
    DID_CHANGE: "textDocument/didChange",
    DID_CLOSE: "textDocument/didClose",
    DID_OPEN: "textDocument/didOpen",
    DID_SAVE: "textDocument/didSave",
    FORMATTING: "textDocument/formatting",
    HOVER: "textDocument/hover",
    RANGE_FORMATTING: "textDocument/rangeFormatting",
  }),
  get_readable_name: readableName,
};
