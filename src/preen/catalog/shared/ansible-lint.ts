import type { DefaultConfig } from "../../model/tool";

export const ANSIBLE_LINT_CONFIG: DefaultConfig = {
  flag: "-c",
  names: [
    ".ansible-lint",
    ".ansible-lint.yml",
    ".ansible-lint.yaml",
    ".config/ansible-lint.yml",
    ".config/ansible-lint.yaml",
  ],
};
