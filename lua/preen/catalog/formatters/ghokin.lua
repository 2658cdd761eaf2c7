-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Gherkin feature files.", url = "https://github.com/antham/ghokin", filetypes = {"cucumber"}},
    command = "ghokin",
    args = {"fmt", "stdout"},
    default_config = {flag = "--config", names = {".ghokin.*"}},
    executes_code = {".ghokin.*", ".ghokin-fmt.*"},
    changes = "content"
}
return ____exports
