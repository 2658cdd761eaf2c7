-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats Gherkin feature files.", url = "https://github.com/ducminh-phan/reformat-gherkin", install = "pipx install reformat-gherkin", filetypes = {"cucumber"}},
    command = "reformat-gherkin",
    args = {"$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config", names = {".reformat-gherkin.yaml"}},
    executes_code = false,
    changes = "layout"
}
return ____exports
