-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____range_2Doffsets = require("preen.tool.range-offsets")
local rangeLines = ____range_2Doffsets.rangeLines
local ____ruff = require("preen.catalog.shared.ruff")
local ruffProgram = ____ruff.ruffProgram
local ruffIgnoreLists = ____ruff.ruffIgnoreLists
local FLAGS = {"format", "--force-exclude", "--stdin-filename", "$FILENAME"}
local ____temp_2 = {description = "Formats Python in the style of Black, with Ruff.", url = "https://docs.astral.sh/ruff/formatter/", install = "pipx install ruff", filetypes = {"python"}}
local ____ruffProgram_3 = ruffProgram
local ____array_0 = __TS__SparseArrayNew(unpack(FLAGS))
__TS__SparseArrayPush(____array_0, "-")
____exports.default = __TS__ObjectAssign(
    {meta = ____temp_2},
    ____ruffProgram_3,
    {
        args = {__TS__SparseArraySpread(____array_0)},
        range_args = function(_self, ctx)
            local first, last = unpack(
                rangeLines(ctx),
                1,
                2
            )
            local ____array_1 = __TS__SparseArrayNew(unpack(FLAGS))
            __TS__SparseArrayPush(
                ____array_1,
                (("--range=" .. tostring(first)) .. "-") .. tostring(last + 1),
                "-"
            )
            return {__TS__SparseArraySpread(____array_1)}
        end,
        side_effect_free = true,
        changes = "layout",
        paths = {
            instead_of = {"--stdin-filename", "$FILENAME", "-"},
            args = {"--check"},
            env = {RUFF_OUTPUT_FORMAT = "concise"},
            walks = "tree",
            changed = {"^Would reformat: (.+)$", "^(.-):%d+:%d+: unformatted"},
            write_args = {}
        },
        auto = {
            commands = {"ruff format"},
            hooks = {"ruff-format"},
            configs = {{file = "pyproject.toml", key = "tool.ruff.format"}, {file = "ruff.toml", key = "format"}, {file = ".ruff.toml", key = "format"}},
            hints = {{file = "pyproject.toml", key = "tool.ruff"}, "ruff.toml", ".ruff.toml"},
            flags = {switches = {"--preview"}, values = {"--line-length", "--target-version"}, files = {"--config"}, excludes = {"--exclude", "--extend-exclude"}}
        },
        ignore_lists = ruffIgnoreLists("format")
    }
)
return ____exports
