-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Orders the fields of an OpenAPI document.", url = "https://github.com/thim81/openapi-format", install = "npm install -g openapi-format", filetypes = {"yaml", "json"}},
    command = "openapi-format",
    args = {
        "$FILENAME",
        "--keepComments",
        "--no-bundle",
        "--output",
        "$FILENAME"
    },
    stdin = false,
    read_output = function(_stdout, _input, written)
        local ____temp_0
        if vim.trim(written or "") == "{}" then
            ____temp_0 = nil
        else
            ____temp_0 = written
        end
        return ____temp_0
    end,
    local_dirs = NODE_BIN,
    default_config = {flag = "--configFile", names = {".openapiformatrc"}},
    executes_code = false,
    changes = "content"
}
return ____exports
