import type { BuiltinLinter } from "../../model/linter";
import trivy from "./trivy";

export default {
  ...trivy,
  meta: { ...trivy.meta, description: "Finds keys, tokens and passwords in any text.", filetypes: ["*"] },
  args: ["--scanners", "secret", "--format", "json", "fs", "$FILENAME"],
  executes_code: ["trivy.yaml"],
} satisfies BuiltinLinter;
