import type { BuiltinLinter } from "../../model/linter";
import { gccParser } from "../shared/gcc";

export default {
  meta: {
    description: "Checks C++ for misuse of Qt.",
    url: "https://github.com/KDE/clazy",
    filetypes: ["cpp"],
  },
  command: "clazy-standalone",
  args: ["$FILENAME"],
  stdin: false,
  stream: "stderr",
  root_markers: ["compile_commands.json", "compile_flags.txt"],
  executes_code: false,
  positions: {},
  parser: gccParser,
} satisfies BuiltinLinter;
