-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local inputIfSilent = ____printed_2Dtext.inputIfSilent
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
local pythonKeys = ____ignore_2Dlists.pythonKeys
local ____files = require("preen.util.files")
local exists = ____files.exists
local function withoutLog(stdout, input)
    return (string.gsub(
        stdout,
        "%f[^\n%z]%l+%-type place_module for %S+ returned %u+\n",
        function(line) return contains(input, line) and line or "" end
    ))
end
local function skipList(key, syntax)
    local keys = pythonKeys({"settings", "isort", "tool:isort", "tool.isort"}, {key, "extend-" .. key})
    return {files = {".isort.cfg", "pyproject.toml", "setup.cfg", "tox.ini"}, keys = keys, read = commaSeparated, syntax = syntax}
end
____exports.default = {
    meta = {description = "Sorts and groups Python imports.", url = "https://pycqa.github.io/isort/", install = "pipx install isort", filetypes = {"python"}},
    command = "isort",
    args = function(_self, ctx)
        local name = exists(ctx.filename) and contains(
            probe(ctx, {"--help"}),
            "--filename"
        ) and ({"--filename", "$FILENAME"}) or ({})
        local ____array_0 = __TS__SparseArrayNew(
            "--stdout",
            "--line-ending",
            "\n",
            unpack(name)
        )
        __TS__SparseArrayPush(____array_0, "-")
        return {__TS__SparseArraySpread(____array_0)}
    end,
    read_output = function(stdout, input) return inputIfSilent(
        withoutLog(stdout, input),
        input
    ) end,
    local_dirs = VIRTUALENV_BIN,
    root_markers = {
        ".isort.cfg",
        "pyproject.toml",
        "setup.py",
        "setup.cfg",
        "tox.ini",
        ".editorconfig"
    },
    default_config = {flag = "--settings-path", names = {".isort.cfg", {file = "pyproject.toml", pattern = "%[tool%.isort[%].]"}, {file = "setup.cfg", pattern = "[%[:]isort%]"}, {file = "tox.ini", pattern = "[%[:]isort%]"}}},
    ignore_lists = {
        skipList("skip", "fnmatch-name"),
        skipList("skip-glob", "fnmatch")
    },
    executes_code = false,
    side_effect_free = true,
    changes = "content",
    paths = {instead_of = {
        "--stdout",
        "--line-ending",
        "\n",
        "--filename",
        "$FILENAME",
        "-"
    }, args = {"--filter-files", "--check-only"}, changed = {"^ERROR: (.+) Imports are incorrectly sorted"}, write_args = {"--filter-files"}},
    auto = {
        job = "imports",
        commands = {"isort"},
        hooks = {"isort/isort-action"},
        configs = {{file = "pyproject.toml", key = "tool.isort.profile", is = "black"}, {file = ".isort.cfg", pattern = "profile%s*=%s*black"}, {file = "setup.cfg", pattern = "profile%s*=%s*black"}, {file = "tox.ini", pattern = "profile%s*=%s*black"}},
        hints = {
            ".isort.cfg",
            {file = "pyproject.toml", key = "tool.isort"},
            {file = "setup.cfg", key = "isort"},
            {file = "tox.ini", key = "isort"},
            {file = "setup.cfg", key = "tool:isort"},
            {file = "tox.ini", key = "tool:isort"}
        },
        packages = {"pypi:isort"},
        fights = {"black", "ruff_format", "yapf", "autopep8"},
        flags = {switches = {
            "--sl",
            "--force-single-line-imports",
            "--trailing-comma",
            "--use-parentheses",
            "--combine-as",
            "--float-to-top"
        }, values = {
            "--profile",
            "-l",
            "--line-length",
            "-m",
            "--multi-line",
            "-p",
            "--project",
            "-a",
            "--add-import"
        }, files = {"--sp", "--settings-path", "--settings-file"}, excludes = {"--skip", "--skip-glob", "--extend-skip"}}
    }
}
return ____exports
