-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local muting = ____muted_2Dsettings.muting
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
local pythonKeys = ____ignore_2Dlists.pythonKeys
local ____config_2Droots = require("preen.catalog.shared.config-roots")
local nearestConfig = ____config_2Droots.nearestConfig
local ____virtualenv = require("preen.catalog.shared.virtualenv")
local sitePackages = ____virtualenv.sitePackages
local RC_FILES = {"pylintrc", ".pylintrc", "pylintrc.toml", ".pylintrc.toml"}
local function placeOf(____bindingPattern0)
    local symbol
    local endColumn
    local endLine
    local column
    local line
    line = ____bindingPattern0.line
    column = ____bindingPattern0.column
    endLine = ____bindingPattern0.endLine
    endColumn = ____bindingPattern0.endColumn
    symbol = ____bindingPattern0.symbol
    if endLine ~= nil then
        return {line = line, column = column, end_line = endLine, end_column = endColumn}
    end
    if column == 0 then
        return {line = line}
    end
    return {line = line, column = column, positions = {unit = "codepoint", base = symbol == "syntax-error" and 1 or 0}}
end
local function findingOf(message)
    local ____message_0 = message
    local kind = ____message_0.type
    local symbol = ____message_0.symbol
    local folder = kind == "info" and "information" or kind
    return __TS__ObjectAssign(
        {},
        placeOf(message),
        {
            file = message.path,
            severity = kind,
            code = message["message-id"],
            message = ((message.message .. " (") .. symbol) .. ")",
            url = ((("https://pylint.readthedocs.io/en/stable/user_guide/messages/" .. folder) .. "/") .. symbol) .. ".html"
        }
    )
end
local ADD_PACKAGES = "--init-hook=import os, site; site.addsitedir(os.environ['PREEN_SITE_PACKAGES'])"
local SECTIONS = __TS__ArrayFlatMap(
    {"", "pylint.", "tool.pylint."},
    function(____, start) return __TS__ArrayMap(
        {"MAIN", "main", "MASTER", "master"},
        function(____, name) return start .. name end
    ) end
)
local ____array_1 = __TS__SparseArrayNew(unpack(RC_FILES))
__TS__SparseArrayPush(____array_1, "pyproject.toml", "setup.cfg", "tox.ini")
local CONFIG_FILES = {__TS__SparseArraySpread(____array_1)}
local function ignoreList(key, syntax, toPattern)
    local ____pythonKeys_3 = pythonKeys
    local ____array_2 = __TS__SparseArrayNew(unpack(SECTIONS))
    __TS__SparseArrayPush(____array_2, "tool.pylint")
    return {
        files = CONFIG_FILES,
        keys = ____pythonKeys_3(
            {__TS__SparseArraySpread(____array_2)},
            {key}
        ),
        read = function(value) return __TS__ArrayMap(
            commaSeparated(value),
            function(____, item) return toPattern(item) end
        ) end,
        syntax = syntax
    }
end
local ____temp_8 = {description = "Finds errors and code smells in Python by inferring values.", url = "https://pylint.readthedocs.io/", install = "pipx install pylint", filetypes = {"python"}}
local function ____temp_9(_self, ctx)
    local ____array_4 = __TS__SparseArrayNew(
        "-f",
        "json",
        unpack(sitePackages(ctx) == nil and ({}) or ({ADD_PACKAGES}))
    )
    __TS__SparseArrayPush(____array_4, "--from-stdin", "$FILENAME")
    return {__TS__SparseArraySpread(____array_4)}
end
local function ____temp_10(_self, ctx)
    local packages = sitePackages(ctx)
    local ____temp_5
    if packages == nil then
        ____temp_5 = nil
    else
        ____temp_5 = {PREEN_SITE_PACKAGES = packages}
    end
    return ____temp_5
end
local ____VIRTUALENV_BIN_11 = VIRTUALENV_BIN
local ____array_6 = __TS__SparseArrayNew(unpack(RC_FILES))
__TS__SparseArrayPush(____array_6, "pyproject.toml", "setup.cfg")
local ____temp_12 = {__TS__SparseArraySpread(____array_6)}
local ____array_7 = __TS__SparseArrayNew(unpack(RC_FILES))
__TS__SparseArrayPush(
    ____array_7,
    {file = "pyproject.toml", pattern = "%[tool%.pylint[%].]"},
    unpack(__TS__ArrayMap(
        {"setup.cfg", "tox.ini"},
        function(____, file) return {file = file, pattern = "%[pylint[%].]"} end
    ))
)
____exports.default = {
    meta = ____temp_8,
    command = "pylint",
    args = ____temp_9,
    env = ____temp_10,
    exit_codes = "any",
    local_dirs = ____VIRTUALENV_BIN_11,
    root_markers = ____temp_12,
    default_config = {
        flag = "--rcfile",
        names = {__TS__SparseArraySpread(____array_7)}
    },
    preferred_root = nearestConfig,
    ignore_lists = {
        ignoreList(
            "ignore",
            "regex-name",
            function(name) return ("^" .. (string.gsub(name, "%p", "\\%0"))) .. "$" end
        ),
        ignoreList(
            "ignore-patterns",
            "regex-name",
            function(pattern) return ("^(?:" .. pattern) .. ")" end
        ),
        ignoreList(
            "ignore-paths",
            "regex",
            function(pattern) return ("^(?:" .. pattern) .. ")" end
        )
    },
    muted_settings = muting(CONFIG_FILES, "\noutput[-_]format *=[^\n#]*:[^\n]*", ""),
    executes_code = true,
    positions = {unit = "byte", base = 0, line_breaks = {"\r"}},
    suppress = {above = "# pylint: disable-next=%s", after = "# pylint: disable=%s", file = "# pylint: disable=%s"},
    parser = fromJson(function(messages) return collect(messages, findingOf) end),
    paths = {instead_of = {"--from-stdin", "$FILENAME"}},
    auto = {
        job = "lint",
        order = 2,
        commands = {"pylint"},
        configs = {".pylintrc", "pylintrc", {file = "pyproject.toml", key = "tool.pylint"}},
        packages = {"pypi:pylint"},
        flags = {values = {"-d", "--disable", "-e", "--enable"}, files = {"--rcfile"}}
    }
}
return ____exports
