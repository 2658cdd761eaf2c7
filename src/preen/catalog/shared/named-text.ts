import type { Refine } from "../../parsers/pattern";

/** Underlines the text that the message quotes: the capture of the first of these Lua patterns that matches. */
export function namedBy(...patterns: string[]): Refine {
  return (finding) => {
    for (const pattern of patterns) {
      const [text] = string.match(finding.message, pattern);
      if (text !== undefined) return { ...finding, text };
    }
    return finding;
  };
}
