-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____ansible_2Dlint = require("preen.catalog.shared.ansible-lint")
local ANSIBLE_LINT_CONFIG = ____ansible_2Dlint.ANSIBLE_LINT_CONFIG
local ANSIBLE_LINT_EXCLUSIONS = ____ansible_2Dlint.ANSIBLE_LINT_EXCLUSIONS
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____found_2Dconfig = require("preen.catalog.shared.found-config")
local projectConfig = ____found_2Dconfig.projectConfig
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local muting = ____muted_2Dsettings.muting
local ____scratch = require("preen.catalog.shared.scratch")
local scratchPath = ____scratch.scratchPath
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
local WRITES_REPORT = naming(ANSIBLE_LINT_CONFIG.names, "sarif_file")
local function refine(finding)
    local text = string.gsub(finding.message, "%[/%]", "")
    local code, rest = string.match(text, "^(%S+): (.+)$")
    local message, warning = string.match(rest or text, "^(.-) %((warning)%)$")
    if code == nil then
        return __TS__ObjectAssign({}, finding, {code = message or text, message = message or text, severity = warning})
    end
    local url = ("https://ansible.readthedocs.io/projects/lint/rules/" .. tostring((string.match(code, "^[^[]*")))) .. "/"
    return __TS__ObjectAssign({}, finding, {code = code, url = url, message = message or rest or text, severity = warning})
end
local ____temp_1 = {description = "Checks Ansible playbooks and roles against good practice.", url = "https://ansible.readthedocs.io/projects/lint/", install = "pipx install ansible-lint", filetypes = {"yaml.ansible", "ansible"}}
local ____temp_2 = {"-f", "pep8", "--nocolor", "$FILENAME"}
local function ____temp_3(_self, ctx)
    return projectConfig(ctx, WRITES_REPORT) == nil and ({}) or ({
        "--sarif-file",
        scratchPath("ansible-lint")
    })
end
local ____VIRTUALENV_BIN_4 = VIRTUALENV_BIN
local ____temp_5 = {
    ".ansible-lint",
    ".ansible-lint.yml",
    ".ansible-lint.yaml",
    "ansible.cfg",
    "galaxy.yml"
}
local ____ANSIBLE_LINT_CONFIG_6 = ANSIBLE_LINT_CONFIG
local ____ANSIBLE_LINT_EXCLUSIONS_7 = ANSIBLE_LINT_EXCLUSIONS
local ____array_0 = __TS__SparseArrayNew(unpack(muting(ANSIBLE_LINT_CONFIG.names, "%f[^\n%z]write_list%s*:.-\n(%a)", "%1")))
__TS__SparseArrayPush(
    ____array_0,
    unpack(muting(ANSIBLE_LINT_CONFIG.names, "%f[^\n%z]write_list%s*:.*", "write_list: []\n"))
)
____exports.default = {
    meta = ____temp_1,
    command = "ansible-lint",
    args = ____temp_2,
    added_args = ____temp_3,
    stdin = false,
    source = "ansible-lint",
    local_dirs = ____VIRTUALENV_BIN_4,
    root_markers = ____temp_5,
    default_config = ____ANSIBLE_LINT_CONFIG_6,
    ignore_lists = ____ANSIBLE_LINT_EXCLUSIONS_7,
    muted_settings = {__TS__SparseArraySpread(____array_0)},
    executes_code = true,
    exit_codes = {0, 2},
    positions = {unit = "codepoint"},
    severity = 1,
    parser = fromPattern("^(.-):(%d+):?(%d*): (.+)$", {"file", "line", "column", "message"}, refine),
    auto = {commands = {"ansible-lint"}, hooks = {"ansible/ansible-lint"}, configs = {".ansible-lint", ".ansible-lint.*"}, flags = {values = {"--profile", "-x", "--skip-list"}, files = {"-c", "--config-file"}}}
}
return ____exports
