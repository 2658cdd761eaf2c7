-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local isBlank = ____lines.isBlank
local matches = ____lines.matches
local splitText = ____lines.splitText
local stripColors = ____lines.stripColors
local MAX_LENGTH = 300
local SCANNED_BYTES = 2 ^ 16
local ERROR_LINES = {"^%S*%s?%S*[Ee]rror[%]:]", "^ERROR", "^[%d/]+ [%d:]+ Failed "}
local NOISE = {
    "^%W*$",
    "^Oops!",
    "^ESLint: [%d.]+$",
    "^at ",
    "^throw ",
    "^node:",
    "^%(node:%d+%)",
    "^%(Use `node",
    "^npm [Ww][Aa][Rr][Nn]",
    "%aWarning: ",
    "^[Uu]sage: "
}
local function usefulLines(output)
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            splitText(stripColors(string.sub(output, 1, SCANNED_BYTES))),
            function(____, line) return vim.trim((string.gsub(line, "%c", " "))) end
        ),
        function(____, line) return not __TS__ArraySome(
            NOISE,
            function(____, pattern) return matches(line, pattern) end
        ) end
    )
end
local function telling(output)
    local lines = usefulLines(output)
    if contains(output, "Traceback (most recent call last)") then
        do
            local index = #lines - 1
            while index >= 0 do
                if matches(lines[index + 1] or "", "^[%w_.]+: ") then
                    return lines[index + 1]
                end
                index = index - 1
            end
        end
    end
    local function namesError(line)
        return __TS__ArraySome(
            ERROR_LINES,
            function(____, pattern) return matches(line, pattern) end
        )
    end
    local index = math.max(
        __TS__ArrayFindIndex(
            lines,
            function(____, line) return namesError(line) end
        ),
        0
    )
    local line, following = lines[index + 1], lines[index + 1 + 1]
    if line == nil or following == nil then
        return line
    end
    local ruled = string.match(line, "^(.-)%s*━━━")
    if ruled ~= nil then
        return (ruled .. ": ") .. (string.gsub(following, "^%W+ ", ""))
    end
    return (matches(line, ":$") or matches(line, "^%S+ failed$")) and (line .. " ") .. following or line
end
function ____exports.firstUsefulLine(____bindingPattern0)
    local stderr
    local stdout
    stdout = ____bindingPattern0.stdout
    stderr = ____bindingPattern0.stderr
    local ____isBlank_result_0
    if isBlank(stderr) then
        ____isBlank_result_0 = nil
    else
        ____isBlank_result_0 = telling(stderr)
    end
    local line = ____isBlank_result_0 or telling(stdout)
    local ____temp_1
    if line == nil or #line <= MAX_LENGTH then
        ____temp_1 = line
    else
        ____temp_1 = vim.fn.strcharpart(line, 0, MAX_LENGTH) .. "..."
    end
    return ____temp_1
end
function ____exports.errorLine(output, patterns)
    if patterns == nil then
        patterns = {}
    end
    local lines = #patterns == 0 and ({}) or usefulLines(output)
    return __TS__ArrayFlatMap(
        patterns,
        function(____, pattern) return __TS__ArrayFilter(
            lines,
            function(____, line) return matches(line, pattern) end
        ) end
    )[1]
end
return ____exports
