import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { absolutePath } from "../../util/paths";
import { projectConfig } from "../shared/found-config";
import { naming } from "../shared/code-signs";

interface Result {
  /** Relative to the scanned file's folder. */
  Target: string;
  Misconfigurations?: {
    ID: string;
    Message: string;
    Severity: string;
    Status: string;
    PrimaryURL?: string;
    CauseMetadata?: { StartLine?: number };
  }[];
  Secrets?: { RuleID: string; Title: string; Severity: string; StartLine: number }[];
}

interface Report {
  ArtifactName: string;
  Results?: Result[];
}

function findingsIn(result: Result, file: string): Finding[] {
  const misconfigurations = collect(result.Misconfigurations, (found) => {
    if (found.Status !== "FAIL") return undefined;
    const { ID: code, Message: message, Severity: severity, PrimaryURL: url } = found;
    return { file, line: found.CauseMetadata?.StartLine, code, message, severity, url };
  });
  const secrets = collect(result.Secrets, (found) => {
    const { StartLine: line, RuleID: code, Title: message, Severity: severity } = found;
    return { file, line, code, message, severity };
  });
  return [...misconfigurations, ...secrets];
}

export default {
  meta: {
    description: "Finds insecure settings in Terraform, Dockerfiles and Kubernetes manifests.",
    url: "https://github.com/aquasecurity/trivy",
    filetypes: ["terraform", "dockerfile", "yaml"],
  },
  command: "trivy",
  args: ["--scanners", "misconfig", "--format", "json", "fs", "$FILENAME"],
  // The config can send the report to a file.
  added_args: (_self, ctx) => (projectConfig(ctx, naming(["trivy.yaml"], "output")) === undefined ? [] : ["--output="]),
  stdin: false,
  default_config: { flag: "--config", names: ["trivy.yaml"] },
  // It downloads the modules that the project names, and a config can name checks of its own.
  executes_code: true,
  positions: {},
  parser: fromJson(({ ArtifactName: scanned, Results: results = [] }: Report) =>
    results.flatMap((result) => findingsIn(result, absolutePath(result.Target, vim.fs.dirname(scanned)))),
  ),
} satisfies BuiltinLinter;
