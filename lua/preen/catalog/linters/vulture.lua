-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local repositoryRoot = ____markers.repositoryRoot
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local PROJECT_FILES = {"pyproject.toml", "setup.py", "setup.cfg"}
____exports.default = {
    meta = {description = "Finds Python code that nothing in the project uses.", url = "https://github.com/jendrikseipp/vulture", install = "pipx install vulture", filetypes = {"python"}},
    command = "vulture",
    args = {"--exclude=*/docs/*.py,*/build/*.py,*/.venv/*,*/venv/*", "."},
    stdin = false,
    cwd = function(_self, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        local ____opt_0 = findMarker(dirname, PROJECT_FILES)
        return ____opt_0 and ____opt_0.folder or repositoryRoot(dirname) or dirname
    end,
    stream = "both",
    exit_codes = {0, 1, 3},
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config", names = {{file = "pyproject.toml", pattern = "%[tool%.vulture%]"}}},
    ignore_lists = {{
        files = {"pyproject.toml"},
        keys = {"tool.vulture.exclude"},
        read = function(pattern) return {matches(pattern, "[*?[]") and pattern or ("*" .. pattern) .. "*"} end,
        syntax = "fnmatch"
    }},
    executes_code = false,
    positions = {},
    parser = fromPattern(
        "^(.-):(%d+): (.+)$",
        {"file", "line", "message"},
        namedBy("^unused %a+ '(.-)'")
    )
}
return ____exports
