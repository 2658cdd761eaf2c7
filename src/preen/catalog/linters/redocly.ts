import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { NODE_BIN } from "../shared/local-dirs";

interface Issue {
  description: string;
  severity: string;
  /** The rule, a hyphen and a JSON pointer. */
  fingerprint: string;
  location: { path: string; lines: { begin: number } };
}

export default {
  meta: {
    description: "Checks OpenAPI and AsyncAPI descriptions.",
    url: "https://redocly.com/docs/cli/commands/lint",
    install: "npm install -g @redocly/cli",
    filetypes: ["yaml", "json"],
  },
  command: "redocly",
  args: ["lint", "--format", "codeclimate", "$FILENAME"],
  stdin: false,
  // Otherwise every lint would report its use and look for a newer version.
  env: { REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" },
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", position: 1, names: ["redocly.yaml", ".redocly.yaml"] },
  // A config can name plugins, and a theme's plugin needs no naming.
  executes_code: ["redocly.yaml", "redocly.yml", ".redocly.yaml", ".redocly.yml", "@theme/plugin.*"],
  positions: {},
  severities: { minor: Severity.Warn },
  parser: fromJson((issues: Issue[]) =>
    collect(issues, ({ description, severity, fingerprint, location }) => ({
      file: location.path,
      line: location.lines.begin,
      severity,
      code: string.match(fingerprint, "^(.-)%-#")[0],
      message: description,
    })),
  ),
} satisfies BuiltinLinter;
