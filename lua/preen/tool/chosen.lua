-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____merge = require("preen.tool.merge")
local mergeTools = ____merge.mergeTools
function ____exports.skippedAmong(choices)
    return __TS__ArrayFlatMap(
        choices,
        function(____, ____bindingPattern0)
            local skipped
            local name
            name = ____bindingPattern0.name
            skipped = ____bindingPattern0.skipped
            return skipped == nil and ({}) or ({{name = name, state = "skipped", reason = skipped}})
        end
    )
end
function ____exports.withProjectArgs(definition, choice)
    if choice == nil or (choice.args or choice.options) == nil then
        return definition
    end
    local merged = mergeTools(definition, {append_args = choice.args, options = choice.options})
    if choice.loadsFiles == true and merged.executes_code ~= false then
        merged.executes_code = true
    end
    return merged
end
function ____exports.describeChoice(____bindingPattern0, shorten)
    local args
    local because
    local file
    file = ____bindingPattern0.file
    because = ____bindingPattern0.because
    args = ____bindingPattern0.args
    local flags = args == nil and "" or ", with " .. table.concat(args, " ")
    return ((file == nil and "" or shorten(file) .. " ") .. because) .. flags
end
return ____exports
