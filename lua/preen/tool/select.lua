-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____adapters = require("preen.config.adapters")
local adapters = ____adapters.adapters
local ____options = require("preen.config.options")
local FORMATTER_LIST = ____options.FORMATTER_LIST
local LINTER_LIST = ____options.LINTER_LIST
local ____shape = require("preen.config.shape")
local check = ____shape.check
local ____state = require("preen.config.state")
local settings = ____state.settings
local tables = ____state.tables
local ____document = require("preen.document.document")
local toDocument = ____document.toDocument
local ____notices = require("preen.report.notices")
local reportProblem = ____notices.reportProblem
local reportProblems = ____notices.reportProblems
local ____filetypes = require("preen.util.filetypes")
local filetypeParts = ____filetypes.filetypeParts
local ____lists = require("preen.util.lists")
local sorted = ____lists.sorted
local unique = ____lists.unique
local ____chosen = require("preen.tool.chosen")
local skippedAmong = ____chosen.skippedAmong
local ____registry = require("preen.tool.registry")
local askAdapters = ____registry.askAdapters
local forBuffer = ____registry.forBuffer
local suppliedBy = ____registry.suppliedBy
local function hasEntry(kind, key)
    local entry = tables[kind .. "s_by_ft"][key]
    return entry ~= nil and not (type(entry) == "table" and vim.tbl_isempty(entry))
end
local function entryFor(kind, key, subject)
    local path = (kind .. "s_by_ft.") .. key
    local ok, entry = pcall(function()
        local given = forBuffer(tables[kind .. "s_by_ft"][key], subject, path)
        local ____askAdapters_result_2 = askAdapters(function(adapter)
            local ____opt_0 = adapter.respell
            return ____opt_0 and ____opt_0(kind, given)
        end)
        if ____askAdapters_result_2 == nil then
            ____askAdapters_result_2 = given
        end
        return ____askAdapters_result_2
    end)
    if not ok then
        reportProblem(entry)
        return {}
    end
    local wrong = reportProblems(check(kind == "formatter" and FORMATTER_LIST or LINTER_LIST, entry, path))
    local ____temp_4
    if wrong == nil then
        local ____entry_3 = entry
        if ____entry_3 == nil then
            ____entry_3 = {}
        end
        ____temp_4 = ____entry_3
    else
        ____temp_4 = {}
    end
    return ____temp_4
end
local function select(kind, keys, document)
    local ____document_5 = document
    local filetype = ____document_5.filetype
    local mentioned = __TS__ArraySome(
        {
            filetype,
            unpack(filetypeParts(filetype))
        },
        function(____, key) return tables[kind .. "s_by_ft"][key] ~= nil end
    )
    local found = settings.auto and not mentioned and require("preen.tool.auto-choices").autoChoices(kind, document) or ({})
    local names, evidence = {}, {}
    for ____, choice in ipairs(found) do
        evidence[choice.name] = choice
        if choice.skipped == nil then
            names[#names + 1] = choice.name
        end
    end
    local entries = #keys > 0 and __TS__ArrayMap(
        keys,
        function(____, key) return entryFor(kind, key, document) end
    ) or ({#found > 0 and names or entryFor(kind, "_", document)})
    local choices = {}
    local ____array_6 = __TS__SparseArrayNew(unpack(entries))
    __TS__SparseArrayPush(
        ____array_6,
        entryFor(kind, "*", document)
    )
    for ____, entry in ipairs({__TS__SparseArraySpread(____array_6)}) do
        vim.list_extend(choices, entry)
    end
    local skipped = __TS__ArrayFilter(
        skippedAmong(found),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return not __TS__ArrayIncludes(choices, name)
        end
    )
    return {
        choices = unique(choices),
        entry = entries[1],
        evidence = evidence,
        skipped = skipped
    }
end
function ____exports.selectFormatters(subject)
    local document = toDocument(subject)
    local filetype = document.filetype
    local keys = __TS__ArrayFilter(
        {
            filetype,
            unpack(__TS__ArrayReverse(filetypeParts(filetype)))
        },
        function(____, key) return hasEntry("formatter", key) end
    )
    return select(
        "formatter",
        __TS__ArraySlice(keys, 0, 1),
        document
    )
end
function ____exports.selectOwnFormatters(document)
    local selection = ____exports.selectFormatters(document)
    local isOwn = hasEntry("formatter", document.filetype) or not vim.tbl_isempty(selection.evidence)
    return __TS__ObjectAssign(
        {},
        selection,
        {choices = isOwn and unique(selection.entry) or ({})}
    )
end
function ____exports.selectLinters(subject)
    local document = toDocument(subject)
    local filetype = document.filetype
    local keys = tables.linters_by_ft[filetype] ~= nil and ({filetype}) or filetypeParts(filetype)
    return select(
        "linter",
        __TS__ArrayFilter(
            keys,
            function(____, key) return hasEntry("linter", key) end
        ),
        document
    )
end
function ____exports.selectOwnLinters(document)
    local selection = ____exports.selectLinters(document)
    local isOwn = hasEntry("linter", document.filetype) or not vim.tbl_isempty(selection.evidence)
    return __TS__ObjectAssign(
        {},
        selection,
        {choices = isOwn and unique(selection.entry) or ({})}
    )
end
function ____exports.isSkippedByAuto(document)
    return settings.auto and #____exports.selectFormatters(document).skipped + #____exports.selectLinters(document).skipped > 0
end
function ____exports.configuredTools(kind, buf)
    return sorted(unique(__TS__ArrayFlatMap(
        vim.tbl_keys(tables[kind .. "s_by_ft"]),
        function(____, key) return __TS__ArrayFlat(entryFor(kind, key, buf)) end
    )))
end
function ____exports.suppliers()
    return sorted(__TS__ArrayFilter(
        vim.tbl_keys(adapters),
        function(____, name)
            local ____opt_7 = adapters[name]
            return (____opt_7 and ____opt_7.tools) ~= nil
        end
    ))
end
function ____exports.suppliedTools(kind, subject, from)
    if from == nil then
        from = ____exports.suppliers()
    end
    return __TS__ArrayFlatMap(
        from,
        function(____, adapter) return __TS__ArrayMap(
            suppliedBy(adapter, kind, subject),
            function(____, ____bindingPattern0)
                local label
                label = ____bindingPattern0.label
                return label
            end
        ) end
    )
end
function ____exports.servedFormatters(buf)
    local serving = __TS__ArrayFilter(
        ____exports.suppliers(),
        function(____, name)
            local ____opt_9 = adapters[name]
            return (____opt_9 and ____opt_9.serve) ~= nil
        end
    )
    return ____exports.suppliedTools("formatter", buf, serving)
end
function ____exports.selectService(buf)
    return askAdapters(function(adapter)
        local ____opt_11 = adapter.serve
        return ____opt_11 and ____opt_11(buf)
    end)
end
return ____exports
