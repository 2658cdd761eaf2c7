-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____data = require("preen.text.data")
local valueAt = ____data.valueAt
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local isBlank = ____lines.isBlank
local matches = ____lines.matches
local splitText = ____lines.splitText
local stripColors = ____lines.stripColors
local ____json = require("preen.util.json")
local decodeJson = ____json.decodeJson
local MAX_LENGTH = 300
local SCANNED_BYTES = 2 ^ 16
local ERROR_WORD = {"^%S*%s?%S*[Ee]rror[%]:]", "^ERROR"}
local AFTER_A_PLACE = {"%d[:,] Error:", ":%d+:%s+%^ %a", "^[%d:-]*%s*error%s%s"}
local AFTER_THE_TIME = {"^%S+ FTL ", "^[%d/]+ [%d:]+ Failed "}
local ____array_0 = __TS__SparseArrayNew(unpack(ERROR_WORD))
__TS__SparseArrayPush(
    ____array_0,
    unpack(AFTER_A_PLACE)
)
__TS__SparseArrayPush(
    ____array_0,
    unpack(AFTER_THE_TIME)
)
local ERROR_LINES = {__TS__SparseArraySpread(____array_0)}
local NOISE = {
    "^%W*$",
    "^[-: ]*# %S+$",
    "^Note: ",
    "Begin Error Output Stream$",
    "^<stdin>:$",
    "^%- Formatting$",
    "^⚠ %d+ errors?$",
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
local function withRootCause(line, lines)
    local function isExcerpt(each)
        return matches(each, "^%d* ?|")
    end
    local causes = __TS__ArrayFilter(
        lines,
        function(____, each) return matches(each, "^Cause: ") or contains(each, "TOML parse error at") end
    )
    local last = causes[#causes]
    if last == nil then
        return line
    end
    local ____contains_result_1
    if contains(last, "TOML parse error") then
        ____contains_result_1 = __TS__ArrayFind(
            __TS__ArraySlice(
                lines,
                __TS__ArrayIndexOf(lines, last) + 1
            ),
            function(____, each) return not isExcerpt(each) end
        )
    else
        ____contains_result_1 = nil
    end
    local detail = ____contains_result_1
    local parts = {
        (string.gsub(last, "^Cause: ", "")),
        unpack(detail == nil and ({}) or ({detail}))
    }
    return table.concat(
        {
            line,
            unpack(__TS__ArrayFilter(
                parts,
                function(____, part) return not contains(line, part) end
            ))
        },
        ": "
    )
end
local function shortened(line)
    return #line <= MAX_LENGTH and line or vim.fn.strcharpart(line, 0, MAX_LENGTH) .. "..."
end
local function withItsText(line, following)
    local isHeading = matches(line, ":$") or vim.endswith(line, " ✖") or matches(line, "^%S+ failed$")
    return isHeading and following ~= nil and (line .. " ") .. following or line
end
local function boxedError(output)
    local box = string.match(
        stripColors(string.sub(output, 1, SCANNED_BYTES)),
        "^%s*╭─ Error [^\n]*(.-)╰"
    )
    local ____temp_2
    if box == nil then
        ____temp_2 = nil
    else
        ____temp_2 = vim.trim((string.gsub((string.gsub(box, "│", " ")), "%s+", " ")))
    end
    return ____temp_2
end
local function errorInJson(output)
    local errors = valueAt(
        decodeJson(output),
        "errors"
    )
    local ____temp_3
    if vim.islist(errors) and type(errors[1]) == "string" then
        ____temp_3 = usefulLines(errors[1])[1]
    else
        ____temp_3 = nil
    end
    return ____temp_3
end
local function telling(output)
    local whole = boxedError(output) or errorInJson(output)
    if whole ~= nil then
        return whole
    end
    local lines = usefulLines(output)
    if contains(output, "Traceback (most recent call last)") then
        for ____, pattern in ipairs({"^[%w_.]*%u%w*: ", "^[%w_.]+: "}) do
            do
                local index = #lines - 1
                while index >= 0 do
                    if matches(lines[index + 1] or "", pattern) then
                        return lines[index + 1]
                    end
                    index = index - 1
                end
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
    if line == "Syntax error!" then
        return (line .. " ") .. (__TS__ArrayFind(
            __TS__ArraySlice(lines, index + 2),
            function(____, each) return not contains(each, "│") end
        ) or following)
    end
    if matches(line, "^%S+:%d+:[%d-]+$") then
        return (line .. ": ") .. withItsText(following, lines[index + 2 + 1])
    end
    return withItsText(line, following)
end
function ____exports.firstUsefulLine(____bindingPattern0)
    local stderr
    local stdout
    stdout = ____bindingPattern0.stdout
    stderr = ____bindingPattern0.stderr
    local ____isBlank_result_4
    if isBlank(stderr) then
        ____isBlank_result_4 = nil
    else
        ____isBlank_result_4 = telling(stderr)
    end
    local line = ____isBlank_result_4 or telling(stdout)
    local ____temp_5
    if line == nil then
        ____temp_5 = nil
    else
        ____temp_5 = shortened(withRootCause(
            line,
            usefulLines(stderr)
        ))
    end
    return ____temp_5
end
function ____exports.errorLine(output, patterns)
    if patterns == nil then
        patterns = {}
    end
    local lines = #patterns == 0 and ({}) or usefulLines(output)
    local line = unpack(
        __TS__ArrayFlatMap(
            patterns,
            function(____, pattern) return __TS__ArrayFilter(
                lines,
                function(____, each) return matches(each, pattern) end
            ) end
        ),
        1,
        1
    )
    local ____temp_6
    if line == nil then
        ____temp_6 = nil
    else
        ____temp_6 = shortened(withRootCause(line, lines))
    end
    return ____temp_6
end
return ____exports
