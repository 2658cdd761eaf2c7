import type { BuiltinFormatter } from "../../model/formatter";
import { matches } from "../../text/lines";
import { ESLINT_FILETYPES, eslintProject } from "../shared/eslint";

export default {
  meta: {
    description: "Applies ESLint's fixes through a daemon.",
    url: "https://github.com/mantoni/eslint_d.js",
    install: "npm install -g eslint_d",
    filetypes: ESLINT_FILETYPES,
  },
  ...eslintProject,
  command: "eslint_d",
  args: ["--fix-to-stdout", "--stdin", "--stdin-filename", "$FILENAME"],
  in_place_flags: { "--fix-to-stdout": ["--fix"], "--stdin": [], "--stdin-filename": [] },
  // It takes what a config logs for part of ESLint's report. The daemon loads a flat config only once.
  retry_args: (_ctx, complaint) => (matches(complaint, "eslint_d: SyntaxError") ? [] : undefined),
  // The daemon prints to whichever client came last.
  one_at_a_time: true,
  changes: "content",
  daemon: { status: ["status"], absent: "[Nn]ot running", stop: ["stop"] },
} satisfies BuiltinFormatter;
