-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local muting = ____muted_2Dsettings.muting
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local CONFIG_NAMES = {".cfnlintrc", ".cfnlintrc.yaml", ".cfnlintrc.yml"}
____exports.default = {
    meta = {description = "Validates AWS CloudFormation templates.", url = "https://github.com/aws-cloudformation/cfn-lint", install = "pipx install cfn-lint", filetypes = {"yaml", "json"}},
    command = "cfn-lint",
    args = {"--format", "parseable", "--template", "$FILENAME"},
    stdin = false,
    temp_file = true,
    real_path = true,
    source = "cfn-lint",
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config-file", names = CONFIG_NAMES},
    muted_settings = muting(CONFIG_NAMES, "%f[^\n%z]output_file%s*:[^\n]*", ""),
    executes_code = __TS__ArrayMap(
        CONFIG_NAMES,
        function(____, file) return {file = file, pattern = "append_rules"} end
    ),
    exit_codes = "any",
    positions = {unit = "codepoint"},
    severities = {E = 1, W = 2, I = 3},
    parser = fromPattern("^.-:(%d+):(%d+):(%d+):(%d+):(%w+):(.+)$", {
        "line",
        "column",
        "end_line",
        "end_column",
        "code",
        "message"
    })
}
return ____exports
