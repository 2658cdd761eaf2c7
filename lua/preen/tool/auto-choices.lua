-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____choose = require("preen.auto.choose")
local chooseTools = ____choose.chooseTools
local ____kept_2Dlists = require("preen.auto.kept-lists")
local keptLists = ____kept_2Dlists.keptLists
local ____ignored = require("preen.project.ignored")
local findListing = ____ignored.findListing
local ____chosen = require("preen.tool.chosen")
local withProjectArgs = ____chosen.withProjectArgs
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____own_2Dlists = require("preen.tool.own-lists")
local isDisregarded = ____own_2Dlists.isDisregarded
local listedName = ____own_2Dlists.listedName
local ____registry = require("preen.tool.registry")
local peekAt = ____registry.peekAt
local function listingFor(kind, choice, document)
    local ____choice_0 = choice
    local name = ____choice_0.name
    local definition = peekAt(kind, name, document)
    local file = listedName(document)
    if type(definition and definition.ignore_lists) ~= "table" or file == nil then
        return nil
    end
    local ____keptLists_7 = keptLists
    local ____temp_5 = (kind .. " ") .. name
    local ____definition_ignore_lists_6 = definition.ignore_lists
    local ____opt_3 = definition.default_config
    local found = ____keptLists_7(____temp_5, file, ____definition_ignore_lists_6, ____opt_3 and ____opt_3.names)
    return findListing(
        found,
        file,
        function(list)
            local ok, disregards = pcall(
                isDisregarded,
                list,
                withProjectArgs(definition, choice),
                contextOf(document)
            )
            return ok and not disregards
        end
    )
end
function ____exports.autoChoices(kind, document)
    return chooseTools(
        kind,
        document,
        function(choice) return listingFor(kind, choice, document) end
    )
end
return ____exports
