-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____filetypes = require("preen.util.filetypes")
local mainFiletype = ____filetypes.mainFiletype
local ____load = require("preen.util.load")
local load = ____load.load
local ____markers = require("preen.project.markers")
local markerIn = ____markers.markerIn
local projectFolders = ____markers.projectFolders
____exports.STANDARD = "standard"
local function decide(____bindingPattern0, folders, chosen)
    local standard
    local candidates
    candidates = ____bindingPattern0.candidates
    standard = ____bindingPattern0.standard
    local peaceful = __TS__ArrayFilter(
        candidates,
        function(____, ____bindingPattern0)
            local fights
            fights = ____bindingPattern0.fights
            if fights == nil then
                fights = {}
            end
            return not __TS__ArraySome(
                fights,
                function(____, tool) return __TS__ArrayIncludes(chosen, tool) end
            )
        end
    )
    for ____, folder in ipairs(folders) do
        for ____, ____value in ipairs(peaceful) do
            local tool = ____value.tool
            local markers = ____value.markers
            local unless = ____value.unless
            if unless == nil then
                unless = {}
            end
            local path = markerIn(folder, markers)
            if path ~= nil and markerIn(folder, unless) == nil then
                return {tool, path}
            end
        end
    end
    local ____temp_0
    if standard == nil then
        ____temp_0 = nil
    else
        ____temp_0 = {standard, ____exports.STANDARD}
    end
    return ____temp_0
end
function ____exports.chooseTools(kind, dirname, filetype)
    local ____load_result_1 = load("preen.catalog.evidence")
    local ROLES = ____load_result_1.ROLES
    local ____opt_2 = ROLES[filetype] or ROLES[mainFiletype(filetype)]
    local roles = ____opt_2 and ____opt_2[kind] or ({})
    local folders = #roles == 0 and ({}) or projectFolders(dirname)
    local names = {}
    local evidence = {}
    for ____, role in ipairs(roles) do
        do
            local tool, path = unpack(
                decide(role, folders, names) or ({}),
                1,
                2
            )
            if tool == nil then
                goto __continue11
            end
            table.insert(names, role.first == true and 1 or #names + 1, tool)
            evidence[tool] = path
        end
        ::__continue11::
    end
    return {names = names, evidence = evidence}
end
return ____exports
