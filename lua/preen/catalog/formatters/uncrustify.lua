-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local CONFIG_NAMES = {"uncrustify.cfg", ".uncrustify.cfg"}
local LANGUAGES = {
    c = "C",
    cpp = "CPP",
    cs = "CS",
    d = "D",
    java = "JAVA",
    objc = "OC",
    objcpp = "OC+",
    pawn = "PAWN",
    vala = "VALA"
}
____exports.default = {
    meta = {description = "Formats C and related languages in a configurable style.", url = "https://github.com/uncrustify/uncrustify", filetypes = {
        "c",
        "cpp",
        "cs",
        "d",
        "java",
        "objc",
        "objcpp",
        "pawn",
        "vala"
    }},
    command = "uncrustify",
    args = function(_self, ctx)
        local language = LANGUAGES[ctx.filetype]
        return {
            "-L",
            "1,2",
            unpack(language == nil and ({"--assume", "$FILENAME"}) or ({"-l", language}))
        }
    end,
    env = function(_self, ctx)
        local config = findMarker(ctx.dirname, CONFIG_NAMES)
        local ____temp_0
        if config == nil then
            ____temp_0 = nil
        else
            ____temp_0 = {UNCRUSTIFY_CONFIG = config.path}
        end
        return ____temp_0
    end,
    default_config = {flag = "-c", names = CONFIG_NAMES},
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
