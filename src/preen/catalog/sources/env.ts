import type { Source } from "../../model/source";

/** Shows the value of the environment variable under the cursor. */
export default {
  hover: ({ lines, row, col }) => {
    const line = lines[row - 1] ?? "";
    const [sigil = "", rest = ""] = string.match(line, "^([${]*)([%w_]*)", col + 1);
    const name = (sigil === "" ? (string.match(string.sub(line, 1, col), "[%w_]*$")[0] ?? "") : "") + rest;
    const value = name === "" ? undefined : vim.env[name];
    // Indented, so that the value is shown as text whatever Markdown it holds.
    return value === undefined ? undefined : `    ${name}=${string.gsub(value, "\n", "\n    ")[0]}`;
  },
} satisfies Source;
