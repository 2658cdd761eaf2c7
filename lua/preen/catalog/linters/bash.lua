-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
local nameToken = namedBy("unexpected token `(.+)'$")
local function refine(finding)
    if vim.startswith(finding.message, "`") then
        return nil
    end
    local warning = string.match(finding.message, "^warning: (.+)$")
    local ____temp_0
    if warning == nil then
        ____temp_0 = nameToken(finding, "")
    else
        ____temp_0 = __TS__ObjectAssign({}, finding, {message = warning, severity = 2})
    end
    return ____temp_0
end
____exports.default = {
    meta = {description = "Checks a script's syntax with Bash, without running it.", url = "https://www.gnu.org/software/bash/", filetypes = {"sh", "bash"}},
    command = "bash",
    args = {"-n", "-s"},
    env = {LANGUAGE = "C"},
    stream = "stderr",
    executes_code = false,
    exit_codes = {0, 1, 2},
    positions = {},
    severity = 1,
    parser = fromPattern("^.-: line (%d+): (.+)$", {"line", "message"}, refine)
}
return ____exports
