-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____regex = require("preen.text.regex")
local matcherOf = ____regex.matcherOf
local parseRegex = ____regex.parseRegex
local ____scanner = require("preen.text.scanner")
local atEnd = ____scanner.atEnd
local peek = ____scanner.peek
local skip = ____scanner.skip
local take = ____scanner.take
local MAX_LENGTH = 4096
local MAX_EXPANSION = 16 * MAX_LENGTH
local MAX_DEPTH = 20
local NAMED_CLASSES = {
    alnum = "0-9A-Za-z",
    alpha = "A-Za-z",
    digit = "0-9",
    lower = "a-z",
    space = "\\s",
    upper = "A-Z",
    xdigit = "0-9A-Fa-f"
}
local function literal(text)
    return (string.gsub(text, "%p", "\\%0"))
end
local function bracketToRegex(body)
    local named = string.gsub(
        body,
        "%[:(%l+):%]",
        function(name) return NAMED_CLASSES[name] or error(("[:" .. name) .. ":] is unknown", 0) end
    )
    return (string.gsub((string.gsub(named, "^!", "^")), "\\([^%ps])", "%1"))
end
local function toRegex(glob, ____bindingPattern0)
    local extended
    local noBraces
    local crossesFolders
    crossesFolders = ____bindingPattern0.crossesFolders
    noBraces = ____bindingPattern0.noBraces
    extended = ____bindingPattern0.extended
    local bracket, stars, choices, sequence, one, scanner
    function bracket()
        local start = scanner.at
        take(scanner, "^[!^]")
        take(scanner, "^%]")
        while (take(scanner, "^%[:%l+:%]") or take(scanner, "^\\.") or take(scanner, "^[^]]")) ~= nil do
        end
        if not skip(scanner, "^%]") then
            error("a [ is not closed", 0)
        end
        local set = ("[" .. bracketToRegex(string.sub(glob, start, scanner.at - 2))) .. "]"
        return (crossesFolders == true or (string.find(set, "^%[[%w_][%w_-]*%]$")) ~= nil) and set or "(?!/)" .. set
    end
    function stars(startsName, closers)
        local isDouble = #(take(scanner, "^%*+") or "") > 1 and startsName and crossesFolders ~= true
        if isDouble and skip(scanner, "^/") then
            return "(?:.*/)?"
        end
        local endsGlob = atEnd(scanner) or __TS__StringIncludes(
            closers,
            string.sub(glob, scanner.at, scanner.at)
        )
        return isDouble and endsGlob and ".*" or one .. "*"
    end
    function choices(separator, closer, startsName, depth)
        if depth > MAX_DEPTH then
            error("it is nested too deeply", 0)
        end
        local parts = {}
        repeat
            do
                parts[#parts + 1] = sequence(separator .. closer, startsName, depth + 1)
            end
        until not skip(scanner, "^%" .. separator)
        if not skip(scanner, "^%" .. closer) then
            error(("a " .. closer) .. " is missing", 0)
        end
        return ("(?:" .. table.concat(parts, "|")) .. ")"
    end
    function sequence(closers, startsFirstName, depth)
        local start = scanner.at
        local regex = ""
        while not atEnd(scanner) and not __TS__StringIncludes(
            closers,
            string.sub(glob, scanner.at, scanner.at)
        ) do
            local ____temp_0
            if scanner.at == start then
                ____temp_0 = startsFirstName
            else
                ____temp_0 = string.sub(glob, scanner.at - 1, scanner.at - 1) == "/"
            end
            local startsName = ____temp_0
            local ____temp_1
            if extended == true then
                ____temp_1 = take(scanner, "^[@+?*!]?%(")
            else
                ____temp_1 = nil
            end
            local opening = ____temp_1
            if opening == "!(" then
                local excluded = choices("|", ")", startsName, depth)
                local rest = sequence(closers, false, depth + 1)
                if #rest > MAX_EXPANSION then
                    error("it is too large", 0)
                end
                regex = regex .. ((((("(?!" .. excluded) .. rest) .. "$)") .. one) .. "*") .. rest
            elseif opening ~= nil then
                regex = regex .. choices("|", ")", startsName, depth) .. ((string.match(opening, "[+?*]")) or "")
            elseif noBraces ~= true and skip(scanner, "^{") then
                regex = regex .. choices(",", "}", startsName, depth)
            elseif skip(scanner, "^%[") then
                regex = regex .. bracket()
            elseif skip(scanner, "^%?") then
                regex = regex .. one
            elseif peek(scanner, "^%*") then
                regex = regex .. stars(startsName, closers)
            else
                regex = regex .. literal(string.sub(
                    take(scanner, "^\\?.") or "",
                    -1
                ))
            end
        end
        return regex
    end
    if #glob > MAX_LENGTH then
        error("it is too long", 0)
    end
    one = crossesFolders == true and "." or "[^/]"
    scanner = {text = glob, at = 1}
    return ("(?s)" .. sequence("", true, 0)) .. "$"
end
function ____exports.parseGlob(glob, dialect)
    if dialect == nil then
        dialect = {}
    end
    local ok, pattern = pcall(function() return parseRegex(toRegex(glob, dialect)) end)
    if ok then
        return pattern
    end
    error(
        (string.sub(glob, 1, 80) .. ": ") .. pattern,
        0
    )
end
function ____exports.globMatcher(globs, dialect)
    if dialect == nil then
        dialect = {}
    end
    return matcherOf(function() return __TS__ArrayMap(
        globs,
        function(____, glob) return ____exports.parseGlob(glob, dialect) end
    ) end)
end
return ____exports
