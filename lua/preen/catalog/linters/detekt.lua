-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____found_2Dconfig = require("preen.catalog.shared.found-config")
local configArgs = ____found_2Dconfig.configArgs
local CONFIG_NAMES = {"detekt.yml", "config/detekt/detekt.yml"}
____exports.default = {
    meta = {description = "Finds code smells in Kotlin.", url = "https://detekt.dev/", filetypes = {"kotlin"}},
    command = "detekt",
    args = {"--input", "$FILENAME"},
    added_args = function(_self, ctx)
        local config = configArgs(ctx, "--config", CONFIG_NAMES)
        local ____temp_1
        if #config == 0 then
            ____temp_1 = {}
        else
            local ____array_0 = __TS__SparseArrayNew(unpack(config))
            __TS__SparseArrayPush(____array_0, "--build-upon-default-config")
            ____temp_1 = {__TS__SparseArraySpread(____array_0)}
        end
        return ____temp_1
    end,
    flags = {aliases = {c = "config"}},
    stdin = false,
    default_config = {flag = "--config", names = CONFIG_NAMES},
    executes_code = false,
    exit_codes = {0, 2},
    positions = {unit = "utf16"},
    parser = fromPatterns({{pattern = "^([ewi]): (.-):(%d+):(%d+) (.+) %[(%S+)%]$", groups = {
        "severity",
        "file",
        "line",
        "column",
        "message",
        "code"
    }}, {pattern = "^(.-):(%d+):(%d+): (.+) %[(%S+)%]$", groups = {
        "file",
        "line",
        "column",
        "message",
        "code"
    }}}),
    auto = {commands = {"detekt"}, configs = CONFIG_NAMES}
}
return ____exports
