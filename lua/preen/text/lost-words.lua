-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____census = require("preen.text.census")
local keepsLettersAndDigits = ____census.keepsLettersAndDigits
local surplusOf = ____census.surplusOf
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local OPTIONAL_WORDS = "any as begin c cdata do e end fn format fun function in l merge namespace null o self then u var"
local LABELS = {
    "</[^>\n]*",
    "}[ \t;)]*/[/*][^\n]*",
    "%f[%a]end%a* +[%w_]+ *[%w_]*",
    "\n[ \t>*+-]*%d+[.)]",
    "<%?xml[^>]*",
    "\n%%yaml [^\n]*",
    "&%w+;",
    "type=.text/%a+",
    "//go:build[^\n]*",
    "// %+build[^\n]*",
    "use [^;{\n]*{%s*}"
}
local REPEATS = {
    "use [^;\n]*;",
    "use [^;{\n]*%b{}",
    "import[ \t]*%b()",
    unpack(__TS__ArrayMap(
        {
            "import",
            "include",
            "using",
            "derive",
            "language",
            "load%("
        },
        function(____, keyword) return keyword .. "[^\n]*" end
    ))
}
local LONG_WORD = 5
local MANY_WORDS = 3
local FEW_LETTERS = 24
local LONGEST_QUOTE = 60
function ____exports.quoted(text)
    local shown = vim.fn.strtrans((string.gsub(
        vim.trim(text),
        "%z",
        ""
    )))
    local start = vim.fn.strcharpart(shown, 0, LONGEST_QUOTE)
    return (("\"" .. start) .. (start == shown and "" or "...")) .. "\""
end
function ____exports.firstLine(text)
    return (string.match(text, "%S[^\n]*")) or ""
end
function ____exports.lastLine(text)
    local ____end = #text
    while ____end > 0 and matches(
        string.sub(text, ____end, ____end),
        "%s"
    ) do
        ____end = ____end - 1
    end
    local start = ____end
    while start > 0 and string.byte(text, start) ~= 10 do
        start = start - 1
    end
    return string.sub(text, start + 1, ____end)
end
local function significantDigits(number)
    return (string.match((string.gsub(number, "%D", "")), "[1-9].*[1-9]")) or (string.match(number, "[1-9]")) or ""
end
function ____exports.wordCounts(text, withNumbers)
    if withNumbers == nil then
        withNumbers = true
    end
    local counts, numbers = {}, {}
    local plain = withNumbers and matches(text, "[%d.]e[%d+-]") and (string.gsub(text, "(%d%.?)e[+-]?%d+", "%1")) or text
    for word in string.gmatch(plain, "[a-z]+") do
        counts[word] = (counts[word] or 0) + 1
    end
    if not withNumbers then
        return counts
    end
    for each in string.gmatch(plain, "%d[%d_]*%.?%d*") do
        numbers[each] = (numbers[each] or 0) + 1
    end
    for number, count in pairs(numbers) do
        local digits = significantDigits(number)
        if digits ~= "" then
            counts[digits] = (counts[digits] or 0) + count
        end
    end
    return counts
end
local function wordsAt(patterns, texts, pace)
    local found = {}
    for ____, text in ipairs(texts) do
        for ____, pattern in ipairs(patterns) do
            pace()
            for part in string.gmatch(text, pattern) do
                found[#found + 1] = part
            end
        end
    end
    return ____exports.wordCounts(table.concat(found, "\n"))
end
local function extraWords(counts, others)
    local extra = {}
    for word, count in pairs(counts) do
        if count > (others[word] or 0) then
            extra[word] = count - (others[word] or 0)
        end
    end
    return extra
end
local function sortedWords(counts)
    local words = vim.tbl_keys(counts)
    table.sort(words)
    return words
end
local function spelledOut(counts)
    return table.concat(__TS__ArrayMap(
        sortedWords(counts),
        function(____, word) return string.rep(word, counts[word] or 0) end
    ))
end
local function lettersIn(counts)
    local letters = 0
    for word, count in pairs(counts) do
        letters = letters + #word * count
    end
    return letters
end
local function lineWith(text, word)
    local at = string.find(
        string.lower(text),
        ("%f[%w]" .. word) .. "%f[%W]"
    )
    if at == nil then
        return word
    end
    return ____exports.lastLine(string.sub(text, 1, (string.find(text, "\n", at, true))))
end
local function excess(____bindingPattern0, other)
    local extra
    local counts
    local text
    text = ____bindingPattern0.text
    counts = ____bindingPattern0.counts
    extra = ____bindingPattern0.extra
    local words = sortedWords(extra)
    local unique = __TS__ArrayFilter(
        words,
        function(____, word) return not (other.counts[word] ~= nil) end
    )
    local letters, allLetters = lettersIn(extra), lettersIn(counts)
    local isMuch = letters > allLetters / 3 or letters > allLetters / 10 and letters > FEW_LETTERS
    local edge = __TS__ArrayFind(
        {
            ____exports.firstLine(text),
            ____exports.lastLine(text)
        },
        function(____, line)
            local inLine = sortedWords(____exports.wordCounts(string.lower(line)))
            return #inLine > 0 and __TS__ArrayEvery(
                inLine,
                function(____, word) return extra[word] ~= nil end
            )
        end
    )
    local isSlight = #words < MANY_WORDS and #unique < 2 and #(unique[1] or "") < LONG_WORD
    if edge == nil and not isMuch and isSlight then
        return nil
    end
    local example = ____exports.quoted(edge or lineWith(text, unique[1] or words[1] or ""))
    return isMuch and (tostring(math.ceil(100 * letters / allLetters)) .. "% of the text, such as ") .. example or "text in " .. example
end
function ____exports.wordDamage(before, after, digitsDiffer, pace)
    local texts = {
        "\n" .. string.lower(before),
        "\n" .. string.lower(after)
    }
    local oldCounts = ____exports.wordCounts(texts[1], digitsDiffer)
    pace()
    local newCounts = ____exports.wordCounts(texts[2], digitsDiffer)
    local old = {
        text = before,
        counts = oldCounts,
        extra = extraWords(oldCounts, newCounts)
    }
    local updated = {
        text = after,
        counts = newCounts,
        extra = extraWords(newCounts, oldCounts)
    }
    local function excuse(words, mayVanish)
        for word in pairs(words) do
            if mayVanish or oldCounts[word] ~= nil and newCounts[word] ~= nil then
                for ____, ____value in ipairs({old, updated}) do
                    local extra = ____value.extra
                    extra[word] = nil
                end
            end
        end
    end
    local function isSettled()
        return keepsLettersAndDigits(surplusOf(
            spelledOut(old.extra),
            spelledOut(updated.extra)
        ))
    end
    if isSettled() then
        return nil
    end
    excuse(
        ____exports.wordCounts(OPTIONAL_WORDS),
        true
    )
    if isSettled() then
        return nil
    end
    excuse(
        wordsAt(LABELS, texts, pace),
        true
    )
    if isSettled() then
        return nil
    end
    excuse(
        wordsAt(REPEATS, texts, pace),
        false
    )
    if isSettled() then
        return nil
    end
    local lost, gained = sortedWords(old.extra), sortedWords(updated.extra)
    if lost[1] ~= nil and gained[1] ~= nil then
        return (((("lost " .. ____exports.quoted(lost[1])) .. " and added ") .. ____exports.quoted(gained[1])) .. ", in ") .. ____exports.quoted(lineWith(after, gained[1]))
    end
    local ____temp_0
    if gained[1] == nil then
        ____temp_0 = excess(old, updated)
    else
        ____temp_0 = excess(updated, old)
    end
    local damage = ____temp_0
    local ____temp_1
    if damage == nil then
        ____temp_1 = nil
    else
        ____temp_1 = ((gained[1] == nil and "lost" or "added") .. " ") .. damage
    end
    return ____temp_1
end
return ____exports
