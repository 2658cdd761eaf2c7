-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____data = require("preen.text.data")
local valueAt = ____data.valueAt
local ____muted = require("preen.tool.muted")
local needsMuting = ____muted.needsMuting
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local muting = ____muted_2Dsettings.muting
local ____ini = require("preen.text.ini")
local parseIni = ____ini.parseIni
local ____toml = require("preen.text.toml")
local parseToml = ____toml.parseToml
local ____files = require("preen.util.files")
local exists = ____files.exists
local readFile = ____files.readFile
local ____mypy = require("preen.catalog.shared.mypy")
local mypyFlags = ____mypy.mypyFlags
local mypyFamily = ____mypy.mypyFamily
local ____mypy_2Dsources = require("preen.catalog.shared.mypy-sources")
local sourcesEnv = ____mypy_2Dsources.sourcesEnv
local ____context = require("preen.tool.context")
local documentOf = ____context.documentOf
local function wholeProject(root)
    local function namesPaths(file)
        local isToml = file == "pyproject.toml"
        local ok, data = pcall(
            isToml and parseToml or parseIni,
            readFile((root .. "/") .. file) or ""
        )
        return ok and __TS__ArraySome(
            {"files", "packages", "modules"},
            function(____, key) return valueAt(data, ((isToml and "tool." or "") .. "mypy.") .. key) ~= nil end
        )
    end
    return __TS__ArraySome(
        {"mypy.ini", ".mypy.ini", "pyproject.toml", "setup.cfg"},
        function(____, file) return namesPaths(file) end
    ) and ({}) or ({"."})
end
local function inputArgs(____self, ctx)
    local ____documentOf_result_0 = documentOf(ctx)
    local path = ____documentOf_result_0.path
    if path == nil or ctx.filename == path or not vim.endswith(ctx.filename, path) then
        return {"$FILENAME"}
    end
    return exists(path) and not needsMuting(____self, ctx) and ({"--shadow-file", path, "$FILENAME", path}) or ({"--cache-dir=/dev/null", "$FILENAME"})
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks Python's type annotations.", url = "https://mypy-lang.org/", install = "pipx install mypy", filetypes = {"python"}}},
    mypyFamily,
    {
        command = "mypy",
        args = function(____self, ctx)
            local ____array_1 = __TS__SparseArrayNew(unpack(mypyFlags(ctx)))
            __TS__SparseArrayPush(
                ____array_1,
                unpack(inputArgs(____self, ctx))
            )
            return {__TS__SparseArraySpread(____array_1)}
        end,
        muted_settings = muting(mypyFamily.root_markers, "\n[%l_]+_report *=[^\n]*", ""),
        env = sourcesEnv,
        stream = "both",
        paths = {instead_of = {"$FILENAME"}, project = wholeProject},
        auto = {
            job = "types",
            commands = {"mypy"},
            configs = {"mypy.ini", ".mypy.ini", {file = "pyproject.toml", key = "tool.mypy"}, {file = "setup.cfg", key = "mypy"}},
            packages = {"pypi:mypy"},
            flags = {switches = {"--strict", "--ignore-missing-imports"}, files = {"--config-file"}, modules = {"-p", "--package", "-m", "--module"}, exclude_regexes = {"--exclude"}}
        },
        real_path = true
    }
)
return ____exports
