-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____automaton = require("preen.text.automaton")
local automatonOf = ____automaton.automatonOf
local codePoints = ____automaton.codePoints
local ____scanner = require("preen.text.scanner")
local atEnd = ____scanner.atEnd
local peek = ____scanner.peek
local skip = ____scanner.skip
local take = ____scanner.take
local MAX_DEPTH = 40
local MAX_COUNT = 1000
local CHARACTER = ((("^.[" .. string.char(128)) .. "-") .. string.char(191)) .. "]*"
local function rangesOf(____pairs)
    local ranges = {}
    for first, last in string.gmatch(____pairs, "(.)(.)") do
        ranges[#ranges + 1] = {
            string.byte(first or ""),
            string.byte(last or "")
        }
    end
    return ranges
end
local ____array_0 = __TS__SparseArrayNew(unpack(rangesOf("09AZ__az")))
__TS__SparseArrayPush(____array_0, {192, 1114111})
local WORD = {__TS__SparseArraySpread(____array_0)}
local CLASSES = {
    d = rangesOf("09"),
    s = rangesOf("\t\r  "),
    w = WORD
}
local CONTROLS = {
    f = "\f",
    n = "\n",
    r = "\r",
    t = "\t",
    v = "\v"
}
local function set(ranges, negated)
    if negated == nil then
        negated = false
    end
    return {kind = "set", ranges = ranges, negated = negated}
end
local function complement(ranges)
    local ____array_1 = __TS__SparseArrayNew(
        -1,
        unpack(__TS__ArrayFlat(ranges))
    )
    __TS__SparseArrayPush(____array_1, 2097152)
    local bounds = {__TS__SparseArraySpread(____array_1)}
    local ____array_2 = __TS__SparseArrayNew(unpack(ranges))
    __TS__SparseArrayPush(____array_2, {})
    return __TS__ArrayMap(
        {__TS__SparseArraySpread(____array_2)},
        function(____, _, index) return {(bounds[index * 2 + 1] or 0) + 1, (bounds[index * 2 + 1 + 1] or 0) - 1} end
    )
end
local function withOtherCase(ranges)
    return __TS__ArrayFlatMap(
        ranges,
        function(____, ____bindingPattern0)
            local last
            local first
            first = ____bindingPattern0[1]
            last = ____bindingPattern0[2]
            return {
                {first, last},
                {
                    math.max(first, 65) + 32,
                    math.min(last, 90) + 32
                },
                {
                    math.max(first, 97) - 32,
                    math.min(last, 122) - 32
                }
            }
        end
    )
end
local function wordEdge(isEdge)
    local function look(back, isWord)
        return {
            kind = "look",
            part = set(WORD),
            back = back,
            negated = not isWord
        }
    end
    local function sides(isWord)
        return {
            kind = "all",
            parts = {
                look(1, isWord),
                look(0, isWord ~= isEdge)
            }
        }
    end
    return {
        kind = "any",
        parts = {
            sides(true),
            sides(false)
        }
    }
end
local function widthOf(pattern)
    if pattern.kind == "set" then
        return 1
    end
    if pattern.kind == "all" then
        return __TS__ArrayReduce(
            pattern.parts,
            function(____, sum, part) return sum + widthOf(part) end,
            0
        )
    end
    if pattern.kind == "repeat" and pattern.least == pattern.most then
        return pattern.least * widthOf(pattern.part)
    end
    if pattern.kind ~= "any" and pattern.kind ~= "repeat" then
        return 0
    end
    local widths = pattern.kind == "any" and __TS__ArrayMap(
        pattern.parts,
        function(____, part) return widthOf(part) end
    ) or ({})
    if widths[1] ~= nil and __TS__ArrayEvery(
        widths,
        function(____, width) return width == widths[1] end
    ) then
        return widths[1]
    end
    error("a look-behind has no fixed width", 0)
end
function ____exports.parseRegex(source)
    local skipComments, character, single, bracket, group, atom, repeated, alternatives, scanner, flags
    function skipComments()
        while skip(scanner, "^%(%?#[^)]*%)") or __TS__StringIncludes(flags, "x") and (skip(scanner, "^%s+") or skip(scanner, "^#[^\n]*")) do
        end
        return peek(scanner, "^[^|)]")
    end
    function character()
        local isEscaped = skip(scanner, "^\\")
        local ____isEscaped_3
        if isEscaped then
            ____isEscaped_3 = take(scanner, "^x%x%x") or take(scanner, "^u%x%x%x%x")
        else
            ____isEscaped_3 = nil
        end
        local hex = ____isEscaped_3
        local text = hex or take(scanner, CHARACTER)
        if text == nil then
            error("it ends too early", 0)
        end
        if isEscaped and hex == nil and (string.find(text, "^[0-9A-Za-z]")) ~= nil then
            local named, control = CLASSES[string.lower(text)], CONTROLS[text]
            if named ~= nil then
                return text == string.lower(text) and named or complement(named)
            end
            if control == nil then
                error(("\\" .. text) .. " is not supported", 0)
            end
            text = control
        end
        local ____temp_4
        if hex == nil then
            ____temp_4 = codePoints(text)[1]
        else
            ____temp_4 = tonumber(
                string.sub(hex, 2),
                16
            )
        end
        local code = ____temp_4 or 0
        return {{code, code}}
    end
    function single(____bindingPattern0)
        local more
        local range
        range = ____bindingPattern0[1]
        more = ____bindingPattern0[2]
        if range == nil or more ~= nil or range[1] ~= range[2] then
            error("a range ends in a class", 0)
        end
        return range[1]
    end
    function bracket()
        local negated = skip(scanner, "^%^")
        local ranges = {}
        repeat
            do
                local first = character()
                if not peek(scanner, "^%-[^%]]") then
                    __TS__ArrayPushArray(ranges, first)
                else
                    skip(scanner, "^%-")
                    local range = {
                        single(first),
                        single(character())
                    }
                    if range[1] > range[2] then
                        error("a range runs backwards", 0)
                    end
                    ranges[#ranges + 1] = range
                end
            end
        until skip(scanner, "^%]")
        return set(
            __TS__StringIncludes(flags, "i") and withOtherCase(ranges) or ranges,
            negated
        )
    end
    function group(depth)
        local look = take(scanner, "^%?<?[=!]")
        local opening = look or take(scanner, "^%?[isx]*:") or take(scanner, "^%?P<[%w_]+>")
        if opening == nil and skip(scanner, "^%?") then
            error(
                ("(?" .. (take(scanner, "^.") or "")) .. " is not supported",
                0
            )
        end
        local outerFlags = flags
        flags = flags .. ((string.match(opening or "", "^%?(%l*):")) or "")
        local part = alternatives(depth + 1)
        flags = outerFlags
        if not skip(scanner, "^%)") then
            error("a ( is not closed", 0)
        end
        if look == nil then
            return part
        end
        return {
            kind = "look",
            part = part,
            negated = __TS__StringEndsWith(look, "!"),
            back = __TS__StringIncludes(look, "<") and widthOf(part) or 0
        }
    end
    function atom(depth)
        if skip(scanner, "^%(") then
            return group(depth)
        end
        if skip(scanner, "^%[") then
            return bracket()
        end
        if skip(scanner, "^%.") then
            return set(
                __TS__StringIncludes(flags, "s") and ({}) or rangesOf("\n\n"),
                true
            )
        end
        if (take(scanner, "^%^") or take(scanner, "^\\A")) ~= nil then
            return {kind = "start"}
        end
        if (take(scanner, "^%$") or take(scanner, "^\\[Zz]")) ~= nil then
            return {kind = "end"}
        end
        local edge = take(scanner, "^\\[bB]")
        if edge ~= nil then
            return wordEdge(edge == "\\b")
        end
        if skip(scanner, "^[*+?]") then
            error("a repeat follows nothing that can repeat", 0)
        end
        return set(__TS__StringIncludes(flags, "i") and withOtherCase(character()) or character())
    end
    function repeated(part)
        skipComments()
        local count = take(scanner, "^[*+?]") or take(scanner, "^{%d+}") or take(scanner, "^{%d*,%d*}")
        if count == nil then
            return part
        end
        take(scanner, "^%?")
        local least = count == "+" and 1 or (tonumber((string.match(count, "^{(%d*)"))) or 0)
        local most = count == "?" and 1 or tonumber((string.match(count, "(%d*)}$")))
        if math.max(least, most or 0) > MAX_COUNT or least > (most or least) then
            error(count .. " is out of range", 0)
        end
        return {kind = "repeat", part = part, least = least, most = most}
    end
    function alternatives(depth)
        if depth > MAX_DEPTH then
            error("it is nested too deeply", 0)
        end
        local choices = {}
        repeat
            do
                local parts = {}
                while skipComments() do
                    parts[#parts + 1] = repeated(atom(depth))
                end
                choices[#choices + 1] = {kind = "all", parts = parts}
            end
        until not skip(scanner, "^|")
        return {kind = "any", parts = choices}
    end
    scanner = {text = source, at = 1}
    flags = ""
    do
        local given = take(scanner, "^%(%?[imsux]+%)")
        while given ~= nil do
            flags = flags .. given
            given = take(scanner, "^%(%?[imsux]+%)")
        end
    end
    local pattern = alternatives(0)
    if not atEnd(scanner) then
        error("a ) closes nothing", 0)
    end
    return pattern
end
function ____exports.matcherOf(read, maxNodes)
    local ok, automaton = pcall(function() return automatonOf(
        read(),
        maxNodes
    ) end)
    return ok and ({matches = function(path) return automaton(path) ~= nil end}) or ({unreadable = automaton})
end
function ____exports.regexMatcher(source)
    local anything = {
        kind = "repeat",
        part = set({}, true),
        least = 0
    }
    return ____exports.matcherOf(
        function() return {{
            kind = "all",
            parts = {
                anything,
                ____exports.parseRegex(source)
            }
        }} end,
        1000 + 20 * #source
    )
end
return ____exports
