-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local outputLines = ____pattern.outputLines
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
local readLines = fromPatterns({
    {
        pattern = "^(.-):(%d+): (warning): (.+)$",
        groups = {"file", "line", "severity", "message"},
        refine = namedBy("unused variable %- (%S+)$")
    },
    {pattern = "^.-ruby[%w.-]*: (.-):(%d+): (.+)$", groups = {"file", "line", "message"}},
    {pattern = "^(.-):(%d+): (.+)$", groups = {"file", "line", "message"}}
})
local function markedErrors(output)
    local findings = {}
    local line
    for ____, text in ipairs(outputLines(output)) do
        line = tonumber((string.match(text, "^>%s+(%d+) |"))) or line
        local message = string.match(text, "^%s+|%s+%^~* (.+)$")
        if message ~= nil and line ~= nil then
            findings[#findings + 1] = {line = line, message = message}
        end
    end
    return findings
end
____exports.default = {
    meta = {description = "Reports the syntax errors and warnings of Ruby's own parser.", url = "https://www.ruby-lang.org/", filetypes = {"ruby"}},
    command = "ruby",
    args = {"-w", "-c", "$FILENAME"},
    stdin = false,
    stream = "stderr",
    executes_code = false,
    positions = {},
    severity = 1,
    parser = function(output)
        local marked = markedErrors(output)
        local listed = readLines(output) or ({})
        local ____temp_1
        if #marked == 0 then
            ____temp_1 = listed
        else
            local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
                listed,
                function(____, ____bindingPattern0)
                    local severity
                    severity = ____bindingPattern0.severity
                    return severity ~= nil
                end
            )))
            __TS__SparseArrayPush(
                ____array_0,
                unpack(marked)
            )
            ____temp_1 = {__TS__SparseArraySpread(____array_0)}
        end
        return ____temp_1
    end
}
return ____exports
