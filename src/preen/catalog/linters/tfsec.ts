import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import { ownFolder } from "../shared/own-folder";
import { nearestConfig } from "../shared/config-roots";

export default {
  meta: {
    description: "Finds insecure settings in the file's Terraform module.",
    url: "https://github.com/aquasecurity/tfsec",
    install: "go install github.com/aquasecurity/tfsec/cmd/tfsec@latest",
    filetypes: ["terraform"],
  },
  command: "tfsec",
  args: ["-s", "-f", "json"],
  stdin: false,
  // It reads its config only in the folder that it scans.
  cwd: (self, ctx) => nearestConfig(self, ctx) ?? ownFolder(self, ctx),
  default_config: { flag: "--config-file", names: [".tfsec/config.json", ".tfsec/config.yml", ".tfsec/config.yaml"] },
  // It downloads the modules that the project names.
  executes_code: true,
  positions: {},
  parser: fromFields({
    items: "results",
    file: "location.filename",
    line: "location.start_line",
    severity: "severity",
    code: "long_id",
    message: "description",
    url: "links.1",
  }),
} satisfies BuiltinLinter;
