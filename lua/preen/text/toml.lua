-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local skipBlank, quoted, keys, tableAt, assign, value
local ____data = require("preen.text.data")
local isMap = ____data.isMap
local MAX_NESTING = ____data.MAX_NESTING
local ____scanner = require("preen.text.scanner")
local atEnd = ____scanner.atEnd
local fail = ____scanner.fail
local skip = ____scanner.skip
local take = ____scanner.take
local takeUntil = ____scanner.takeUntil
local unescape = ____scanner.unescape
function skipBlank(scanner)
    while skip(scanner, "^%s+") or skip(scanner, "^#[^\n]*") do
    end
    return not atEnd(scanner)
end
function quoted(scanner)
    local quote = take(scanner, "^\"\"\"") or take(scanner, "^'''") or take(scanner, "^[\"']")
    if quote == nil then
        return nil
    end
    local mark, isLong = string.sub(quote, 1, 1), #quote == 3
    if isLong then
        skip(scanner, "^\n")
    end
    local text = takeUntil(scanner, quote, mark == "\"") .. (isLong and (take(scanner, ("^" .. mark) .. "+") or "") or "")
    if not isLong and __TS__StringIncludes(text, "\n") then
        fail(scanner, "a string is not closed")
    end
    if mark == "'" then
        return text
    end
    return unescape((string.gsub(
        text,
        "\\(.)(%s*)",
        function(next, space) return next == "\n" and "" or ("\\" .. next) .. space end
    )))
end
function keys(scanner)
    local path = {}
    repeat
        do
            skip(scanner, "^[ \t]*")
            path[#path + 1] = quoted(scanner) or take(scanner, "^[%w_-]+") or fail(scanner, "a key is missing")
            if #path > MAX_NESTING then
                fail(scanner, "it is nested too deeply")
            end
        end
    until not skip(scanner, "^[ \t]*%.")
    return path
end
function tableAt(scanner, root, path)
    local map = root
    for ____, key in ipairs(path) do
        local ____map_key_0 = map[key]
        if ____map_key_0 == nil then
            ____map_key_0 = {}
        end
        local value = ____map_key_0
        map[key] = value
        local ____temp_1
        if type(value) == "table" and not isMap(value) then
            ____temp_1 = value[#value]
        else
            ____temp_1 = value
        end
        local inner = ____temp_1
        map = isMap(inner) and inner or fail(scanner, key .. " is not a table")
    end
    return map
end
function assign(scanner, map, depth)
    local path = keys(scanner)
    if not skip(scanner, "^[ \t]*=[ \t]*") then
        fail(scanner, "an = is missing")
    end
    local key = table.remove(path) or ""
    tableAt(scanner, map, path)[key] = value(scanner, depth + #path + 1)
end
function value(scanner, depth)
    if depth > MAX_NESTING then
        fail(scanner, "it is nested too deeply")
    end
    local opener = take(scanner, "^[%[{]")
    if opener == nil then
        local text = quoted(scanner) or take(scanner, "^[%d-]+ %d[%w:.+-]*") or take(scanner, "^[%w_:.+-]+")
        return text or fail(scanner, "a value is missing")
    end
    local list, map = {}, {}
    while not skipBlank(scanner) or not skip(scanner, opener == "[" and "^%]" or "^}") do
        if opener == "[" then
            list[#list + 1] = value(scanner, depth + 1)
        else
            assign(scanner, map, depth)
        end
        skipBlank(scanner)
        skip(scanner, "^,")
    end
    return opener == "[" and list or map
end
local function header(scanner, root, isList)
    local path = keys(scanner)
    if not skip(scanner, isList and "^[ \t]*%]%]" or "^[ \t]*%]") then
        fail(scanner, "a ] is missing")
    end
    if isList then
        local parent, key = tableAt(
            scanner,
            root,
            __TS__ArraySlice(path, 0, -1)
        ), path[#path] or ""
        local list = parent[key]
        if type(list) == "table" and not isMap(list) then
            list[#list + 1] = {}
        else
            parent[key] = {{}}
        end
    end
    return tableAt(scanner, root, path)
end
function ____exports.parseToml(source)
    local scanner = {text = (string.gsub(source, "\r\n", "\n")), at = 1}
    local root = {}
    local current = root
    while skipBlank(scanner) do
        local opener = take(scanner, "^%[%[?")
        if opener == nil then
            assign(scanner, current, 0)
        else
            current = header(scanner, root, opener == "[[")
        end
    end
    return root
end
return ____exports
