-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Checks GDScript against Godot's style guide.", url = "https://github.com/Scony/godot-gdscript-toolkit", install = "pipx install gdtoolkit", filetypes = {"gdscript"}},
    command = "gdlint",
    args = {"$FILENAME"},
    stdin = false,
    stream = "stderr",
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"gdlintrc", ".gdlintrc", "project.godot"},
    executes_code = {{file = "*gdlintrc", pattern = "!"}},
    positions = {unit = "codepoint"},
    parser = fromPatterns({
        {
            pattern = "^(.-):(%d+): Error: (.+) %(([%w-]+)%)$",
            groups = {"file", "line", "message", "code"},
            refine = namedBy("name \"(.-)\"")
        },
        {
            pattern = "^(.+) at line (%d+),? col%a* (%d+)",
            groups = {"message", "line", "column"},
            refine = function(finding) return __TS__ObjectAssign({}, finding, {severity = 1}) end
        }
    }),
    auto = {commands = {"gdlint"}, configs = {"gdlintrc", ".gdlintrc"}}
}
return ____exports
