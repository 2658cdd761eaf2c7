import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { takeTrailingCode } from "../shared/gcc";
import { namedBy } from "../shared/named-text";
import { ownFolder } from "../shared/own-folder";
import { scratchPath } from "../shared/scratch";

export default {
  meta: {
    description: "Shows the Netwide Assembler's errors and warnings.",
    url: "https://www.nasm.us/",
    filetypes: ["nasm", "asm"],
  },
  command: "nasm",
  args: () => ["-X", "gnu", "-f", "elf64", "-o", scratchPath("nasm"), "$FILENAME"],
  stdin: false,
  temp_file: true,
  real_path: true,
  cwd: ownFolder,
  stream: "stderr",
  executes_code: false,
  positions: {},
  parser: fromPattern("^(.-):(%d+): (%l+): (.+)$", ["file", "line", "severity", "message"], (finding, line) =>
    namedBy("`(.-)'")(takeTrailingCode(finding), line),
  ),
} satisfies BuiltinLinter;
