import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { afterJoining } from "../shared/wrapped-lines";

export default {
  meta: {
    description: "Reports the syntax errors and undefined variables that Nix's parser finds.",
    url: "https://github.com/NixOS/nix",
    filetypes: ["nix"],
  },
  command: "nix-instantiate",
  args: ["--parse", "-"],
  stream: "stderr",
  executes_code: false,
  positions: { unit: "byte", bom: "counted" },
  parser: afterJoining(
    "\n%s+at ",
    " at ",
    fromPattern("^(%a+): (.+) at %S-:(%d+):(%d+):?$", ["severity", "message", "line", "column"]),
  ),
} satisfies BuiltinLinter;
