-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Aligns and tidies BibTeX entries.", url = "https://github.com/FlamingTempura/bibtex-tidy", install = "npm install -g bibtex-tidy", filetypes = {"bib"}},
    command = "bibtex-tidy",
    args = {"--quiet"},
    local_dirs = NODE_BIN,
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
