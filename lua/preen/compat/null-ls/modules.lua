-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____install = require("preen.compat.install")
local offer = ____install.offer
local ____supply = require("preen.compat.supply")
local refusingOthers = ____supply.refusingOthers
local unsupported = ____supply.unsupported
local ____methods = require("preen.compat.null-ls.methods")
local METHODS = ____methods.METHODS
local ____registry = require("preen.compat.null-ls.registry")
local availableSources = ____registry.availableSources
local ____root = require("preen.compat.null-ls.root")
local rootPattern = ____root.rootPattern
local NATIVE_WAYS = {_ = "define tools in formatters.NAME or linters.NAME, and see :help preen-migrating", info = "use :Preen info"}
local function builtins()
    return require("preen.compat.null-ls.builtins").builtins
end
function ____exports.find(submodule)
    if submodule == "" then
        return require("preen.compat.null-ls.api")
    end
    if submodule == "helpers" then
        return require("preen.compat.null-ls.helpers")
    end
    if submodule == "builtins" then
        return builtins()
    end
    if submodule == "methods" then
        return refusingOthers("null-ls: methods", {internal = METHODS}, NATIVE_WAYS)
    end
    if submodule == "utils" then
        return refusingOthers("null-ls: utils", {root_pattern = rootPattern}, NATIVE_WAYS)
    end
    if submodule == "sources" then
        return refusingOthers("null-ls: sources", {get_available = availableSources}, NATIVE_WAYS)
    end
    local group, name = string.match(submodule, "^builtins%.(%l[%l_]*)%.(%a[%w_]*)$")
    local ____temp_2
    if group == nil then
        ____temp_2 = nil
    else
        local ____opt_0 = builtins()[group]
        ____temp_2 = ____opt_0 and ____opt_0[name or ""]
    end
    local source = ____temp_2
    if source ~= nil and source._missing == nil then
        return source
    end
    error(
        "preen: " .. (source and source._missing or unsupported(("require(\"null-ls." .. submodule) .. "\")", submodule, NATIVE_WAYS)),
        0
    )
end
function ____exports.offerCommands()
    for name, subcommand in pairs({NullLsInfo = "info", NullLsLog = "log"}) do
        local function run()
            vim.cmd("Preen " .. subcommand)
        end
        offer(name, run, {desc = "The same as :Preen " .. subcommand})
    end
end
return ____exports
