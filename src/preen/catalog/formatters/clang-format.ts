import type { BuiltinFormatter } from "../../model/formatter";
import { rangeLines } from "../../tool/range-offsets";
import { inputIfSilent } from "../shared/printed-text";

const FLAGS = ["-assume-filename", "$FILENAME"];

export default {
  meta: {
    description: "Formats C, C++, Objective-C, Java, C#, Protocol Buffers and more.",
    url: "https://clang.llvm.org/docs/ClangFormat.html",
    filetypes: ["c", "cpp", "objc", "objcpp", "cuda", "java", "cs", "proto", "glsl"],
  },
  command: "clang-format",
  args: FLAGS,
  range_args: (_self, ctx) => [...FLAGS, `--lines=${rangeLines(ctx).join(":")}`],
  // Some versions print nothing for a file in .clang-format-ignore.
  read_output: inputIfSilent,
  default_config: { flag: "--style=file:", names: [".clang-format", "_clang-format"] },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  paths: {
    instead_of: FLAGS,
    args: ["--dry-run", "--ferror-limit=1"],
    changed: ["^(.-):%d+:%d+: warning: code should be"],
    write_args: ["-i"],
  },
  auto: {
    unless: [{ file: ".clang-format", key: "DisableFormat", is: "true" }],
    commands: ["clang-format"],
    hooks: ["clangFormat", "jidicula/clang-format-action"],
    configs: [
      { file: ".clang-format", filetypes: ["c", "cpp", "objc", "objcpp", "cuda"] },
      { file: "_clang-format", filetypes: ["c", "cpp", "objc", "objcpp", "cuda"] },
    ],
    flags: { values: ["-style", "--style"] },
  },
} satisfies BuiltinFormatter;
