-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____data = require("preen.text.data")
local isMap = ____data.isMap
local MAX_NESTING = ____data.MAX_NESTING
local ____scanner = require("preen.text.scanner")
local atEnd = ____scanner.atEnd
local fail = ____scanner.fail
local peek = ____scanner.peek
local skip = ____scanner.skip
local take = ____scanner.take
local takeUntil = ____scanner.takeUntil
local unescape = ____scanner.unescape
local MAX_VALUES = 100000
local function fold(text)
    return (string.gsub(
        text,
        "%s+",
        function(space)
            local ____, breaks = string.gsub(space, "\n", "")
            return breaks == 0 and space or (breaks == 1 and " " or string.rep("\n", breaks - 1))
        end
    ))
end
local function foldBlock(lines)
    local parts = {}
    local wasPlain = false
    local gap = 0
    for ____, line in ipairs(lines) do
        local isPlain = (string.find(line, "^%s")) == nil
        if line ~= "" then
            local breaks = (#parts == 0 or wasPlain and isPlain) and gap or gap + 1
            __TS__ArrayPush(
                parts,
                breaks == 0 and #parts > 0 and " " or string.rep("\n", breaks),
                line
            )
            wasPlain = isPlain
        end
        gap = line == "" and gap + 1 or 0
    end
    return table.concat(parts)
end
function ____exports.parseYaml(source)
    local nextColumn, quoted, plain, blockScalar, store, merge, flow, takeKey, mapping, sequence, scalar, node, withProperty, scanner, anchors, lineStart, size
    function nextColumn()
        do
            skip(scanner, "^[ \t]*")
            while skip(scanner, "^\n") or skip(scanner, "^#[^\n]*\n") do
                lineStart = scanner.at
                skip(scanner, "^[ \t]*")
            end
        end
        local isMarker = scanner.at == lineStart and (peek(scanner, "^%-%-%-%s") or peek(scanner, "^%.%.%.%s"))
        return (atEnd(scanner) or isMarker) and -1 or scanner.at - lineStart
    end
    function quoted()
        if skip(scanner, "^\"") then
            return unescape(fold((string.gsub(
                takeUntil(scanner, "\"", true),
                "\\\n%s*",
                ""
            ))))
        end
        local parts = {}
        while skip(scanner, "^'") do
            parts[#parts + 1] = takeUntil(scanner, "'")
        end
        local ____temp_0
        if #parts == 0 then
            ____temp_0 = nil
        else
            ____temp_0 = fold(table.concat(parts, "'"))
        end
        return ____temp_0
    end
    function plain(inFlow)
        local start = scanner.at
        local stop = inFlow and "%s,{}%[%]" or "%s"
        local word, colon, space = ("^[^:" .. stop) .. "]+", ("^:[^" .. stop) .. "]", ("^[ \t]+[^#" .. stop) .. "]"
        while skip(scanner, word) or peek(scanner, colon) and skip(scanner, "^:") or peek(scanner, space) and skip(scanner, "^%s+") do
        end
        return vim.trim(string.sub(scanner.text, start, scanner.at - 1))
    end
    function blockScalar(header, parent)
        local stated = tonumber((string.match(header, "%d")))
        local ____temp_1
        if stated == nil then
            ____temp_1 = nil
        else
            ____temp_1 = math.max(parent, 0) + stated
        end
        local indent = ____temp_1
        local lines = {}
        skip(scanner, "^[^\n]*")
        while scanner.at < #scanner.text do
            local spaces, rest = string.match(scanner.text, "^\n( *)([^\n]*)", scanner.at)
            if spaces == nil then
                spaces = ""
            end
            if rest == nil then
                rest = ""
            end
            if rest ~= "" then
                if indent == nil then
                    indent = math.max(#spaces, parent + 1)
                end
            end
            if rest ~= "" and #spaces < (indent or 0) then
                break
            end
            lines[#lines + 1] = string.sub(spaces .. rest, (indent or #spaces) + 1)
            skip(scanner, "^\n[^\n]*")
        end
        while lines[#lines] == "" do
            table.remove(lines)
        end
        local text = __TS__StringStartsWith(header, ">") and foldBlock(lines) or table.concat(lines, "\n")
        return (__TS__StringIncludes(header, "-") or text == "") and text or text .. "\n"
    end
    function store(map, key, value)
        if key ~= "<<" then
            map[key] = value
        else
            for ____, base in ipairs(isMap(value) and ({value}) or (type(value) == "table" and value or ({}))) do
                merge(map, base)
            end
        end
    end
    function merge(map, base)
        if isMap(base) then
            for key, value in pairs(base) do
                if map[key] == nil then
                    map[key] = value
                end
            end
        end
    end
    function flow(closer, depth)
        local list, map = {}, {}
        do
            nextColumn()
            while not skip(scanner, closer) do
                local item = node(-1, depth + 1, "flow")
                nextColumn()
                local ____skip_result_2
                if skip(scanner, "^:") then
                    ____skip_result_2 = node(-1, depth + 1, "flow")
                else
                    ____skip_result_2 = nil
                end
                local value = ____skip_result_2
                if closer == "^}" then
                    local ____store_6 = store
                    local ____map_4 = map
                    local ____tostring_result_5 = tostring(item)
                    local ____value_3 = value
                    if ____value_3 == nil then
                        ____value_3 = ""
                    end
                    ____store_6(____map_4, ____tostring_result_5, ____value_3)
                else
                    local ____list_8 = list
                    local ____temp_7
                    if value == nil then
                        ____temp_7 = item
                    else
                        ____temp_7 = {[tostring(item)] = value}
                    end
                    ____list_8[#____list_8 + 1] = ____temp_7
                end
                nextColumn()
                if not skip(scanner, "^,") and not peek(scanner, closer) then
                    fail(scanner, "a comma or a closing bracket is missing")
                end
                nextColumn()
            end
        end
        return closer == "^}" and map or list
    end
    function takeKey()
        local start = scanner.at
        local ____peek_result_9
        if peek(scanner, "^[%[{|>]") then
            ____peek_result_9 = nil
        else
            ____peek_result_9 = quoted() or plain(false)
        end
        local key = ____peek_result_9
        if key ~= nil and skip(scanner, "^[ \t]*:%f[%s]") then
            return key
        end
        scanner.at = start
        return nil
    end
    function mapping(firstKey, column, depth)
        local map = {}
        store(
            map,
            firstKey,
            node(column, depth + 1, "value")
        )
        while nextColumn() == column do
            store(
                map,
                takeKey() or fail(scanner, "a key is missing"),
                node(column, depth + 1, "value")
            )
        end
        return map
    end
    function sequence(column, depth)
        local list = {}
        while nextColumn() == column and skip(scanner, "^%-%f[%s]") do
            list[#list + 1] = node(column, depth + 1, "item")
        end
        return list
    end
    function scalar(parent, inFlow)
        local parts = {plain(inFlow)}
        do
            local line = lineStart
            while nextColumn() > parent and lineStart > line do
                local more = plain(inFlow)
                if more ~= "" then
                    parts[#parts + 1] = more
                end
                line = lineStart
            end
        end
        local text = table.concat(parts, " ")
        return (text == "~" or text == "null") and "" or text
    end
    function node(parent, depth, place)
        size = size + 1
        if depth > MAX_NESTING then
            fail(scanner, "it is nested too deeply")
        end
        if size > MAX_VALUES then
            fail(scanner, "it has too many values")
        end
        local line = lineStart
        local column = nextColumn()
        local mayNest = place == "item" or place == "value" and lineStart > line
        local isItem = mayNest and peek(scanner, "^%-%s")
        if column < 0 or lineStart > line and column <= parent - (isItem and place == "value" and 1 or 0) then
            return ""
        end
        if isItem then
            return sequence(column, depth)
        end
        local property = take(scanner, "^[&*!][^%s,%]}]*")
        if property ~= nil then
            return withProperty(
                property,
                function() return node(parent, depth + 1, place) end
            )
        end
        local ____mayNest_10
        if mayNest then
            ____mayNest_10 = takeKey()
        else
            ____mayNest_10 = nil
        end
        local key = ____mayNest_10
        if key ~= nil then
            return mapping(key, column, depth)
        end
        if skip(scanner, "^%[") then
            return flow("^%]", depth)
        end
        if skip(scanner, "^{") then
            return flow("^}", depth)
        end
        local header = take(scanner, "^[|>][%d+-]*")
        return header == nil and (quoted() or scalar(parent, place == "flow")) or blockScalar(header, parent)
    end
    function withProperty(property, read)
        local name = string.sub(property, 2)
        if __TS__StringStartsWith(property, "*") then
            local anchor = anchors[name] or fail(scanner, ("the alias " .. property) .. " has no anchor")
            size = size + anchor.size
            return anchor.value
        end
        local before = size
        local value = read()
        if __TS__StringStartsWith(property, "&") then
            anchors[name] = {value = value, size = size - before}
        end
        return value
    end
    scanner = {text = (string.gsub(source, "\r\n", "\n")) .. "\n", at = 1}
    anchors = {}
    lineStart = 1
    size = 0
    nextColumn()
    skip(scanner, "^%%YAML[^\n]*\n")
    skip(scanner, "^%-%-%-%f[%s]")
    local data = node(-1, 0, "item")
    if nextColumn() >= 0 then
        fail(scanner, "this is indented wrongly, or is not YAML")
    end
    return data
end
return ____exports
