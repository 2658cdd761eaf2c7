import type { BuiltinLinter } from "../../model/linter";
import lint from "./mago_lint";

export default {
  ...lint,
  meta: { ...lint.meta, description: "Finds type errors and faulty logic in PHP." },
  args: ["--colors=never", "analyze", "--reporting-format=short", "$FILENAME"],
} satisfies BuiltinLinter;
