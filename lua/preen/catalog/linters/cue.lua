-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local outputLines = ____pattern.outputLines
local function parser(output)
    local findings = {}
    local message
    for ____, text in ipairs(outputLines(output)) do
        local file, line, column = string.match(text, "^%s+(.-):(%d+):(%d+)$")
        if file == nil then
            message = (string.match(text, "^(%S.-):?$")) or message
        elseif message ~= nil then
            findings[#findings + 1] = {
                file = file,
                line = tonumber(line),
                column = tonumber(column),
                message = message
            }
        end
    end
    return findings
end
____exports.default = {
    meta = {description = "Validates CUE definitions and data.", url = "https://cuelang.org/", install = "go install cuelang.org/go/cmd/cue@latest", filetypes = {"cue"}},
    command = "cue",
    args = {"vet", "$FILENAME"},
    stdin = false,
    stream = "stderr",
    root_markers = {"cue.mod"},
    executes_code = false,
    positions = {},
    severity = 1,
    parser = parser
}
return ____exports
