-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____options = require("preen.config.options")
local LINT_FIELDS = ____options.LINT_FIELDS
local ____state = require("preen.config.state")
local exposeTables = ____state.exposeTables
local tables = ____state.tables
local ____filetypes = require("preen.util.filetypes")
local filetypeParts = ____filetypes.filetypeParts
local ____lists = require("preen.util.lists")
local unique = ____lists.unique
local ____keys = require("preen.compat.keys")
local fieldOf = ____keys.fieldOf
local knownKeys = ____keys.knownKeys
local withAccessors = ____keys.withAccessors
local preen = require("preen.api")
local function linters()
    return require("preen.compat.lint.linters").linters
end
local function runs()
    return require("preen.compat.lint.runs")
end
local function listFor(filetype)
    local entry = tables.linters_by_ft[filetype]
    local ____temp_0
    if type(entry) == "function" then
        ____temp_0 = entry(vim.api.nvim_get_current_buf())
    else
        ____temp_0 = entry
    end
    return ____temp_0
end
local api = {
    try_lint = function(names, opts)
        local options = type(opts) == "table" and knownKeys(opts, LINT_FIELDS) or opts
        runs().tryLint(names, options or ({}))
    end,
    lint = function(linter, opts)
        return runs().lintWith(linter, opts or ({}))
    end,
    get_running = function(bufnr)
        return preen.get_running(bufnr)
    end,
    get_namespace = function(name)
        return preen.get_namespace(name)
    end,
    _resolve_linter_by_ft = function(filetype)
        return listFor(filetype) or unique(__TS__ArrayFlatMap(
            filetypeParts(filetype),
            function(____, part) return listFor(part) or ({}) end
        ))
    end
}
local ____exports = withAccessors(
    api,
    {
        linters_by_ft = fieldOf(
            exposeTables({}, {"linters_by_ft"}),
            "linters_by_ft"
        ),
        linters = {
            get = linters,
            set = function(given)
                for name, linter in pairs(__TS__ObjectAssign({}, given)) do
                    linters()[name] = linter
                end
            end
        }
    }
)
return ____exports
