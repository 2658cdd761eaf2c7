-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____choose = require("preen.auto.choose")
local chooseTools = ____choose.chooseTools
local ____chosen = require("preen.tool.chosen")
local withProjectArgs = ____chosen.withProjectArgs
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____own_2Dlists = require("preen.tool.own-lists")
local ownListing = ____own_2Dlists.ownListing
local ____registry = require("preen.tool.registry")
local lookUp = ____registry.lookUp
function ____exports.autoChoices(kind, document)
    return chooseTools(
        kind,
        document,
        function(choice)
            local ____lookUp_result_0 = lookUp(kind, choice.name, document)
            local definition = ____lookUp_result_0.definition
            if (definition and definition.ignore_lists) == nil then
                return nil
            end
            local tool = withProjectArgs(definition, choice)
            local ok, listing = pcall(
                ownListing,
                tool,
                contextOf(document),
                true
            )
            local ____ok_3
            if ok then
                ____ok_3 = listing
            else
                ____ok_3 = nil
            end
            return ____ok_3
        end
    )
end
return ____exports
