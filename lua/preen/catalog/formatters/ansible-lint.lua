-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____ansible_2Dlint = require("preen.catalog.shared.ansible-lint")
local ANSIBLE_LINT_CONFIG = ____ansible_2Dlint.ANSIBLE_LINT_CONFIG
local ANSIBLE_LINT_EXCLUSIONS = ____ansible_2Dlint.ANSIBLE_LINT_EXCLUSIONS
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Applies ansible-lint's fixes to playbooks and roles.", url = "https://github.com/ansible/ansible-lint", install = "pipx install ansible-lint", filetypes = {"yaml.ansible"}},
    command = "ansible-lint",
    args = {
        "-f",
        "codeclimate",
        "-q",
        "--fix=all",
        "$FILENAME"
    },
    stdin = false,
    exit_codes = {0, 2, 8},
    local_dirs = VIRTUALENV_BIN,
    default_config = ANSIBLE_LINT_CONFIG,
    ignore_lists = ANSIBLE_LINT_EXCLUSIONS,
    executes_code = true,
    changes = "content"
}
return ____exports
