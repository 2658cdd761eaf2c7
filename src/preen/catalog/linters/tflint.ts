import type { BuiltinLinter } from "../../model/linter";
import { collect, fromJson } from "../../parsers/json";
import { ownFolder } from "../shared/own-folder";
import { hclPlace, type HclRange } from "../shared/hcl-range";
import { naming } from "../shared/code-signs";
import { configArgs } from "../shared/found-config";

const CONFIG_NAMES = [".tflint.hcl", ".tflint.json"];

interface Report {
  issues?: { rule: { name: string; severity: string; link?: string }; message: string; range: HclRange }[];
  errors?: { severity: string; message: string; range?: HclRange }[];
}

export default {
  meta: {
    description: "Finds mistakes and outdated syntax in the file's Terraform module.",
    url: "https://github.com/terraform-linters/tflint",
    install: "go install github.com/terraform-linters/tflint@latest",
    filetypes: ["terraform"],
  },
  command: "tflint",
  // `--recursive` would only add modules whose findings are about other files.
  args: ["--format=json"],
  // It looks only in the module's own folder.
  added_args: (_self, ctx) => configArgs(ctx, "--config=", [".tflint.hcl"]),
  flags: { aliases: { c: "config" } },
  stdin: false,
  cwd: ownFolder,
  exit_codes: [0, 1, 2],
  default_config: { flag: "--config=", names: CONFIG_NAMES },
  // Rulesets are programs, which a project can bring along.
  executes_code: [".tflint.d", ...naming(CONFIG_NAMES, "plugin")],
  positions: { unit: "grapheme" },
  parser: fromJson(({ issues, errors }: Report) => [
    ...collect(issues, ({ rule: { name, severity, link }, message, range }) => ({
      ...hclPlace(range),
      severity,
      code: name,
      message,
      url: link === "" ? undefined : link,
    })),
    ...collect(errors, ({ severity, message, range }) => ({ ...hclPlace(range), severity, message })),
  ]),
  auto: { commands: ["tflint"], hooks: ["terraform_tflint"], configs: [".tflint.hcl"] },
} satisfies BuiltinLinter;
