import type { BuiltinLinter } from "../../model/linter";
import { cCompiler } from "../shared/c-compiler";

export default {
  meta: {
    description: "Shows Clang's errors and warnings, with the flags of the project's compile database.",
    url: "https://clang.llvm.org/",
    filetypes: ["c", "cpp", "objc", "objcpp"],
  },
  ...cCompiler("clang", ["-fno-caret-diagnostics", "-fno-color-diagnostics"]),
} satisfies BuiltinLinter;
