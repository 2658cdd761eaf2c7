-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____glob = require("preen.text.glob")
local globMatcher = ____glob.globMatcher
local ____filetypes = require("preen.util.filetypes")
local filetypeParts = ____filetypes.filetypeParts
local ____lists = require("preen.util.lists")
local unique = ____lists.unique
local ____attributes = require("preen.auto.attributes")
local ATTRIBUTES_FILE = ____attributes.ATTRIBUTES_FILE
local ____clues = require("preen.auto.clues")
local clueIn = ____clues.clueIn
local filesOfClue = ____clues.filesOfClue
local isAbout = ____clues.isAbout
local ____folder = require("preen.auto.folder")
local chainAt = ____folder.chainAt
local findIn = ____folder.findIn
local firstName = ____folder.firstName
local memo = ____folder.memo
local watchNames = ____folder.watchNames
local ____known = require("preen.auto.known")
local KNOWN = ____known.KNOWN
local programsOf = ____known.programsOf
local toolsForFiletype = ____known.toolsForFiletype
local ____scope = require("preen.auto.scope")
local refusing = ____scope.refusing
local ____dependencies = require("preen.auto.sources.dependencies")
local dependencies = ____dependencies.dependencies
local ____golangci = require("preen.auto.sources.golangci")
local golangci = ____golangci.golangci
local ____lefthook = require("preen.auto.sources.lefthook")
local lefthook = ____lefthook.lefthook
local ____lint_2Dstaged = require("preen.auto.sources.lint-staged")
local lintStaged = ____lint_2Dstaged.lintStaged
local ____mentions = require("preen.auto.sources.mentions")
local hasCi = ____mentions.hasCi
local isCiFile = ____mentions.isCiFile
local mentions = ____mentions.mentions
local otherScripts = ____mentions.otherScripts
local ____pre_2Dcommit = require("preen.auto.sources.pre-commit")
local preCommit = ____pre_2Dcommit.preCommit
local ____scripts = require("preen.auto.sources.scripts")
local gitHooks = ____scripts.gitHooks
local scripts = ____scripts.scripts
local ____spotless = require("preen.auto.sources.spotless")
local spotless = ____spotless.spotless
local ____treefmt = require("preen.auto.sources.treefmt")
local treefmt = ____treefmt.treefmt
local ____treefmt_2Dnix = require("preen.auto.sources.treefmt-nix")
local treefmtNix = ____treefmt_2Dnix.treefmtNix
local SOURCES = {
    preCommit,
    treefmt,
    treefmtNix,
    golangci,
    spotless,
    scripts,
    lefthook,
    lintStaged,
    gitHooks,
    dependencies,
    mentions,
    otherScripts
}
local function evidenceFiles()
    local clues = __TS__ArrayFlatMap(
        KNOWN,
        function(____, ____bindingPattern0)
            local manifests
            local unless
            local needs
            local hints
            local shared
            local configs
            configs = ____bindingPattern0.configs
            shared = ____bindingPattern0.shared_configs
            hints = ____bindingPattern0.hints
            needs = ____bindingPattern0.needs
            unless = ____bindingPattern0.unless
            manifests = ____bindingPattern0.manifests
            local ____array_0 = __TS__SparseArrayNew(unpack(configs or ({})))
            __TS__SparseArrayPush(
                ____array_0,
                unpack(shared or ({}))
            )
            __TS__SparseArrayPush(
                ____array_0,
                unpack(hints or ({}))
            )
            __TS__SparseArrayPush(
                ____array_0,
                unpack(needs or ({}))
            )
            __TS__SparseArrayPush(
                ____array_0,
                unpack(unless or ({}))
            )
            __TS__SparseArrayPush(
                ____array_0,
                unpack(manifests or ({}))
            )
            return {__TS__SparseArraySpread(____array_0)}
        end
    )
    local ____array_1 = __TS__SparseArrayNew(
        ATTRIBUTES_FILE,
        unpack(__TS__ArrayFlatMap(
            SOURCES,
            function(____, ____bindingPattern0)
                local files
                files = ____bindingPattern0.files
                return files
            end
        ))
    )
    __TS__SparseArrayPush(
        ____array_1,
        unpack(__TS__ArrayFlatMap(
            clues,
            function(____, clue) return filesOfClue(clue) end
        ))
    )
    return {__TS__SparseArraySpread(____array_1)}
end
watchNames(__TS__ArrayMap(
    evidenceFiles(),
    function(____, file) return firstName(file) end
))
function ____exports.chainOf(file)
    local dirname = string.match(file, "^(.+)/")
    if dirname == nil then
        dirname = "/"
    end
    return chainAt(__TS__StringEndsWith(dirname, ":") and dirname .. "/" or dirname)
end
local function readFolder(folder)
    local claims, vetoes = {}, {}
    for ____, ____value in ipairs(SOURCES) do
        local rank = ____value.rank
        local files = ____value.files
        local more = ____value.more
        local read = ____value.read
        local ____unique_5 = unique
        local ____array_4 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
            files,
            function(____, name) return findIn(folder, name) or ({}) end
        )))
        __TS__SparseArrayPush(
            ____array_4,
            unpack(more and more(folder) or ({}))
        )
        for ____, file in ipairs(____unique_5({__TS__SparseArraySpread(____array_4)})) do
            local ok, found = pcall(read, folder, file)
            if ok then
                for ____, use in ipairs(found.uses) do
                    claims[#claims + 1] = __TS__ObjectAssign({}, use, {rank = rank, folder = folder, file = file})
                end
                for ____, veto in ipairs(found.vetoes or ({})) do
                    vetoes[#vetoes + 1] = __TS__ObjectAssign({}, veto, {folder = folder, file = file})
                end
            elseif rank ~= 4 then
                vetoes[#vetoes + 1] = {
                    folder = folder,
                    file = file,
                    scopes = {refusing(("cannot be read (" .. found) .. ")")},
                    overRuns = rank == 0 and "above" or nil
                }
            end
        end
    end
    return {claims = claims, vetoes = vetoes}
end
local function obstacleFor(____bindingPattern0, ____bindingPattern1, filetype)
    local configs
    local unless
    local needs
    needs = ____bindingPattern0.needs
    if needs == nil then
        needs = {}
    end
    unless = ____bindingPattern0.unless
    if unless == nil then
        unless = {}
    end
    configs = ____bindingPattern0.configs
    if configs == nil then
        configs = {}
    end
    local folders
    folders = ____bindingPattern1.folders
    for ____, folder in ipairs(folders) do
        local file = clueIn(folder, unless, filetype)
        if file ~= nil then
            return file .. " switches it off"
        end
        if #unless == 0 or clueIn(folder, configs, filetype) ~= nil then
            break
        end
    end
    local isMet = not __TS__ArraySome(
        needs,
        function(____, clue) return isAbout(clue, filetype) end
    ) or __TS__ArraySome(
        folders,
        function(____, folder) return clueIn(folder, needs, filetype) ~= nil end
    )
    local ____isMet_6
    if isMet then
        ____isMet_6 = nil
    else
        ____isMet_6 = "the project has not set it up for " .. filetype
    end
    return ____isMet_6
end
local function disuseOf(tool, ____bindingPattern0, claims)
    local folders
    folders = ____bindingPattern0.folders
    local ____tool_7 = tool
    local linter = ____tool_7.fixes_for
    if linter == nil or not __TS__ArraySome(
        folders,
        function(____, folder) return hasCi(folder) end
    ) then
        return nil
    end
    local isRun = __TS__ArraySome(
        claims,
        function(____, ____bindingPattern0)
            local other
            local rank
            rank = ____bindingPattern0.rank
            other = ____bindingPattern0.tool
            return rank ~= 2 and (other == tool or other.name == linter)
        end
    )
    local ____isRun_8
    if isRun then
        ____isRun_8 = nil
    else
        ____isRun_8 = ("no hook, script or CI job runs " .. linter) .. ", whose config it would follow"
    end
    return ____isRun_8
end
local function contenderFor(tool, chain, filetype, claims)
    local function ranked(rank)
        return __TS__ArrayFilter(
            claims,
            function(____, claim) return claim.tool == tool and claim.rank == rank end
        )
    end
    local function byClues(rank, clues)
        if clues == nil then
            clues = {}
        end
        return __TS__ArrayFlatMap(
            chain.folders,
            function(____, folder)
                local file = clueIn(folder, clues, filetype)
                return file == nil and ({}) or ({{
                    tool = tool,
                    rank = rank,
                    folder = folder,
                    file = file,
                    scopes = {}
                }})
            end
        )
    end
    local runs = ranked(0)
    local mentioned = __TS__ArrayFlatMap(
        {true, false},
        function(____, inCi) return __TS__ArrayFilter(
            ranked(4),
            function(____, ____bindingPattern0)
                local file
                file = ____bindingPattern0.file
                return isCiFile(file) == inCi
            end
        ) end
    )
    local function isPassedOver()
        return #runs + #mentioned == 0 and __TS__ArraySome(
            claims,
            function(____, ____bindingPattern0)
                local other
                local rank
                rank = ____bindingPattern0.rank
                other = ____bindingPattern0.tool
                return (rank == 0 or rank == 4) and programsOf(other)[1] == programsOf(tool)[1]
            end
        )
    end
    local hints = byClues(3, tool.hints)
    local ____array_9 = __TS__SparseArrayNew(unpack(byClues(1, tool.configs)))
    __TS__SparseArrayPush(
        ____array_9,
        unpack(#mentioned == 0 and ({}) or __TS__ArrayMap(
            byClues(1, tool.shared_configs),
            function(____, claim) return __TS__ObjectAssign({}, claim, {isShared = true}) end
        ))
    )
    __TS__SparseArrayPush(
        ____array_9,
        unpack(ranked(2))
    )
    __TS__SparseArrayPush(
        ____array_9,
        unpack(#hints > 0 and tool.kind == "formatter" and isPassedOver() and ({}) or hints)
    )
    local owned = {__TS__SparseArraySpread(____array_9)}
    if #runs + #mentioned + #owned == 0 and tool.standard ~= true then
        return nil
    end
    local function atAnyDepth(globs)
        local ____temp_10
        if globs == nil then
            ____temp_10 = nil
        else
            ____temp_10 = globMatcher(__TS__ArrayMap(
                globs,
                function(____, glob) return "**/" .. glob end
            ))
        end
        return ____temp_10
    end
    return {
        tool = tool,
        runs = runs,
        mentions = mentioned,
        owned = owned,
        only = atAnyDepth(tool.only),
        except = atAnyDepth(tool.except),
        obstacle = obstacleFor(tool, chain, filetype) or disuseOf(tool, chain, claims)
    }
end
local function gatherAnew(chain, kind, filetype)
    local found = __TS__ArrayMap(
        chain.folders,
        function(____, folder) return memo(
            folder,
            readFolder,
            function() return readFolder(folder) end
        ) end
    )
    local claims = __TS__ArrayFlatMap(
        found,
        function(____, each) return each.claims end
    )
    local contenders = {}
    local seen = {}
    local ____array_12 = __TS__SparseArrayNew(
        filetype,
        unpack(filetypeParts(filetype))
    )
    __TS__SparseArrayPush(____array_12, "*")
    for ____, key in ipairs({__TS__SparseArraySpread(____array_12)}) do
        for ____, tool in ipairs(toolsForFiletype(key)) do
            local ____temp_11
            if tool.kind ~= kind or seen[tool] ~= nil then
                ____temp_11 = nil
            else
                ____temp_11 = contenderFor(tool, chain, key, claims)
            end
            local contender = ____temp_11
            if contender ~= nil then
                contenders[#contenders + 1] = contender
            end
            seen[tool] = true
        end
    end
    return {
        contenders = contenders,
        vetoes = kind == "formatter" and __TS__ArrayFlatMap(
            found,
            function(____, each) return each.vetoes end
        ) or ({})
    }
end
function ____exports.gather(chain, kind, filetype)
    return memo(
        chain,
        (kind .. " ") .. filetype,
        function() return gatherAnew(chain, kind, filetype) end
    )
end
return ____exports
