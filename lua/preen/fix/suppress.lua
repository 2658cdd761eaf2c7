-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local HEADERS = {"^#!", "^#.*coding[:=]", "^@charset"}
function ____exports.canSuppress(comments, scope)
    local ____temp_6
    if scope == "file" then
        ____temp_6 = comments and comments.file
    else
        ____temp_6 = comments and comments.above or comments and comments.after
    end
    return ____temp_6 ~= nil
end
local function commentFor(template, code)
    return (string.gsub(
        template,
        "%%s",
        function() return code end
    ))
end
local function extended(line, template, code, separator)
    if separator == nil then
        separator = ", "
    end
    local opening = (string.match(template, "^(.-)%%s")) or template
    local ____, ____end = string.find(line or "", opening, 1, true)
    if line == nil or ____end == nil then
        return nil
    end
    return ((string.sub(line, 1, ____end) .. code) .. separator) .. string.sub(line, ____end + 1)
end
local function firstFreeRow(lines)
    local row = lines[1] == "---" and __TS__ArrayIndexOf(lines, "---", 1) + 1 or 0
    while __TS__ArraySome(
        HEADERS,
        function(____, pattern) return matches(lines[row + 1] or "", pattern) end
    ) do
        row = row + 1
    end
    return row
end
function ____exports.withSuppression(lines, row, code, comments, scope)
    local result = vim.list_extend({}, lines)
    local ____comments_7 = comments
    local above = ____comments_7.above
    local after = ____comments_7.after
    local file = ____comments_7.file
    local separator = ____comments_7.separator
    if scope == "file" then
        table.insert(
            result,
            firstFreeRow(lines) + 1,
            commentFor(file or "", code)
        )
    elseif above ~= nil then
        local first = row
        while vim.endswith(lines[first] or "", "\\") do
            first = first - 1
        end
        local merged = extended(lines[first], above, code, separator)
        if merged ~= nil then
            result[first] = merged
        else
            table.insert(
                result,
                first + 1,
                ((string.match(lines[first + 1] or "", "^%s*")) or "") .. commentFor(above, code)
            )
        end
    elseif after ~= nil then
        result[row + 1] = extended(lines[row + 1], after, code, separator) or ((lines[row + 1] or "") .. "  ") .. commentFor(after, code)
    end
    return result
end
return ____exports
