-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____wrapped_2Dlines = require("preen.catalog.shared.wrapped-lines")
local afterJoining = ____wrapped_2Dlines.afterJoining
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local pythonKeys = ____ignore_2Dlists.pythonKeys
local function skippedFolders(pattern)
    local group = string.match(
        vim.trim(pattern),
        "^%^?(%b())"
    )
    if group == nil then
        group = ""
    end
    return vim.startswith(group, "(?!") and ({("(^|/)(" .. string.sub(group, 4)) .. "[^/]*/"}) or ({})
end
____exports.default = {
    meta = {description = "Checks Python's docstrings against PEP 257.", url = "https://www.pydocstyle.org/", install = "pipx install pydocstyle", filetypes = {"python"}},
    command = "pydocstyle",
    args = {"$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    default_config = {
        flag = "--config=",
        names = {
            ".pydocstyle*",
            {file = "pyproject.toml", pattern = "%[tool%.pydocstyle%]"},
            unpack(__TS__ArrayMap(
                {"setup.cfg", "tox.ini"},
                function(____, file) return {file = file, pattern = "%[pydocstyle%]"} end
            ))
        }
    },
    ignore_lists = {{
        files = {
            ".pydocstyle",
            ".pydocstyle.ini",
            "pyproject.toml",
            "setup.cfg",
            "tox.ini"
        },
        keys = pythonKeys({"pydocstyle", "tool.pydocstyle"}, {"match-dir"}),
        read = skippedFolders,
        syntax = "regex",
        unless_flags = {"--match-dir"}
    }},
    executes_code = false,
    positions = {},
    parser = afterJoining(
        ":\n%s+(D%d+: )",
        ": %1",
        fromPattern("^(.-):(%d+) .-: (D%d+): (.+)$", {"file", "line", "code", "message"})
    ),
    auto = {commands = {"pydocstyle"}, flags = {values = {
        "--convention",
        "--select",
        "--ignore",
        "--add-select",
        "--add-ignore"
    }, files = {"--config"}}}
}
return ____exports
