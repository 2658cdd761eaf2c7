import type { BuiltinLinter } from "../../model/linter";
import { MYPY_REPORT_FLAGS, mypyFamily } from "../shared/mypy";

export default {
  meta: {
    description: "Checks Python's type annotations.",
    url: "https://mypy-lang.org/",
    install: "pipx install mypy",
    filetypes: ["python"],
  },
  ...mypyFamily,
  command: "mypy",
  args: [...MYPY_REPORT_FLAGS, "$FILENAME"],
  stream: "both",
} satisfies BuiltinLinter;
