import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks scripts in the Linden Scripting Language.",
    url: "https://github.com/Makopo/lslint",
    filetypes: ["lsl"],
  },
  command: "lslint",
  args: ["-w", "-m", "-u", "-z", "-i"],
  stream: "stderr",
  executes_code: false,
  exit_codes: "any",
  positions: {},
  parser: fromPattern("(%u+):: %(%s*(%d+),%s*(%d+)%)[^:]*: (.+)$", ["severity", "line", "column", "message"]),
} satisfies BuiltinLinter;
