import type { BuiltinLinter } from "../../model/linter";
import { gccParser } from "../shared/gcc";

export default {
  meta: {
    description: "Finds bugs and dated style in C and C++ with Clang.",
    url: "https://clang.llvm.org/extra/clang-tidy/",
    filetypes: ["c", "cpp", "objc", "objcpp", "cuda"],
  },
  command: "clang-tidy",
  args: ["--quiet", "$FILENAME"],
  stdin: false,
  source: "clang-tidy",
  root_markers: [".clang-tidy", "compile_commands.json", "compile_flags.txt"],
  default_config: { flag: "--config-file=", names: [".clang-tidy"] },
  executes_code: false,
  positions: {},
  parser: gccParser,
  paths: { instead_of: ["$FILENAME"] },
  auto: { commands: ["clang-tidy", "run-clang-tidy"], configs: [".clang-tidy"] },
} satisfies BuiltinLinter;
