-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local outputLines = ____pattern.outputLines
local function parser(output)
    local lines = outputLines(output)
    local findings = {}
    for index, heading in ipairs(lines) do
        do
            local line, message = string.match(heading, " %(line (%d+)%): (.+)$")
            if message == nil then
                goto __continue3
            end
            local padding, carets = string.match(lines[index + 1 + 1] or "", "^(%s*)(%^[~^]*)$")
            local ____temp_0
            if padding == nil then
                ____temp_0 = nil
            else
                ____temp_0 = string.len(padding)
            end
            local column = ____temp_0
            local text = string.match(message, "'(%S+)'$")
            local width = text == nil and carets ~= nil and carets ~= "^" and string.len(carets) or nil
            local ____temp_1
            if column == nil or width == nil then
                ____temp_1 = nil
            else
                ____temp_1 = column + width
            end
            local ____end = ____temp_1
            findings[#findings + 1] = {
                line = tonumber(line),
                column = column,
                end_column = ____end,
                text = text,
                message = message
            }
        end
        ::__continue3::
    end
    return findings
end
____exports.default = {
    meta = {description = "Checks a script's syntax with fish, without running it.", url = "https://fishshell.com/", filetypes = {"fish"}},
    command = "fish",
    args = {"--no-execute", "$FILENAME"},
    env = {LANGUAGE = "C"},
    stdin = false,
    stream = "stderr",
    executes_code = false,
    exit_codes = {0, 127},
    positions = {unit = "display", base = 0, tab_width = 1},
    severity = 1,
    parser = parser
}
return ____exports
