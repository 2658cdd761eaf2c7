-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.ANSIBLE_LINT_CONFIG = {flag = "-c", names = {
    ".ansible-lint",
    ".ansible-lint.yml",
    ".ansible-lint.yaml",
    ".config/ansible-lint.yml",
    ".config/ansible-lint.yaml"
}}
____exports.ANSIBLE_LINT_EXCLUSIONS = {{files = ____exports.ANSIBLE_LINT_CONFIG.names, keys = {"exclude_paths"}, syntax = "gitignore"}}
return ____exports
