-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local splitText = ____lines.splitText
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____editorconfig_2Dpath = require("preen.catalog.shared.editorconfig-path")
local pathForEditorconfig = ____editorconfig_2Dpath.pathForEditorconfig
local function unlessLinesAreLost(stdout, input)
    local output = string.upper(stdout)
    for ____, line in ipairs(splitText(string.upper(input))) do
        local word = string.match(line, "^%s*(%a+)")
        if word ~= nil and word ~= "MAINTAINER" and not matches(output, ("%f[%a]" .. word) .. "%f[%A]") then
            return nil
        end
    end
    return stdout
end
____exports.default = {
    meta = {description = "Formats Dockerfiles and the shell commands in them.", url = "https://github.com/reteps/dockerfmt", install = "npm install -g @reteps/dockerfmt", filetypes = {"dockerfile"}},
    command = "dockerfmt",
    args = {"--newline"},
    read_output = unlessLinesAreLost,
    local_dirs = NODE_BIN,
    real_path = pathForEditorconfig({instead_of = "--newline", args = {"--newline", "$FILENAME"}}),
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
