-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____found_2Dconfig = require("preen.catalog.shared.found-config")
local configArgs = ____found_2Dconfig.configArgs
local projectConfig = ____found_2Dconfig.projectConfig
local function toFinding(leak)
    return {
        line = leak.StartLine,
        end_line = leak.EndLine,
        column = leak.StartColumn - 1,
        text = leak.EndLine == leak.StartLine and leak.Match or nil,
        positions = leak.Fingerprint == "" and ({line_base = 0}) or nil,
        code = leak.RuleID,
        message = leak.Description
    }
end
local CONFIG = ".gitleaks.toml"
local KNOWN_LEAKS = ".gitleaksignore"
local GOES_BY_PATH = {KNOWN_LEAKS, {file = CONFIG, pattern = "path"}}
____exports.default = {
    meta = {description = "Finds passwords and keys left in a file.", url = "https://github.com/gitleaks/gitleaks", filetypes = {"*"}},
    command = "gitleaks",
    args = {"stdin", "--report-format=json", "--report-path=-", "--exit-code=0"},
    added_args = function(_self, ctx) return (vim.env.GITLEAKS_CONFIG or vim.env.GITLEAKS_CONFIG_TOML) == nil and configArgs(ctx, "--config", {CONFIG}) or ({}) end,
    flags = {aliases = {c = "config"}},
    real_path = function(_self, ctx) return projectConfig(ctx, GOES_BY_PATH) ~= nil and ({instead_of = "stdin", args = {"dir", "$RELATIVE_FILEPATH"}}) end,
    root_markers = {CONFIG, KNOWN_LEAKS},
    default_config = {flag = "--config", position = 1, names = {CONFIG}},
    executes_code = false,
    positions = {},
    parser = fromJson(function(report) return collect(report, toFinding) end)
}
return ____exports
