-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____context = require("preen.tool.context")
local compute = ____context.compute
local contextOf = ____context.contextOf
local withFields = ____context.withFields
local SOME_FILE = "$SOME_FILE"
function ____exports.usualArgs(tool)
    local ctx = withFields(
        contextOf(0),
        {filename = SOME_FILE, dirname = "$DIRNAME"}
    )
    local ok, usual = pcall(function() return compute(tool.args, tool, ctx) or ({}) end)
    if not ok or type(usual) == "string" then
        return nil
    end
    return __TS__ArrayMap(
        usual,
        function(____, word) return type(word) == "string" and (string.gsub(
            word,
            vim.pesc(SOME_FILE),
            "$FILENAME"
        )) or word end
    )
end
function ____exports.insertions(given, shown)
    local gaps = {{}}
    for ____, argument in ipairs(given) do
        if argument == shown[#gaps] then
            gaps[#gaps + 1] = {}
        else
            local ____opt_0 = gaps[#gaps]
            if ____opt_0 ~= nil then
                local ____gaps_index_1 = gaps[#gaps]
                ____gaps_index_1[#____gaps_index_1 + 1] = argument
            end
        end
    end
    return #gaps > #shown and gaps or nil
end
function ____exports.withInsertions(own, gaps)
    local shownCount = #gaps - 1
    local words = {}
    local taken = 0
    for index = 0, shownCount do
        local place = index * 2 < shownCount and index or #own - (shownCount - index)
        vim.list_extend(
            words,
            __TS__ArraySlice(
                own,
                taken,
                math.max(taken, place)
            )
        )
        taken = math.max(taken, place)
        vim.list_extend(words, gaps[index + 1] or ({}))
    end
    return words
end
return ____exports
