import type { BuiltinLinter } from "../../model/linter";
import lint from "./mago_lint";
import { magoExclusions } from "../shared/mago";

export default {
  ...lint,
  meta: { ...lint.meta, description: "Finds type errors and faulty logic in PHP." },
  args: ["--colors=never", "analyze", "--reporting-format=short", "$FILENAME"],
  ignore_lists: magoExclusions("analyzer"),
} satisfies BuiltinLinter;
