-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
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
____exports.default = {
    meta = {description = "Finds passwords and keys left in a file.", url = "https://github.com/gitleaks/gitleaks", filetypes = {"*"}},
    command = "gitleaks",
    args = {"stdin", "--report-format=json", "--report-path=-", "--exit-code=0"},
    default_config = {flag = "--config", position = 1, names = {".gitleaks.toml"}},
    executes_code = false,
    positions = {},
    parser = fromJson(function(report) return collect(report, toFinding) end)
}
return ____exports
