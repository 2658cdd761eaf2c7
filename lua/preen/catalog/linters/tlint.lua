-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____tlint = require("preen.catalog.formatters.tlint")
local formatter = ____tlint.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local readReport = fromFields({items = "errors", line = "line", code = "source", message = "message"})
local function syntaxError(output)
    local message, line = string.match(output, "\n! ([^\r\n]+)%s+(%d+) : `")
    local ____temp_0
    if message == nil then
        ____temp_0 = nil
    else
        ____temp_0 = {{
            line = tonumber(line),
            message = message,
            severity = 1
        }}
    end
    return ____temp_0
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks Laravel code and Blade templates against Tighten's conventions.", url = "https://github.com/tighten/tlint", filetypes = {"php", "blade"}}},
    sameProgramAs(formatter),
    {
        args = {"lint", "--json", "$FILENAME"},
        stdin = false,
        positions = {},
        parser = function(output) return syntaxError(output) or readReport(output) end
    }
)
return ____exports
