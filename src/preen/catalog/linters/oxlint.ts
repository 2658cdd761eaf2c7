import type { BuiltinLinter } from "../../model/linter";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import formatter from "../formatters/oxlint";
import { fromGithubAnnotations } from "../shared/github-annotations";
import { sameProgramAs } from "../shared/same-program";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";

const ALLOW_IGNORED = "--no-error-on-unmatched-pattern";

export default {
  meta: {
    description: "Finds mistakes in JavaScript and TypeScript, with native versions of ESLint rules.",
    url: "https://oxc.rs/docs/guide/usage/linter",
    install: "npm install -g oxlint",
    filetypes: [...SCRIPT_FILETYPES, "vue", "svelte", "astro"],
  },
  ...sameProgramAs(formatter),
  args: (_self, ctx) => {
    // Where this flag exists, a file that the config ignores is a failure without it.
    const lenience = contains(probe(ctx, ["--help"]), ALLOW_IGNORED) ? [ALLOW_IGNORED] : [];
    return ["--format", "github", ...lenience, "$FILENAME"];
  },
  stdin: false,
  positions: { bom: "counted", unit: "byte", line_breaks: ["\r"] },
  parser: fromGithubAnnotations((finding) => {
    // A syntax error has the program's name for its title.
    if (finding.code === "oxlint") finding.code = undefined;
    finding.message = string.gsub(finding.message, `^.-:${finding.line ?? 0}:${finding.column ?? 0}: `, "")[0];
    return finding;
  }),
  fix: formatter,
  paths: { instead_of: ["$FILENAME"] },
  auto: {
    job: "lint",
    order: 2,
    commands: ["oxlint"],
    configs: [".oxlintrc.json", "oxlint.config.*"],
    packages: ["npm:oxlint"],
    flags: { files: ["-c", "--config"], excludes: ["--ignore-pattern"], ignore_files: ["--ignore-path"] },
  },
  temp_file: true,
  real_path: true,
} satisfies BuiltinLinter;
