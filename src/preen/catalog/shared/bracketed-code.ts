import { fromPatterns } from "../../parsers/pattern";

/** `file:line:column: severity[code]: message`, the short form of Rust's diagnostic renderers. */
export const bracketedCodeParser = fromPatterns([
  {
    pattern: "^(.-):(%d+):(%d+): (%a+)%[(.-)%]: (.+)$",
    groups: ["file", "line", "column", "severity", "code", "message"],
  },
  { pattern: "^(.-):(%d+):(%d+): (%a+): (.+)$", groups: ["file", "line", "column", "severity", "message"] },
]);
