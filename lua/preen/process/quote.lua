-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
function ____exports.quotePosix(word)
    return matches(word, "^[%w_@%%+=:,./-]+$") and word or ("'" .. (string.gsub(word, "'", "'\\''"))) .. "'"
end
local function quoteVisibly(word)
    if not matches(word, "%c") then
        return ____exports.quotePosix(word)
    end
    local function escape(char)
        return char == "\n" and "\\n" or string.format(
            "\\%03o",
            string.byte(char)
        )
    end
    return ("$'" .. (string.gsub(word, "[%c'\\]", escape))) .. "'"
end
function ____exports.commandLine(____bindingPattern0)
    local env
    local cwd
    local argv
    argv = ____bindingPattern0.argv
    cwd = ____bindingPattern0.cwd
    env = ____bindingPattern0.env
    local words = {}
    for name, value in pairs(env or ({})) do
        words[#words + 1] = (name .. "=") .. quoteVisibly(tostring(value))
    end
    table.sort(words)
    for ____, word in ipairs(argv) do
        words[#words + 1] = quoteVisibly(word)
    end
    return (cwd == nil and "" or ("cd " .. quoteVisibly(cwd)) .. " && ") .. table.concat(words, " ")
end
return ____exports
