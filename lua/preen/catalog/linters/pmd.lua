-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____sarif = require("preen.parsers.sarif")
local fromSarif = ____sarif.fromSarif
____exports.default = {
    meta = {description = "Finds common flaws in Java.", url = "https://pmd.github.io/", filetypes = {"java"}},
    command = "pmd",
    args = {
        "check",
        "--format",
        "sarif",
        "--rulesets",
        "rulesets/java/quickstart.xml",
        "--dir",
        "$FILENAME"
    },
    stdin = false,
    exit_codes = {0, 4},
    executes_code = false,
    positions = {unit = "utf16"},
    parser = fromSarif()
}
return ____exports
