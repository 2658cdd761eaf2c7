-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____wrapped_2Dlines = require("preen.catalog.shared.wrapped-lines")
local afterJoining = ____wrapped_2Dlines.afterJoining
____exports.default = {
    meta = {description = "Reports the syntax errors and undefined variables that Nix's parser finds.", url = "https://github.com/NixOS/nix", filetypes = {"nix"}},
    command = "nix-instantiate",
    args = {"--parse", "-"},
    stream = "stderr",
    executes_code = false,
    positions = {unit = "byte", bom = "counted"},
    parser = afterJoining(
        "\n%s+at ",
        " at ",
        fromPattern("^(%a+): (.+) at %S-:(%d+):(%d+):?$", {"severity", "message", "line", "column"})
    )
}
return ____exports
