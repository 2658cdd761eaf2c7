-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local muting = ____muted_2Dsettings.muting
local ____range_2Doffsets = require("preen.tool.range-offsets")
local rangeLines = ____range_2Doffsets.rangeLines
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local pythonKeys = ____ignore_2Dlists.pythonKeys
local FLAGS = {"--stdin-filename", "$FILENAME", "--quiet"}
local ____temp_3 = {description = "Formats Python in one fixed style.", url = "https://github.com/psf/black", install = "pipx install black", filetypes = {"python"}}
local ____array_0 = __TS__SparseArrayNew(unpack(FLAGS))
__TS__SparseArrayPush(____array_0, "-")
local ____temp_4 = {__TS__SparseArraySpread(____array_0)}
local function ____temp_5(_self, ctx)
    local hasRanges = contains(
        probe(ctx, {"--help"}),
        "--line-ranges"
    )
    local ____array_1 = __TS__SparseArrayNew(unpack(FLAGS))
    __TS__SparseArrayPush(
        ____array_1,
        unpack(hasRanges and ({"--line-ranges=" .. __TS__ArrayJoin(
            rangeLines(ctx),
            "-"
        )}) or ({}))
    )
    __TS__SparseArrayPush(____array_1, "-")
    return {__TS__SparseArraySpread(____array_1)}
end
local ____VIRTUALENV_BIN_6 = VIRTUALENV_BIN
local ____temp_7 = {"pyproject.toml"}
local ____temp_8 = {flag = "--config", names = {{file = "pyproject.toml", pattern = "%[tool%.black[%].]"}}}
local ____temp_9 = {{
    files = {"pyproject.toml"},
    keys = pythonKeys({"tool.black"}, {"exclude", "extend-exclude", "force-exclude"}),
    read = function(pattern) return pattern == "" and ({}) or ({__TS__StringIncludes(pattern, "\n") and "(?x)" .. pattern or pattern}) end,
    syntax = "regex-rooted"
}}
local ____TS__ArrayFlatMap_result_10 = __TS__ArrayFlatMap(
    {"diff", "check"},
    function(____, key) return muting({"pyproject.toml"}, ("(%[tool%.black%].-\n%s*" .. key) .. "%s*=%s*)true", "%1false") end
)
local ____array_2 = __TS__SparseArrayNew(unpack(FLAGS))
__TS__SparseArrayPush(____array_2, "-")
____exports.default = {
    meta = ____temp_3,
    command = "black",
    args = ____temp_4,
    range_args = ____temp_5,
    local_dirs = ____VIRTUALENV_BIN_6,
    root_markers = ____temp_7,
    default_config = ____temp_8,
    ignore_lists = ____temp_9,
    muted_settings = ____TS__ArrayFlatMap_result_10,
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    paths = {
        instead_of = {__TS__SparseArraySpread(____array_2)},
        args = {"--check", "--verbose"},
        walks = "root",
        changed = {"^would reformat (.+)$"},
        unchanged = {"^(.+) already well formatted", "^(.+) wasn't modified on disk"},
        failed = {"^error"},
        write_args = {}
    },
    auto = {
        commands = {"black"},
        hooks = {"black-jupyter", "psf/black"},
        configs = {{file = "pyproject.toml", key = "tool.black"}},
        packages = {"pypi:black", "pypi:flake8-black", "pypi:pytest-black"},
        order = 1,
        flags = {switches = {
            "-S",
            "--skip-string-normalization",
            "-C",
            "--skip-magic-trailing-comma",
            "--preview",
            "--unstable"
        }, values = {"-l", "--line-length", "-t", "--target-version"}, files = {"--config"}, exclude_regexes = {"--exclude", "--extend-exclude", "--force-exclude"}}
    }
}
return ____exports
