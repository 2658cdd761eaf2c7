-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____found_2Dconfig = require("preen.catalog.shared.found-config")
local configArgs = ____found_2Dconfig.configArgs
local CONFIG_NAMES = {".astylerc", "_astylerc"}
local function excludedPaths(options)
    local paths = {}
    local active = string.gsub(" " .. options, "#[^\n]*", "")
    for path in string.gmatch(active, "[%s,]%-*exclude=\"?([^%s,\"]+)") do
        paths[#paths + 1] = "**/" .. path
    end
    return paths
end
____exports.default = {
    meta = {description = "Indents and formats C, C++, Objective-C, C# and Java.", url = "https://astyle.sourceforge.net/astyle.html", filetypes = {
        "c",
        "cpp",
        "objc",
        "cs",
        "java"
    }},
    command = "astyle",
    args = {"--quiet"},
    added_args = function(_self, ctx) return configArgs(ctx, "--options=", CONFIG_NAMES) end,
    default_config = {flag = "--options=", names = CONFIG_NAMES},
    ignore_lists = {{files = CONFIG_NAMES, read = excludedPaths, syntax = "glob"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    auto = {commands = {"astyle"}, configs = CONFIG_NAMES}
}
return ____exports
