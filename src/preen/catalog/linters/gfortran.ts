import type { BuiltinLinter } from "../../model/linter";
import { gccParser } from "../shared/gcc";
import { ownFolder } from "../shared/own-folder";
import { scratchFolder } from "../shared/scratch";
import { GCC_OUTPUT } from "../shared/c-compiler";

export default {
  meta: {
    description: "Shows GNU Fortran's errors and warnings.",
    url: "https://gcc.gnu.org/fortran/",
    filetypes: ["fortran"],
  },
  command: "gfortran",
  // It writes module files even when it only checks.
  args: () => ["-fsyntax-only", "-Wall", ...GCC_OUTPUT, "-J", scratchFolder("gfortran"), "$FILENAME"],
  stdin: false,
  temp_file: true,
  real_path: true,
  cwd: ownFolder,
  env: { LANGUAGE: "en" },
  stream: "stderr",
  executes_code: false,
  positions: { unit: "byte" },
  parser: gccParser,
} satisfies BuiltinLinter;
