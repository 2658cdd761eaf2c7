-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local inputIfSilent = ____printed_2Dtext.inputIfSilent
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local muting = ____muted_2Dsettings.muting
____exports.default = {
    meta = {description = "Applies Stylelint's fixes.", url = "https://stylelint.io", install = "npm install -g stylelint", filetypes = {"css", "scss", "less", "sass"}},
    command = "stylelint",
    args = {"--stdin", "--stdin-filename", "$FILENAME", "--fix"},
    in_place_flags = {["--stdin"] = {}, ["--stdin-filename"] = {}},
    exit_codes = {0, 2},
    read_output = inputIfSilent,
    local_dirs = NODE_BIN,
    root_markers = {"package.json"},
    default_config = {flag = "--config", names = {".stylelintrc*", "stylelint.config.*", {file = "package.json", pattern = "\"stylelint\"%s*:%s*{"}}},
    ignore_lists = {ignoreFile(".stylelintignore", "--ignore-path", "-i")},
    muted_settings = muting({".stylelintrc*", "stylelint.config.*"}, "%f[%w_-](cache[\"']?%s*:%s*)true", "%1false"),
    executes_code = true,
    changes = "content"
}
return ____exports
