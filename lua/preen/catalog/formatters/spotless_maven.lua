-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____files = require("preen.util.files")
local IS_WINDOWS = ____files.IS_WINDOWS
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local inputIfSilent = ____printed_2Dtext.inputIfSilent
local COLOR_RESET = "[0m"
local WRAPPER = IS_WINDOWS and "mvnw.cmd" or "mvnw"
local function withoutColorResets(stdout)
    local text = stdout
    while vim.startswith(text, COLOR_RESET) do
        text = __TS__StringSlice(text, #COLOR_RESET)
    end
    while vim.endswith(text, COLOR_RESET) do
        text = __TS__StringSlice(text, 0, -#COLOR_RESET)
    end
    return text
end
____exports.default = {
    meta = {description = "Formats with the Spotless plugin of the project's Maven build.", url = "https://github.com/diffplug/spotless", filetypes = {"java", "kotlin", "groovy", "scala"}},
    command = function(_self, ctx)
        local ____opt_0 = findMarker(ctx.dirname, {WRAPPER})
        return ____opt_0 and ____opt_0.path or "./" .. WRAPPER
    end,
    args = {
        "spotless:apply",
        "-DspotlessIdeHook=$FILENAME",
        "-DspotlessIdeHookUseStdIn",
        "-DspotlessIdeHookUseStdOut",
        "--quiet"
    },
    read_output = function(stdout, input) return inputIfSilent(
        withoutColorResets(stdout),
        input
    ) end,
    root_markers = {"mvnw"},
    require_cwd = true,
    executes_code = true,
    changes = "content",
    auto = {}
}
return ____exports
