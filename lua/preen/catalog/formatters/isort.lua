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
____exports.default = {
    meta = {description = "Sorts and groups Python imports.", url = "https://pycqa.github.io/isort/", install = "pipx install isort", filetypes = {"python"}},
    command = "isort",
    args = function(_self, ctx)
        local name = contains(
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
    read_output = inputIfSilent,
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
