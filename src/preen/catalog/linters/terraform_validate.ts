import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { hclPlace, type HclRange } from "../shared/hcl-range";
import { ownFolder } from "../shared/own-folder";

interface Diagnostic {
  severity: string;
  summary: string;
  detail?: string;
  range?: HclRange;
}

function findingOf({ severity, summary, detail = "", range }: Diagnostic): Finding {
  return { ...hclPlace(range), severity, message: detail === "" ? summary : `${summary}\n${detail}` };
}

export default {
  meta: {
    description: "Checks that the file's Terraform module is valid and consistent.",
    url: "https://developer.hashicorp.com/terraform/cli/commands/validate",
    filetypes: ["terraform"],
  },
  command: "terraform",
  args: ["validate", "-json"],
  stdin: false,
  cwd: ownFolder,
  flags: { global: ["-chdir"] },
  // It starts the providers that the module has installed.
  executes_code: true,
  positions: { unit: "codepoint" },
  parser: fromJson((report: { diagnostics?: Diagnostic[] }) => collect(report.diagnostics, findingOf)),
  source: "terraform validate",
  auto: { commands: ["terraform validate"], hooks: ["terraform_validate"] },
} satisfies BuiltinLinter;
