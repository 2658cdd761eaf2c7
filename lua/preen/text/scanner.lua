-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
function ____exports.peek(____bindingPattern0, pattern)
    local at
    local text
    text = ____bindingPattern0.text
    at = ____bindingPattern0.at
    return (string.find(text, pattern, at)) ~= nil
end
function ____exports.take(scanner, pattern)
    local first, last = string.find(scanner.text, pattern, scanner.at)
    if first == nil or last == nil then
        return nil
    end
    scanner.at = last + 1
    return string.sub(scanner.text, first, last)
end
function ____exports.skip(scanner, pattern)
    return ____exports.take(scanner, pattern) ~= nil
end
function ____exports.atEnd(____bindingPattern0)
    local at
    local text
    text = ____bindingPattern0.text
    at = ____bindingPattern0.at
    return at > #text
end
function ____exports.fail(____bindingPattern0, problem)
    local at
    local text
    text = ____bindingPattern0.text
    at = ____bindingPattern0.at
    error(
        (("line " .. tostring(select(
            2,
            string.gsub(
                string.sub(text, 1, at - 1),
                "\n",
                ""
            )
        ) + 1)) .. ": ") .. problem,
        0
    )
end
function ____exports.takeUntil(scanner, closer, escapes)
    if escapes == nil then
        escapes = false
    end
    local ____scanner_0 = scanner
    local text = ____scanner_0.text
    local start = ____scanner_0.at
    do
        local from = start
        while true do
            do
                local found = string.find(text, closer, from, true)
                if found == nil then
                    ____exports.fail(scanner, ("a closing " .. closer) .. " is missing")
                end
                local slashes = 0
                while escapes and found - slashes > start and string.byte(text, found - slashes - 1) == 92 do
                    slashes = slashes + 1
                end
                from = found + 1
                if slashes % 2 == 1 then
                    goto __continue10
                end
                scanner.at = found + #closer
                return string.sub(text, start, found - 1)
            end
            ::__continue10::
        end
    end
end
local ESCAPES = {
    b = "\b",
    f = "\f",
    n = "\n",
    r = "\r",
    t = "\t"
}
local CODE_DIGITS = {x = 2, u = 4, U = 8}
function ____exports.unescape(text)
    return (string.gsub(
        text,
        "\\(.)(%x*)",
        function(letter, digits)
            local count = CODE_DIGITS[letter]
            local ____temp_1
            if count == nil or #digits < count then
                ____temp_1 = nil
            else
                ____temp_1 = tonumber(
                    string.sub(digits, 1, count),
                    16
                )
            end
            local code = ____temp_1
            if code == nil or code > 1114111 then
                return (ESCAPES[letter] or letter) .. digits
            end
            return vim.fn.nr2char(code) .. string.sub(digits, (count or 0) + 1)
        end
    ))
end
return ____exports
