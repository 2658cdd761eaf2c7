-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____load = require("preen.util.load")
local load = ____load.load
local ____install = require("preen.compat.install")
local offer = ____install.offer
local ____supply = require("preen.compat.supply")
local refusingOthers = ____supply.refusingOthers
local unsupported = ____supply.unsupported
local ____config = require("preen.compat.guard.config")
local addOptions = ____config.addOptions
local ____registry = require("preen.compat.guard.registry")
local activate = ____registry.activate
local FILES = {filetype = "filetype", lint = "parsers", lsp = "lsp"}
local OLDER_COMMANDS = {GuardFmt = "fmt", GuardEnable = "enable-fmt", GuardDisable = "disable-fmt"}
local API = {
    "fmt",
    "lint",
    "enable_fmt",
    "disable_fmt",
    "enable_lint",
    "disable_lint",
    "info"
}
local NATIVE_WAYS = {_ = "use :Guard, or require(\"preen\").format() and try_lint()", events = "use :Guard enable-fmt and disable-fmt, or :Preen enable and disable"}
local function commands()
    return require("preen.compat.guard.commands")
end
local function setup(options)
    addOptions(options)
    activate()
end
local function formatNow(buf)
    require("preen.compat.guard.format").formatNow(buf)
end
local function subcommands(names)
    local functions = {}
    for ____, name in ipairs(names) do
        functions[name] = function(buf)
            if buf == nil then
                buf = 0
            end
            vim.cmd((("Guard " .. (string.gsub(name, "_", "-"))) .. " ") .. tostring(buf))
        end
    end
    return functions
end
function ____exports.find(submodule)
    if submodule == "" then
        return refusingOthers("require(\"guard\")", {setup = setup}, NATIVE_WAYS)
    end
    if submodule == "api" then
        return refusingOthers(
            "require(\"guard.api\")",
            subcommands(API),
            NATIVE_WAYS
        )
    end
    if submodule == "format" then
        return refusingOthers("require(\"guard.format\")", {do_fmt = formatNow}, NATIVE_WAYS)
    end
    local file = FILES[submodule]
    if file == nil then
        error(
            "preen: " .. unsupported(("require(\"guard." .. submodule) .. "\")", submodule, NATIVE_WAYS),
            0
        )
    end
    return load("preen.compat.guard." .. file)
end
function ____exports.offerCommands()
    local function runner(words)
        return function(call)
            local ____commands_result_run_1 = commands().run
            local ____array_0 = __TS__SparseArrayNew(unpack(words))
            __TS__SparseArrayPush(
                ____array_0,
                unpack(call.fargs)
            )
            ____commands_result_run_1(
                {__TS__SparseArraySpread(____array_0)},
                call
            )
        end
    end
    local function complete(lead)
        return commands().complete(lead)
    end
    offer(
        "Guard",
        runner({}),
        {nargs = "*", range = true, complete = complete, desc = "Format or lint with guard's tools"}
    )
    for name, subcommand in pairs(OLDER_COMMANDS) do
        offer(
            name,
            runner({subcommand}),
            {nargs = "?", range = true, desc = "The same as :Guard " .. subcommand}
        )
    end
end
return ____exports
