import type { BuiltinLinter } from "../../model/linter";
import { gccParser } from "../shared/gcc";

export default {
  meta: {
    description: "Reports the errors that Zig's compiler finds without type checking.",
    url: "https://ziglang.org/",
    filetypes: ["zig"],
  },
  command: "zig",
  args: ["ast-check"],
  stream: "stderr",
  executes_code: false,
  positions: { unit: "byte" },
  parser: gccParser,
  source: "zig ast-check",
} satisfies BuiltinLinter;
