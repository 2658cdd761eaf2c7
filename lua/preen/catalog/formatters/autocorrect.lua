-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local withoutExtraNewline = ____printed_2Dtext.withoutExtraNewline
local ____paths = require("preen.util.paths")
local extensionOf = ____paths.extensionOf
____exports.default = {
    meta = {description = "Corrects spacing and punctuation between CJK and Latin text.", url = "https://github.com/huacnlee/autocorrect", install = "npm install -g autocorrect-node", filetypes = {"markdown", "text"}},
    command = "autocorrect",
    args = {"--stdin"},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = {".autocorrectrc"}},
    ignore_lists = {ignoreFile(".autocorrectignore")},
    real_path = function(_self, ____bindingPattern0)
        local filename
        filename = ____bindingPattern0.filename
        local ____temp_0
        if extensionOf(filename) == "" then
            ____temp_0 = nil
        else
            ____temp_0 = {instead_of = "--stdin", args = {"--quiet", "$FILENAME"}}
        end
        return ____temp_0
    end,
    read_output = withoutExtraNewline,
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
