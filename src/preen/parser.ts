// `require("preen.parser")`: builders for a linter's `parser`.
export { fromErrorformat as from_errorformat } from "./parsers/errorformat";
export { fromFields as from_json } from "./parsers/fields";
export { fromPattern as from_pattern } from "./parsers/pattern";
export { fromSarif as from_sarif } from "./parsers/sarif";
