-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Checks Salt state files for good practice.", url = "https://github.com/warpnet/salt-lint", install = "pipx install salt-lint", filetypes = {"sls", "salt"}},
    command = "salt-lint",
    args = {"--json", "./$RELATIVE_FILEPATH"},
    stdin = false,
    temp_file = true,
    real_path = true,
    exit_codes = {0, 2},
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "-c", names = {".salt-lint"}},
    executes_code = {{file = ".salt-lint", pattern = "rulesdir"}},
    positions = {},
    severities = {VERY_LOW = 4},
    parser = fromFields({line = "linenumber", severity = "severity", code = "id", message = "message"}),
    source = "salt-lint"
}
return ____exports
