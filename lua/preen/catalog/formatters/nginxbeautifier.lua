-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local function semicolons(text)
    return select(
        2,
        string.gsub(text, ";", "")
    )
end
____exports.default = {
    meta = {description = "Indents nginx configuration.", url = "https://github.com/vasilevich/nginxbeautifier", install = "npm install -g nginxbeautifier", filetypes = {"nginx"}},
    command = "nginxbeautifier",
    args = {"$FILENAME"},
    stdin = false,
    read_output = function(_stdout, input, written)
        if written ~= nil and semicolons(written) < semicolons(input) then
            error("it dropped a semicolon, as it does right before a }; put that brace on a line of its own", 0)
        end
        return written
    end,
    local_dirs = NODE_BIN,
    executes_code = false,
    changes = "layout"
}
return ____exports
