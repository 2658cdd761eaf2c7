-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats reStructuredText, in documents and in Python docstrings.", url = "https://github.com/LilSpazJoekp/docstrfmt", install = "pipx install docstrfmt", filetypes = {"rst", "python"}},
    command = "docstrfmt",
    args = function(_self, ctx) return ctx.filetype == "python" and ({"--file-type", "py", "-"}) or ({"-"}) end,
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml"},
    default_config = {flag = "--pyproject-config", names = {{file = "pyproject.toml", pattern = "%[tool%.docstrfmt[%].]"}}},
    ignore_lists = {{files = {"pyproject.toml"}, keys = {"tool.docstrfmt.exclude", "tool.docstrfmt.extend_exclude"}, syntax = "glob"}},
    executes_code = false,
    changes = "content"
}
return ____exports
