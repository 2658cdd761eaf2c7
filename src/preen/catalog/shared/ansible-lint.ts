import type { IgnoreList } from "../../model/ignore";
import type { DefaultConfig } from "../../model/tool";

export const ANSIBLE_LINT_CONFIG = {
  flag: "-c",
  names: [
    ".ansible-lint",
    ".ansible-lint.yml",
    ".ansible-lint.yaml",
    ".config/ansible-lint.yml",
    ".config/ansible-lint.yaml",
  ],
} satisfies DefaultConfig;

export const ANSIBLE_LINT_EXCLUSIONS: IgnoreList[] = [
  { files: ANSIBLE_LINT_CONFIG.names, keys: ["exclude_paths"], syntax: "gitignore" },
];
