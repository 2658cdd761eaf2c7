-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____programs = require("preen.process.programs")
local installedProgram = ____programs.installedProgram
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____mypy = require("preen.catalog.shared.mypy")
local MYPY_REPORT_FLAGS = ____mypy.MYPY_REPORT_FLAGS
local mypyFamily = ____mypy.mypyFamily
local DEFAULT_IDLE_SECONDS = 50000
local INTERPRETERS = __TS__ArrayFlatMap(
    VIRTUALENV_BIN,
    function(____, folder) return {folder .. "/python", folder .. "/python.exe"} end
)
local function environmentPython(____bindingPattern0)
    local dirname
    dirname = ____bindingPattern0.dirname
    local activated = (vim.env.VIRTUAL_ENV or vim.env.CONDA_PREFIX) ~= nil
    local python = activated and (installedProgram("python") or "") or ""
    local ____temp_2
    if python == "" then
        local ____opt_0 = findMarker(dirname, INTERPRETERS)
        ____temp_2 = ____opt_0 and ____opt_0.path
    else
        ____temp_2 = python
    end
    return ____temp_2
end
local function args(____self, ctx)
    local python = environmentPython(ctx)
    local ____tostring_6 = tostring
    local ____opt_3 = ____self.options
    local ____temp_5 = ____opt_3 and ____opt_3.idle_seconds
    if ____temp_5 == nil then
        ____temp_5 = DEFAULT_IDLE_SECONDS
    end
    local timeout = ____tostring_6(____temp_5)
    local interpreter = python == nil and ({}) or ({"--python-executable", python})
    local ____array_7 = __TS__SparseArrayNew(
        "run",
        "--timeout",
        timeout,
        "--",
        unpack(MYPY_REPORT_FLAGS)
    )
    __TS__SparseArrayPush(
        ____array_7,
        unpack(interpreter)
    )
    __TS__SparseArrayPush(____array_7, "$FILENAME")
    return {__TS__SparseArraySpread(____array_7)}
end
local ____temp_9 = {description = "Checks Python's types with mypy's daemon, which makes later runs quick.", url = "https://mypy.readthedocs.io/en/stable/mypy_daemon.html", filetypes = {"python"}}
local ____mypyFamily_10 = mypyFamily
local ____args_11 = args
local ____temp_12 = {idle_seconds = DEFAULT_IDLE_SECONDS}
local ____TS__ObjectAssign_result_13 = __TS__ObjectAssign({}, mypyFamily.default_config, {position = 4})
local ____array_8 = __TS__SparseArrayNew(unpack(mypyFamily.executes_code))
__TS__SparseArrayPush(
    ____array_8,
    unpack(INTERPRETERS)
)
____exports.default = __TS__ObjectAssign(
    {meta = ____temp_9},
    ____mypyFamily_10,
    {
        command = "dmypy",
        args = ____args_11,
        options = ____temp_12,
        default_config = ____TS__ObjectAssign_result_13,
        executes_code = {__TS__SparseArraySpread(____array_8)},
        daemon = {status = {"status"}, absent = "No status file found", stop = {"stop"}}
    }
)
return ____exports
