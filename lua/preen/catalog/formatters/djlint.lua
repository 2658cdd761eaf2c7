-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats Django, Jinja, Twig, Handlebars and other HTML templates.", url = "https://github.com/djlint/djLint", filetypes = {
        "htmldjango",
        "jinja",
        "twig",
        "handlebars",
        "html"
    }},
    command = "djlint",
    args = {"--reformat", "-"},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {".djlintrc", "djlint.toml", ".djlint.toml", "pyproject.toml"},
    default_config = {flag = "--configuration", names = {".djlintrc", "djlint.toml", ".djlint.toml", {file = "pyproject.toml", pattern = "%[tool%.djlint[%].]"}}},
    executes_code = {{file = ".djlint_rules.yaml", pattern = "python_module"}},
    changes = "layout"
}
return ____exports
