-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____context = require("preen.tool.context")
local compute = ____context.compute
local contextOf = ____context.contextOf
local withFields = ____context.withFields
local ____placeholders = require("preen.tool.placeholders")
local fillArgument = ____placeholders.fillArgument
local placeholdersFor = ____placeholders.placeholdersFor
local ____shape = require("preen.compat.lint.shape")
local evaluate = ____shape.evaluate
local SOME_FILE = "$SOME_FILE"
local templates = setmetatable({}, {__mode = "k"})
local function namesFile(word)
    return word == "$FILENAME" or word == "$RELATIVE_FILEPATH"
end
local function toArgument(word)
    if type(word) ~= "string" or not matches(word, "%$%u") then
        return word
    end
    local template = string.gsub(
        word,
        vim.pesc(SOME_FILE),
        "$FILENAME"
    )
    local function fill()
        return fillArgument(
            template,
            placeholdersFor(
                contextOf(vim.api.nvim_get_current_buf()),
                nil
            )
        )
    end
    templates[fill] = template
    return fill
end
function ____exports.showArgs(linter)
    local ctx = withFields(
        contextOf(0),
        {filename = SOME_FILE, dirname = "$DIRNAME"}
    )
    local ok, usual = pcall(function() return compute(linter.args, linter, ctx) or ({}) end)
    if not ok or type(usual) == "string" then
        return {}
    end
    local ____temp_0
    if linter.stdin == false then
        ____temp_0 = namesFile(usual[#usual])
    else
        ____temp_0 = nil
    end
    local appends = ____temp_0
    local listed = appends == true and __TS__ArraySlice(usual, 0, -1) or usual
    return {
        args = __TS__ArrayMap(
            listed,
            function(____, word) return toArgument(word) end
        ),
        append_fname = appends
    }
end
local function wordsOf(argument, buf)
    local value = templates[argument] or evaluate(argument, buf)
    if value == nil or value == false then
        return {}
    end
    return type(value) == "table" and value or ({value})
end
local function insertions(given, shown)
    local gaps = {{}}
    for ____, argument in ipairs(given) do
        if argument == shown[#gaps] then
            gaps[#gaps + 1] = {}
        else
            local ____opt_1 = gaps[#gaps]
            if ____opt_1 ~= nil then
                local ____gaps_index_2 = gaps[#gaps]
                ____gaps_index_2[#____gaps_index_2 + 1] = argument
            end
        end
    end
    return #gaps > #shown and gaps or nil
end
local function withInsertions(own, gaps, buf)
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
        for ____, argument in ipairs(gaps[index + 1] or ({})) do
            vim.list_extend(
                words,
                wordsOf(argument, buf)
            )
        end
    end
    return words
end
function ____exports.argsForRun(given, shown, base, ctx)
    local list = evaluate(given.args, ctx.buf) or ({})
    if type(list) ~= "table" then
        error(
            ("its args are a " .. type(list)) .. ", not a list",
            0
        )
    end
    local appends = given.stdin ~= true and given.append_fname ~= false
    local shownList = shown.args
    local ____temp_4
    if shownList == nil then
        ____temp_4 = nil
    else
        ____temp_4 = insertions(list, shownList)
    end
    local gaps = ____temp_4
    if gaps == nil then
        local words = __TS__ArrayFlatMap(
            list,
            function(____, argument) return wordsOf(argument, ctx.buf) end
        )
        local named = shown.append_fname == true and __TS__ArraySome(
            words,
            function(____, word) return word == ctx.filename or namesFile(word) end
        )
        local ____temp_6
        if appends and not named then
            local ____array_5 = __TS__SparseArrayNew(unpack(words))
            __TS__SparseArrayPush(____array_5, "$FILENAME")
            ____temp_6 = {__TS__SparseArraySpread(____array_5)}
        else
            ____temp_6 = words
        end
        return ____temp_6
    end
    local own = compute(base.args, base, ctx) or ({})
    if type(own) == "string" then
        return own
    end
    local last = own[#own]
    local ____temp_7
    if shown.append_fname == true and namesFile(last) then
        ____temp_7 = last
    else
        ____temp_7 = nil
    end
    local file = ____temp_7
    local words = withInsertions(
        file == nil and own or __TS__ArraySlice(own, 0, -1),
        gaps,
        ctx.buf
    )
    if appends and (file ~= nil or shown.append_fname ~= true) then
        words[#words + 1] = file or "$FILENAME"
    end
    return words
end
return ____exports
