-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____load = require("preen.util.load")
local load = ____load.load
local loadedModules = ____load.loadedModules
local searchers = ____load.searchers
local TELLTALES = {guard = "guard.filetype"}
local askingOthers = false
local function isInstalled(plugin)
    askingOthers = true
    local found = __TS__ArraySome(
        searchers,
        function(____, searcher)
            local ok, loader = pcall(searcher, TELLTALES[plugin] or plugin)
            return ok and type(loader) == "function"
        end
    )
    askingOthers = false
    return found
end
local function loadVirtualSpec(specNames)
    local lazy = loadedModules.lazy
    local loader = loadedModules["lazy.core.loader"]
    if lazy == nil or (loader and loader.did_handlers) ~= true then
        return
    end
    for ____, ____value in ipairs(lazy.plugins()) do
        local name = ____value.name
        local virtual = ____value.virtual
        local state = ____value._
        if virtual == true and (state and state.loaded) == nil and __TS__ArrayIncludes(specNames, name) then
            lazy.load({plugins = {name}})
        end
    end
end
function ____exports.loaderFor(name, submodule, ____bindingPattern0)
    local offerCommands
    local specNames
    local plugin
    plugin = ____bindingPattern0.plugin
    specNames = ____bindingPattern0.specNames
    offerCommands = ____bindingPattern0.offerCommands
    if askingOthers or isInstalled(plugin) then
        return nil
    end
    local modules = load(("preen.compat." .. plugin) .. ".modules")
    local module = modules.find((string.gsub(submodule, "/", ".")))
    if module == nil then
        return nil
    end
    return function()
        loadedModules[name] = module
        if not vim.in_fast_event() then
            loadVirtualSpec(specNames)
            offerCommands()
            local ____opt_4 = modules.offerCommands
            if ____opt_4 ~= nil then
                ____opt_4()
            end
        end
        return module
    end
end
return ____exports
