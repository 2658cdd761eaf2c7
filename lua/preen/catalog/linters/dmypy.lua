-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____mypy = require("preen.catalog.shared.mypy")
local mypyFlags = ____mypy.mypyFlags
local mypyFamily = ____mypy.mypyFamily
local DEFAULT_IDLE_SECONDS = 50000
local function args(____self, ctx)
    local ____tostring_3 = tostring
    local ____opt_0 = ____self.options
    local ____temp_2 = ____opt_0 and ____opt_0.idle_seconds
    if ____temp_2 == nil then
        ____temp_2 = DEFAULT_IDLE_SECONDS
    end
    local timeout = ____tostring_3(____temp_2)
    local ____array_4 = __TS__SparseArrayNew(
        "run",
        "--timeout",
        timeout,
        "--",
        unpack(mypyFlags(ctx))
    )
    __TS__SparseArrayPush(____array_4, "$FILENAME")
    return {__TS__SparseArraySpread(____array_4)}
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks Python's types with mypy's daemon, which makes later runs quick.", url = "https://mypy.readthedocs.io/en/stable/mypy_daemon.html", install = "pipx install mypy", filetypes = {"python"}}},
    mypyFamily,
    {
        command = "dmypy",
        args = args,
        options = {idle_seconds = DEFAULT_IDLE_SECONDS},
        default_config = __TS__ObjectAssign({}, mypyFamily.default_config, {position = 4}),
        daemon = {status = {"status"}, absent = "No status file found", stop = {"stop"}},
        flags = {global = {"--status-file"}}
    }
)
return ____exports
