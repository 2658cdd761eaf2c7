-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local inputIfSilent = ____printed_2Dtext.inputIfSilent
local ____files = require("preen.util.files")
local IS_WINDOWS = ____files.IS_WINDOWS
local WRAPPER = IS_WINDOWS and "gradlew.bat" or "gradlew"
____exports.default = {
    meta = {description = "Formats with the Spotless plugin of the project's Gradle build.", url = "https://github.com/diffplug/spotless", filetypes = {"java", "kotlin", "groovy", "scala"}},
    command = function(_self, ctx)
        local ____opt_0 = findMarker(ctx.dirname, {WRAPPER})
        return ____opt_0 and ____opt_0.path or "./" .. WRAPPER
    end,
    args = {
        "spotlessApply",
        "-PspotlessIdeHook=$FILENAME",
        "-PspotlessIdeHookUseStdIn",
        "-PspotlessIdeHookUseStdOut",
        "--no-configuration-cache",
        "--quiet"
    },
    read_output = inputIfSilent,
    error_lines = {"^DID NOT CONVERGE"},
    root_markers = {"gradlew"},
    require_cwd = true,
    executes_code = true,
    changes = "content",
    auto = {}
}
return ____exports
