-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____sarif = require("preen.parsers.sarif")
local fromSarif = ____sarif.fromSarif
____exports.default = {
    meta = {description = "Finds common flaws in Java.", url = "https://pmd.github.io/", filetypes = {"java"}},
    command = "pmd",
    args = function(____bindingPattern0)
        local options
        options = ____bindingPattern0.options
        return {
            "check",
            "--format",
            "sarif",
            "--rulesets",
            tostring(options and options.rulesets),
            "--dir",
            "$FILENAME"
        }
    end,
    options = {rulesets = "rulesets/java/quickstart.xml"},
    stdin = false,
    exit_codes = {0, 4},
    executes_code = false,
    positions = {unit = "utf16"},
    parser = fromSarif()
}
return ____exports
