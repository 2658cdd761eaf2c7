-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____choose = require("preen.auto.choose")
local chooseTools = ____choose.chooseTools
local ____kept_2Dlists = require("preen.auto.kept-lists")
local keptLists = ____kept_2Dlists.keptLists
local ____adapters = require("preen.config.adapters")
local adapters = ____adapters.adapters
local ____state = require("preen.config.state")
local tables = ____state.tables
local ____ignored = require("preen.project.ignored")
local findListing = ____ignored.findListing
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____chosen = require("preen.tool.chosen")
local withProjectArgs = ____chosen.withProjectArgs
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____own_2Dlists = require("preen.tool.own-lists")
local isDisregarded = ____own_2Dlists.isDisregarded
local listedName = ____own_2Dlists.listedName
local ____registry = require("preen.tool.registry")
local lookUp = ____registry.lookUp
local function listingFor(kind, choice, document)
    local ____choice_0 = choice
    local name = ____choice_0.name
    local isBuiltIn = tables[kind .. "s"][name] == nil and vim.tbl_isempty(adapters)
    local ____isBuiltIn_1
    if isBuiltIn then
        ____isBuiltIn_1 = builtin(kind, name)
    else
        ____isBuiltIn_1 = lookUp(kind, name, document).definition
    end
    local definition = ____isBuiltIn_1
    local file = listedName(document)
    if type(definition and definition.ignore_lists) ~= "table" or file == nil then
        return nil
    end
    local ____keptLists_8 = keptLists
    local ____temp_6 = (kind .. " ") .. name
    local ____definition_ignore_lists_7 = definition.ignore_lists
    local ____opt_4 = definition.default_config
    local found = ____keptLists_8(____temp_6, file, ____definition_ignore_lists_7, ____opt_4 and ____opt_4.names)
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
