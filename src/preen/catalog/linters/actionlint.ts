import { Severity } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import { findMarker } from "../../project/markers";
import { exists } from "../../util/files";

const CONFIG_NAMES = [".github/actionlint.yaml", ".github/actionlint.yml"];

export default {
  meta: {
    description: "Checks GitHub Actions workflows.",
    url: "https://github.com/rhysd/actionlint",
    install: "go install github.com/rhysd/actionlint/cmd/actionlint@latest",
    filetypes: ["yaml"],
  },
  command: "actionlint",
  args: (_self, { filename, dirname }) => {
    // It finds the project only for a file that exists.
    const config = exists(filename) ? undefined : findMarker(dirname, CONFIG_NAMES)?.path;
    return [
      ...(config === undefined ? [] : ["-config-file", config]),
      "-format",
      "{{json .}}",
      "-stdin-filename",
      "$FILENAME",
      "-",
    ];
  },
  root_markers: [".github"],
  default_config: { flag: "-config-file", names: CONFIG_NAMES },
  executes_code: false,
  positions: { unit: "codepoint" },
  severity: Severity.Error,
  // Its `end_column` is only the width of a drawn underline, which runs to the next space.
  parser: fromFields({ line: "line", column: "column", code: "kind", message: "message" }),
  auto: {
    only: [".github/workflows/*.{yml,yaml}"],
    commands: ["actionlint"],
    hooks: [
      "actionlint-docker",
      "actionlint-system",
      "rhysd/actionlint",
      "raven-actions/actionlint",
      "reviewdog/action-actionlint",
      "docker://rhysd/actionlint",
    ],
    configs: [".github/actionlint.yaml", ".github/actionlint.yml"],
  },
} satisfies BuiltinLinter;
