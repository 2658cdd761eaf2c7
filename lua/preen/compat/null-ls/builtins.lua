-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____notices = require("preen.report.notices")
local reportProblem = ____notices.reportProblem
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____checked = require("preen.compat.checked")
local checkedOptions = ____checked.checkedOptions
local ____supply = require("preen.compat.supply")
local catalogName = ____supply.catalogName
local notInCatalog = ____supply.notInCatalog
local refusingOthers = ____supply.refusingOthers
local unsupported = ____supply.unsupported
local ____builtin_2Dnames = require("preen.compat.null-ls.builtin-names")
local FILETYPES = ____builtin_2Dnames.FILETYPES
local isOriginal = ____builtin_2Dnames.isOriginal
local ON_SAVE = ____builtin_2Dnames.ON_SAVE
local originals = ____builtin_2Dnames.originals
local RENAMED = ____builtin_2Dnames.RENAMED
local ____methods = require("preen.compat.null-ls.methods")
local FORMATTING_METHODS = ____methods.FORMATTING_METHODS
local METHODS = ____methods.METHODS
local ____shape = require("preen.compat.null-ls.shape")
local NATIVE_WAYS = ____shape.NATIVE_WAYS
local WITH_FIELDS = ____shape.WITH_FIELDS
local SOURCES = {code_actions = {
    gitrebase = {_builtin = "gitrebase", method = METHODS.CODE_ACTION, filetypes = {"gitrebase"}},
    gitsigns = {_builtin = "gitsigns", method = METHODS.CODE_ACTION},
    gomodifytags = {_builtin = "gomodifytags", method = METHODS.CODE_ACTION, filetypes = {"go"}},
    impl = {_builtin = "impl", method = METHODS.CODE_ACTION, filetypes = {"go"}},
    proselint = {_builtin = "proselint", method = METHODS.CODE_ACTION, filetypes = {"markdown", "tex"}},
    refactoring = {_builtin = "refactoring", method = METHODS.CODE_ACTION, filetypes = {
        "go",
        "javascript",
        "lua",
        "python",
        "typescript"
    }},
    ts_node_action = {_builtin = "ts_node_action", method = METHODS.CODE_ACTION},
    statix = {_builtin = "statix", method = METHODS.CODE_ACTION, filetypes = {"nix"}},
    eslint = {_fixes_of = "eslint"},
    eslint_d = {_fixes_of = "eslint_d"},
    regal = {_fixes_of = "regal"},
    shellcheck = {_fixes_of = "shellcheck"},
    textlint = {_fixes_of = "textlint"}
}, hover = {printenv = {_builtin = "env", method = METHODS.HOVER, filetypes = {"sh", "dosbatch", "ps1"}}}, completion = {
    luasnip = {_builtin = "luasnip", method = METHODS.COMPLETION},
    nvim_snippets = {_builtin = "nvim_snippets", method = METHODS.COMPLETION},
    vsnip = {_builtin = "vsnip", method = METHODS.COMPLETION},
    spell = {_builtin = "spell", method = METHODS.COMPLETION},
    tags = {_builtin = "tags", method = METHODS.COMPLETION}
}}
function ____exports.adjustable(source)
    return __TS__ObjectAssign(
        {},
        source,
        {with = function(given)
            local options = checkedOptions(("null-ls: " .. (source.name or "source")) .. ".with()", given, WITH_FIELDS, NATIVE_WAYS)
            local ____TS__ObjectAssign_result_0 = __TS__ObjectAssign({}, source, options)
            local extra = ____TS__ObjectAssign_result_0.extra_filetypes
            if extra == nil then
                extra = {}
            end
            local changed = __TS__ObjectRest(____TS__ObjectAssign_result_0, {extra_filetypes = true})
            if options.generator_opts ~= nil and source._factory ~= nil then
                changed.generator = source._factory(options.generator_opts)
                changed._opts = changed.generator.opts
            end
            if source._builtin ~= nil and options.on_output ~= nil then
                reportProblem(unsupported(("null-ls: " .. (source.name or "")) .. ".with(): on_output", "on_output", NATIVE_WAYS))
            end
            local ____opt_1 = changed.filetypes
            if (____opt_1 and ____opt_1[1]) ~= nil then
                local ____changed_4 = changed
                local ____array_3 = __TS__SparseArrayNew(unpack(changed.filetypes))
                __TS__SparseArrayPush(
                    ____array_3,
                    unpack(extra)
                )
                ____changed_4.filetypes = {__TS__SparseArraySpread(____array_3)}
            end
            return ____exports.adjustable(changed)
        end}
    )
end
local function filetypesOf(kind, name, tool)
    for filetypes, names in pairs(FILETYPES[kind]) do
        if __TS__ArrayIncludes(
            vim.split(names, " "),
            name
        ) then
            return filetypes == "*" and ({}) or vim.split(filetypes, " ")
        end
    end
    local ____opt_7 = builtin(kind, tool)
    local ____opt_5 = ____opt_7 and ____opt_7.meta
    local own = ____opt_5 and ____opt_5.filetypes or ({})
    return __TS__ArrayIncludes(own, "*") and ({}) or ({unpack(own)})
end
local function toolSource(path, kind, name)
    local tool = catalogName(kind, name, RENAMED[kind])
    if tool == nil then
        return {_missing = notInCatalog(path, kind, name)}
    end
    local lints = __TS__ArrayIncludes(
        vim.split(ON_SAVE, " "),
        name
    ) and METHODS.DIAGNOSTICS_ON_SAVE or METHODS.DIAGNOSTICS
    local ____temp_9 = builtin(kind, tool) or ({})
    local command = ____temp_9.command
    local meta = ____temp_9.meta
    return {
        _builtin = tool,
        _opts = {command = type(command) == "string" and command or nil},
        meta = meta,
        method = kind == "linter" and lints or FORMATTING_METHODS,
        filetypes = filetypesOf(kind, name, tool)
    }
end
local function sourceNamed(group, name)
    local path = (("builtins." .. group) .. ".") .. name
    if group == "formatting" and (name == "blackd" or name == "isortd") then
        return require("preen.compat.null-ls.sources.daemons")[name]
    end
    if group == "formatting" or group == "diagnostics" then
        return toolSource(path, group == "formatting" and "formatter" or "linter", name)
    end
    local ____opt_10 = SOURCES[group]
    return ____opt_10 and ____opt_10[name] or ({_missing = unsupported(path, name, {_ = "write it as a source in the sources option"})})
end
local made = {}
local function builtinNamed(group, name)
    local ____made_12, ____temp_13 = made, (group .. ".") .. name
    if ____made_12[____temp_13] == nil then
        ____made_12[____temp_13] = ____exports.adjustable(__TS__ObjectAssign(
            {filetypes = {}},
            sourceNamed(group, name),
            {name = name}
        ))
    end
    return made[(group .. ".") .. name]
end
function ____exports.requiredBuiltin(group, name)
    if not isOriginal(group, name) then
        error(((("preen: none-ls has no builtins." .. group) .. ".") .. name) .. "; index require(\"null-ls\").builtins", 0)
    end
    local source = builtinNamed(group, name)
    if source._missing ~= nil then
        error("preen: " .. source._missing, 0)
    end
    return source
end
function ____exports.supportedIn(group, filetype)
    return __TS__ArrayFilter(
        originals(group),
        function(____, name)
            local ____opt_15 = builtinNamed(group, name).filetypes
            return (____opt_15 and __TS__ArrayIncludes(
                builtinNamed(group, name).filetypes,
                filetype
            )) == true
        end
    )
end
local function groupOf(group)
    local named = {}
    setmetatable(
        named,
        {__index = function(self, name)
            if type(name) ~= "string" then
                return nil
            end
            local source = builtinNamed(group, name)
            if source._missing == nil then
                rawset(named, name, source)
            end
            return source
        end}
    )
    return named
end
local groups = {}
for ____, group in ipairs({
    "formatting",
    "diagnostics",
    unpack(vim.tbl_keys(SOURCES))
}) do
    groups[group] = groupOf(group)
end
____exports.builtins = refusingOthers("null-ls: builtins", groups, {_ = "the groups are formatting, diagnostics, code_actions, hover and completion"})
return ____exports
