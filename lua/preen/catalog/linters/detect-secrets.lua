-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Finds passwords and keys left in a file.", url = "https://github.com/Yelp/detect-secrets", install = "pipx install detect-secrets", filetypes = {"*"}},
    command = "detect-secrets",
    args = {"scan", "--no-verify", "$FILENAME"},
    stdin = false,
    cwd = function(_, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        return dirname
    end,
    local_dirs = VIRTUALENV_BIN,
    flags = {global = {"-C", "-c", "--cores", "-v"}},
    executes_code = false,
    positions = {},
    parser = fromFields({
        items = "results.*",
        line = "line_number",
        code = "type",
        message = function(secret) return "Possible secret: " .. secret.type end
    })
}
return ____exports
