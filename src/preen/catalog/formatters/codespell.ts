import type { BuiltinFormatter } from "../../model/formatter";
import { codespellProgram, MISSPELLINGS_FOUND } from "../shared/codespell";

export default {
  meta: {
    description: "Corrects common misspellings that have one clear correction.",
    url: "https://github.com/codespell-project/codespell",
    install: "pipx install codespell",
    filetypes: ["*"],
  },
  ...codespellProgram,
  args: ["$FILENAME", "--write-changes", "--check-hidden"],
  stdin: false,
  exit_codes: [0, MISSPELLINGS_FOUND],
  changes: "content",
} satisfies BuiltinFormatter;
