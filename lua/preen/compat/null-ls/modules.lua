-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____install = require("preen.compat.install")
local offer = ____install.offer
local ____supply = require("preen.compat.supply")
local refusingOthers = ____supply.refusingOthers
local unsupported = ____supply.unsupported
local NATIVE_WAYS = {_ = "define tools in formatters.NAME or linters.NAME, and see :help preen-from-null-ls"}
local function builtins()
    return require("preen.compat.null-ls.builtins")
end
local function helpers()
    return require("preen.compat.null-ls.helpers")
end
local function plainModule(submodule)
    if submodule == "methods" then
        return require("preen.compat.null-ls.methods").METHODS_MODULE
    end
    if submodule == "sources" then
        return require("preen.compat.null-ls.sources")
    end
    if submodule == "utils" then
        return require("preen.compat.null-ls.utils")
    end
    if submodule == "helpers.command_resolver" then
        return require("preen.compat.null-ls.command-resolver")
    end
    local ____vim_startswith_result_0
    if vim.startswith(submodule, "helpers.") then
        ____vim_startswith_result_0 = nil
    else
        ____vim_startswith_result_0 = require("preen.compat.null-ls.internals").INTERNALS[submodule]
    end
    return ____vim_startswith_result_0
end
function ____exports.find(submodule)
    if submodule == "" then
        return require("preen.compat.null-ls.api")
    end
    if submodule == "helpers" then
        return helpers()
    end
    if submodule == "builtins" then
        return builtins().builtins
    end
    local group, name = string.match(submodule, "^builtins%.([%l_]+)%.(.+)$")
    if group ~= nil and name ~= nil then
        return builtins().requiredBuiltin(group, name)
    end
    local plain = plainModule(submodule)
    if plain ~= nil then
        return refusingOthers(
            "null-ls: " .. submodule,
            __TS__ObjectAssign({}, plain),
            NATIVE_WAYS
        )
    end
    local helper = string.match(submodule, "^helpers%.(.+)$")
    local ____temp_1
    if helper == nil then
        ____temp_1 = nil
    else
        ____temp_1 = rawget(
            helpers(),
            helper
        )
    end
    local found = ____temp_1
    if found ~= nil then
        return found
    end
    error(
        "preen: " .. unsupported(("require(\"null-ls." .. submodule) .. "\")", submodule, NATIVE_WAYS),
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
