-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local ____exports = {}
local ____encoding = require("preen.buffer.encoding")
local newlineOf = ____encoding.newlineOf
local ____snapshot = require("preen.buffer.snapshot")
local bufferNumber = ____snapshot.bufferNumber
local ____document = require("preen.document.document")
local toDocument = ____document.toDocument
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local repositoryRoot = ____markers.repositoryRoot
local ____file_2Dedits = require("preen.text.file-edits")
local asFile = ____file_2Dedits.asFile
local ____files = require("preen.util.files")
local exists = ____files.exists
local ____lists = require("preen.util.lists")
local unique = ____lists.unique
local ____paths = require("preen.util.paths")
local foldersUpFrom = ____paths.foldersUpFrom
local ____root = require("preen.compat.null-ls.root")
local conditionUtils = ____root.conditionUtils
local rootOf = ____root.rootOf
local rootPattern = ____root.rootPattern
local RC_ENDINGS = {
    "",
    ".json",
    ".yaml",
    ".yml",
    ".js",
    ".cjs",
    ".mjs",
    ".ts"
}
local CONFIG_ENDINGS = {".js", ".cjs", ".mjs", ".ts"}
____exports.root_pattern = rootPattern
____exports.escape = vim.pesc
function ____exports.root_pattern_async(...)
    local names = {...}
    return function(start, done)
        done(rootPattern(unpack(names))(start))
    end
end
function ____exports.cosmiconfig(tool, key)
    if key == nil then
        key = tool
    end
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        RC_ENDINGS,
        function(____, ending) return (("." .. tool) .. "rc") .. ending end
    )))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(__TS__ArrayMap(
            CONFIG_ENDINGS,
            function(____, ending) return (tool .. ".config") .. ending end
        ))
    )
    __TS__SparseArrayPush(
        ____array_0,
        {
            file = "package.json",
            pattern = ("\"" .. vim.pesc(key)) .. "\"%s*:%s*[{[]"
        }
    )
    local markers = {__TS__SparseArraySpread(____array_0)}
    return function(start)
        local ____opt_1 = findMarker(start, markers)
        return ____opt_1 and ____opt_1.folder
    end
end
function ____exports.get_root()
    return rootOf(toDocument(0).name)
end
function ____exports.get_vcs_root()
    return repositoryRoot(vim.fn.getcwd())
end
function ____exports.make_conditional_utils()
    return conditionUtils(____exports.get_root())
end
function ____exports.is_executable(command)
    return vim.fn.executable(command) == 1
end
function ____exports.has_version(version)
    return vim.fn.has("nvim-" .. version) == 1
end
function ____exports.get_line_ending(bufnr)
    return newlineOf(bufferNumber(bufnr))
end
function ____exports.join_at_newline(bufnr, lines)
    return table.concat(
        lines,
        ____exports.get_line_ending(bufnr) or ","
    )
end
function ____exports.split_at_newline(bufnr, text)
    return vim.split(
        text,
        ____exports.get_line_ending(bufnr),
        {plain = true}
    )
end
____exports.path = {
    exists = exists,
    join = function(...)
        local parts = {...}
        return vim.fs.joinpath(unpack(__TS__ArrayFlat(parts)))
    end,
    ancestors = function(start)
        local folders = foldersUpFrom(start)
        return function() return table.remove(folders, 1) end
    end
}
____exports.buf = {content = function(bufnr, asText)
    local lines = asFile(vim.api.nvim_buf_get_lines(
        bufferNumber(bufnr),
        0,
        -1,
        false
    ))
    return asText == true and ____exports.join_at_newline(bufnr or 0, lines) or lines
end}
____exports.range = {
    to_lsp = function(____bindingPattern0)
        local endCol
        local endRow
        local col
        local row
        row = ____bindingPattern0.row
        col = ____bindingPattern0.col
        endRow = ____bindingPattern0.end_row
        endCol = ____bindingPattern0.end_col
        local function fromZero(place)
            return math.max(
                0,
                (tonumber(place) or 1) - 1
            )
        end
        return {
            start = {
                line = fromZero(row),
                character = fromZero(col)
            },
            ["end"] = {
                line = fromZero(endRow),
                character = fromZero(endCol)
            }
        }
    end,
    from_lsp = function(____bindingPattern0)
        local ____end
        local start
        start = ____bindingPattern0.start
        ____end = ____bindingPattern0["end"]
        return {row = start.line + 1, col = start.character + 1, end_row = ____end.line + 1, end_col = ____end.character + 1}
    end
}
local lists = {
    uniq = function(list)
        return unique(list)
    end,
    replace = function(list, old, other)
        return __TS__ArrayMap(
            list,
            function(____, item)
                local ____temp_3
                if item == old then
                    ____temp_3 = other
                else
                    ____temp_3 = item
                end
                return ____temp_3
            end
        )
    end
}
____exports.table = lists
return ____exports
