import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Checks Lua's syntax with its compiler.",
    url: "https://www.lua.org/manual/5.4/luac.html",
    filetypes: ["lua"],
  },
  command: "luac",
  args: ["-p", "-"],
  stream: "stderr",
  executes_code: false,
  positions: { bom: "counted" },
  severity: Severity.Error,
  parser: fromPattern("^.-:(%d+): (.+)$", ["line", "message"], namedBy(" near '(.+)'$")),
} satisfies BuiltinLinter;
