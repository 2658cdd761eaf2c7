import type { BuiltinFormatter } from "../../model/formatter";
import { ANSIBLE_LINT_CONFIG, ANSIBLE_LINT_EXCLUSIONS } from "../shared/ansible-lint";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Applies ansible-lint's fixes to playbooks and roles.",
    url: "https://github.com/ansible/ansible-lint",
    install: "pipx install ansible-lint",
    filetypes: ["yaml.ansible"],
  },
  command: "ansible-lint",
  args: ["-f", "codeclimate", "-q", "--fix=all", "$FILENAME"],
  stdin: false,
  // 2 means that violations remain, 8 that all were fixed.
  exit_codes: [0, 2, 8],
  local_dirs: VIRTUALENV_BIN,
  default_config: ANSIBLE_LINT_CONFIG,
  ignore_lists: ANSIBLE_LINT_EXCLUSIONS,
  // It loads the project's rules and Ansible plugins.
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
