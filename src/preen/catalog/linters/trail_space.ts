import type { Finding } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { pace } from "../../process/task";

export default {
  meta: {
    description: "Marks whitespace at the ends of lines.",
    url: "https://neovim.io/doc/user/diagnostic.html",
    filetypes: ["*"],
  },
  executes_code: false,
  positions: {},
  lint: (_self, _ctx, lines) => {
    const findings: Finding[] = [];
    for (const [line, text] of ipairs(lines)) {
      pace();
      const kept = string.find(text, "^.*[^ \t]")[1] ?? 0;
      if (kept < text.length)
        findings.push({ line, column: kept + 1, end_column: text.length + 1, message: "Trailing whitespace" });
    }
    return findings;
  },
} satisfies BuiltinLinter;
