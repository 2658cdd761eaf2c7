import type { Finding } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { collect, fromJson } from "../../parsers/json";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import { extensionOf } from "../../util/paths";
import { suggestions } from "../shared/suggestions";

interface Alert {
  Line: number;
  Span: [number, number];
  Check: string;
  Severity: string;
  Message: string;
  Link?: string;
  Action?: { Name: string; Params?: string[] };
}

function findingOf({ Line: line, Span: span, Action: action, Link: link, ...alert }: Alert): Finding {
  const place = { line, column: span[0], end_column: span[1] };
  return {
    ...place,
    severity: alert.Severity,
    code: alert.Check,
    message: alert.Message,
    url: link === "" ? undefined : link,
    fixes: action?.Name === "replace" ? suggestions(place, action.Params ?? []) : undefined,
  };
}

export default {
  meta: {
    description: "Checks prose against editorial style guides, and skips its markup.",
    url: "https://vale.sh/",
    install: "go install github.com/vale-cli/vale/v3/cmd/vale@latest",
    filetypes: ["markdown", "text", "rst", "asciidoc", "org", "html"],
  },
  command: "vale",
  args: (_self, ctx) => {
    const extension = extensionOf(ctx.filename) === "" ? ".txt" : "$EXTENSION";
    // From 3.14, so that a section such as `[docs/*.md]` matches.
    const path = contains(probe(ctx, ["--help"]), "--path") ? ["--path", "$RELATIVE_FILEPATH"] : [];
    return ["--no-exit", "--output", "JSON", "--ext", extension, ...path];
  },
  default_config: { flag: "--config", names: [".vale.ini", "_vale.ini", "vale.ini"] },
  // A mistake in the config is reported as JSON too.
  error_lines: ['^"Text": '],
  executes_code: false,
  positions: { unit: "codepoint", end_inclusive: true },
  parser: fromJson((files: Record<string, Alert[]>) =>
    Object.values(files).flatMap((alerts) => collect(alerts, findingOf)),
  ),
  auto: {
    commands: ["vale !sync"],
    hooks: ["vale", "errata-ai/vale-action"],
    flags: { values: ["--minAlertLevel"], files: ["--config"] },
  },
} satisfies BuiltinLinter;
