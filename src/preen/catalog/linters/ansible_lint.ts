import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { ANSIBLE_LINT_CONFIG, ANSIBLE_LINT_EXCLUSIONS } from "../shared/ansible-lint";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { projectConfig } from "../shared/found-config";
import { muting } from "../shared/muted-settings";
import { scratchPath } from "../shared/scratch";
import { naming } from "../shared/code-signs";

const WRITES_REPORT = naming(ANSIBLE_LINT_CONFIG.names, "sarif_file");

function refine(finding: Finding): Finding | undefined {
  // Some versions leave the closing tags of their colour markup in the line.
  const [text] = string.gsub(finding.message, "%[/%]", "");
  const [code, rest] = string.match(text, "^(%S+): (.+)$");
  const [message, warning] = string.match(rest ?? text, "^(.-) %((warning)%)$");
  if (code === undefined) return { ...finding, code: message ?? text, message: message ?? text, severity: warning };
  const url = `https://ansible.readthedocs.io/projects/lint/rules/${string.match(code, "^[^[]*")[0]}/`;
  return { ...finding, code, url, message: message ?? rest ?? text, severity: warning };
}

export default {
  meta: {
    description: "Checks Ansible playbooks and roles against good practice.",
    url: "https://ansible.readthedocs.io/projects/lint/",
    install: "pipx install ansible-lint",
    filetypes: ["yaml.ansible", "ansible"],
  },
  command: "ansible-lint",
  args: ["-f", "pep8", "--nocolor", "$FILENAME"],
  // A report that the config asks for would be overwritten with this one file's.
  added_args: (_self, ctx) =>
    projectConfig(ctx, WRITES_REPORT) === undefined ? [] : ["--sarif-file", scratchPath("ansible-lint")],
  stdin: false,
  source: "ansible-lint",
  local_dirs: VIRTUALENV_BIN,
  root_markers: [".ansible-lint", ".ansible-lint.yml", ".ansible-lint.yaml", "ansible.cfg", "galaxy.yml"],
  default_config: ANSIBLE_LINT_CONFIG,
  ignore_lists: ANSIBLE_LINT_EXCLUSIONS,
  // With this list in the config, linting rewrites the file. It ends at the next key, or with the config.
  muted_settings: [
    ...muting(ANSIBLE_LINT_CONFIG.names, "%f[^\n%z]write_list%s*:.-\n(%a)", "%1"),
    ...muting(ANSIBLE_LINT_CONFIG.names, "%f[^\n%z]write_list%s*:.*", "write_list: []\n"),
  ],
  executes_code: true,
  exit_codes: [0, 2],
  positions: { unit: "codepoint" },
  severity: Severity.Error,
  parser: fromPattern("^(.-):(%d+):?(%d*): (.+)$", ["file", "line", "column", "message"], refine),
  auto: {
    commands: ["ansible-lint"],
    hooks: ["ansible/ansible-lint"],
    configs: [".ansible-lint", ".ansible-lint.*"],
    flags: { values: ["--profile", "-x", "--skip-list"], files: ["-c", "--config-file"] },
  },
} satisfies BuiltinLinter;
