-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____scanner = require("preen.text.scanner")
local atEnd = ____scanner.atEnd
local skip = ____scanner.skip
local take = ____scanner.take
local takeUntil = ____scanner.takeUntil
local function wordPart(scanner)
    if skip(scanner, "^'") then
        return takeUntil(scanner, "'")
    end
    if skip(scanner, "^\"") then
        return (string.gsub(
            takeUntil(scanner, "\"", true),
            "\\([\"\\])",
            "%1"
        ))
    end
    if skip(scanner, "^`") then
        return ("$(" .. takeUntil(scanner, "`")) .. ")"
    end
    if skip(scanner, "^\\") then
        return take(scanner, "^.")
    end
    local opener = take(scanner, "^%$[({]")
    if opener == nil then
        return take(scanner, "^[^%s'\"`\\$;&|()<>]+") or take(scanner, "^%$")
    end
    local open, close = unpack(opener == "$(" and ({"(", ")"}) or ({"{", "}"}), 1, 2)
    local start = scanner.at
    do
        local depth = 1
        while depth > 0 do
            local part = takeUntil(scanner, close)
            depth = depth + (select(
                2,
                string.gsub(part, "%" .. open, "")
            ) - 1)
        end
    end
    return opener .. string.sub(scanner.text, start, scanner.at - 1)
end
local function word(scanner)
    local parts = {}
    do
        local part = wordPart(scanner)
        while part ~= nil do
            parts[#parts + 1] = part
            part = wordPart(scanner)
        end
    end
    local ____temp_0
    if #parts == 0 then
        ____temp_0 = nil
    else
        ____temp_0 = table.concat(parts)
    end
    return ____temp_0
end
function ____exports.shellCommands(script)
    local scanner = {text = (string.gsub(script, "\\\r?\n", " ")), at = 1}
    local commands = {{}}
    local subshells = {}
    pcall(function()
        while not atEnd(scanner) do
            do
                if skip(scanner, "^[ \t\r]+") or skip(scanner, "^#[^\n]*") then
                    goto __continue15
                end
                local isRedirection = skip(scanner, "^%d?[<>]+&?[ \t]*")
                local text = word(scanner)
                if isRedirection then
                    goto __continue15
                end
                if text ~= nil then
                    local ____opt_1 = commands[#commands]
                    if ____opt_1 ~= nil then
                        local ____commands_index_2 = commands[#commands]
                        ____commands_index_2[#____commands_index_2 + 1] = text
                    end
                else
                    local separator = take(scanner, "^.")
                    local ____temp_4
                    if separator == ")" then
                        ____temp_4 = commands[(table.remove(subshells) or -1) + 1]
                    else
                        ____temp_4 = nil
                    end
                    local first = ____temp_4
                    if (first and first[1]) == "cd" then
                        first[1] = "pushd"
                        commands[#commands + 1] = {"popd"}
                    end
                    if separator == "(" then
                        subshells[#subshells + 1] = #commands
                    end
                    commands[#commands + 1] = {}
                end
            end
            ::__continue15::
        end
    end)
    return __TS__ArrayFilter(
        commands,
        function(____, words) return #words > 0 end
    )
end
return ____exports
