import type { BuiltinLinter } from "../../model/linter";
import { cCompiler, GCC_OUTPUT } from "../shared/c-compiler";

export default {
  meta: {
    description: "Shows GCC's errors and warnings, with the flags of the project's compile database.",
    url: "https://gcc.gnu.org/",
    filetypes: ["c", "cpp", "objc", "objcpp"],
  },
  ...cCompiler("gcc", GCC_OUTPUT),
} satisfies BuiltinLinter;
