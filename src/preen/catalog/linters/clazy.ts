import type { BuiltinLinter } from "../../model/linter";
import { gccParser } from "../shared/gcc";
import { CLANG_PLUGINS } from "../shared/code-signs";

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
  // The compiler's flags can load a plugin.
  executes_code: CLANG_PLUGINS,
  positions: {},
  parser: gccParser,
} satisfies BuiltinLinter;
