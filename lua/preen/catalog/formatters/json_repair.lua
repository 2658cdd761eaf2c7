-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Repairs broken JSON and formats it.", url = "https://github.com/mangiucugna/json_repair", install = "pipx install json-repair", filetypes = {"json"}},
    command = "json_repair",
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
