import type { BuiltinLinter } from "../../model/linter";
import { gccParser } from "../shared/gcc";
import { CLANG_PLUGINS } from "../shared/code-signs";
import { BUILD_FOLDERS, buildFolder } from "../shared/compile-database";

export default {
  meta: {
    description: "Finds bugs and dated style in C and C++ with Clang.",
    url: "https://clang.llvm.org/extra/clang-tidy/",
    filetypes: ["c", "cpp", "objc", "objcpp", "cuda"],
  },
  command: "clang-tidy",
  args: (_self, ctx) => {
    const build = buildFolder(ctx);
    return ["--quiet", ...(build === undefined ? [] : ["-p", build]), "$FILENAME"];
  },
  stdin: false,
  source: "clang-tidy",
  root_markers: [".clang-tidy", "compile_commands.json", "compile_flags.txt"],
  default_config: { flag: "--config-file=", names: [".clang-tidy"] },
  real_path: true,
  // The compiler's flags can load a plugin. A marker cannot read the database of each preset, so a build folder counts.
  executes_code: [{ file: ".clang-tidy", pattern: "ExtraArgs" }, ...CLANG_PLUGINS, ...BUILD_FOLDERS],
  positions: {},
  parser: gccParser,
  paths: { instead_of: ["$FILENAME"] },
  auto: { commands: ["clang-tidy", "run-clang-tidy"], configs: [".clang-tidy"] },
} satisfies BuiltinLinter;
