-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lines = require("preen.text.lines")
local stripBom = ____lines.stripBom
function ____exports.firstName(path)
    return (string.match(path, "^[^/]*")) or ""
end
____exports.MAX_FILE_BYTES = 512 * 1024
local MAX_FOLDERS = 20000
local REPOSITORY_MARKERS = {".git", ".hg", ".jj", ".svn"}
local entries = {}
local entryCount = 0
local round = 0
local wanted = {}
function ____exports.distrustCache()
    round = round + 1
end
function ____exports.watchNames(names)
    local added = __TS__ArrayFilter(
        names,
        function(____, name) return not (wanted[name] ~= nil) end
    )
    if #added == 0 then
        return
    end
    for ____, name in ipairs(added) do
        wanted[name] = true
    end
    for ____, ____temp_0 in pairs(entries) do
        local folder
        folder = ____temp_0.folder
        local listed = folder.observations.names
        if listed ~= nil then
            listed.seen = nil
        end
    end
    ____exports.distrustCache()
end
function ____exports.memo(____bindingPattern0, key, make)
    local memos
    memos = ____bindingPattern0.memos
    if not (memos[key] ~= nil) then
        memos[key] = make()
    end
    return memos[key]
end
local function isSettled(____bindingPattern0)
    local mtime
    mtime = ____bindingPattern0.mtime
    local seconds, microseconds = vim.uv.gettimeofday()
    local age = seconds - mtime.sec + microseconds / 1000000 - mtime.nsec / 1000000000
    return math.abs(age) > (mtime.nsec == 0 and 2 or 0.05)
end
local function isSame(now, before)
    if now == nil or before == false then
        return now == nil and before == false
    end
    local sameTime = now.mtime.sec == before.mtime.sec and now.mtime.nsec == before.mtime.nsec
    return sameTime and now.ino == before.ino and now.size == before.size and now.mode == before.mode
end
local function refresh(observation)
    local ____observation_1 = observation
    local path = ____observation_1.path
    local read = ____observation_1.read
    local before = ____observation_1.value
    local stat = vim.uv.fs_stat(path)
    if observation.seen ~= nil and isSame(stat, observation.seen) then
        return true
    end
    local ____observation_3 = observation
    local ____temp_2
    if stat == nil then
        ____temp_2 = false
    else
        ____temp_2 = isSettled(stat) and stat or nil
    end
    ____observation_3.seen = ____temp_2
    local ____observation_5 = observation
    local ____temp_4
    if stat == nil then
        ____temp_4 = nil
    else
        ____temp_4 = read(path, stat)
    end
    ____observation_5.value = ____temp_4
    return observation.value == before
end
function ____exports.pathIn(folder, name)
    return __TS__StringEndsWith(folder.path, "/") and folder.path .. name or (folder.path .. "/") .. name
end
local function observe(folder, what, name, read)
    local observation = folder.observations[what .. name]
    if observation == nil then
        observation = {
            path = ____exports.pathIn(folder, name),
            read = read
        }
        refresh(observation)
        folder.observations[what .. name] = observation
    end
    return observation.value
end
local function listing(path, isWanted)
    local names = {}
    local scan = vim.uv.fs_scandir(path)
    while scan ~= nil do
        local name = vim.uv.fs_scandir_next(scan)
        if name == nil then
            break
        end
        if isWanted(name) then
            names[#names + 1] = name
        end
    end
    table.sort(names)
    return table.concat(names, "/")
end
local function namesOf(joined)
    return vim.split(joined or "", "/", {plain = true, trimempty = true})
end
function ____exports.listIn(folder, name)
    if not (folder.names[____exports.firstName(name)] ~= nil) then
        return {}
    end
    return namesOf(observe(
        folder,
        "list ",
        name,
        function(path) return listing(
            path,
            function() return true end
        ) end
    ))
end
function ____exports.typeIn(folder, name)
    return observe(
        folder,
        "type ",
        name,
        function(_path, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type
        end
    )
end
function ____exports.findIn(folder, name)
    local first = ____exports.firstName(name)
    if first == name then
        return folder.names[name]
    end
    return folder.names[first] ~= nil and ____exports.typeIn(folder, name) ~= nil and name or nil
end
local TOO_LARGE = "\0too large"
local CLOSED = "\0closed"
local function readText(path, ____bindingPattern0)
    local size
    local ____type
    ____type = ____bindingPattern0.type
    size = ____bindingPattern0.size
    if ____type ~= "file" then
        return nil
    end
    if size > ____exports.MAX_FILE_BYTES then
        return TOO_LARGE
    end
    local file = io.open(path, "rb")
    if file == nil then
        return CLOSED
    end
    local text = file:read(____exports.MAX_FILE_BYTES) or ""
    file:close()
    return stripBom(text)
end
function ____exports.textIn(folder, name)
    local text = observe(folder, "text ", name, readText) or ""
    if text == TOO_LARGE then
        error(
            ("it is larger than " .. tostring(____exports.MAX_FILE_BYTES / 1024)) .. " KiB",
            0
        )
    end
    if text == CLOSED then
        error("it cannot be opened", 0)
    end
    return text
end
local function withAnyExtension(name)
    return ((string.match(name, "^(.+)%.")) or "") .. ".*"
end
local function openFolder(path)
    local depth = #path
    local folder = {
        path = path,
        depth = depth,
        isRoot = false,
        names = {},
        observations = {},
        memos = {}
    }
    local function isWanted(name)
        return wanted[name] ~= nil or wanted[withAnyExtension(name)] ~= nil or __TS__ArrayIncludes(REPOSITORY_MARKERS, name)
    end
    for ____, name in ipairs(namesOf(observe(
        folder,
        "names",
        "",
        function(at) return listing(at, isWanted) end
    ))) do
        folder.names[name] = name
        local ____folder_names_6, ____withAnyExtension_result_7 = folder.names, withAnyExtension(name)
        if ____folder_names_6[____withAnyExtension_result_7] == nil then
            ____folder_names_6[____withAnyExtension_result_7] = name
        end
        if not folder.isRoot then
            folder.isRoot = __TS__ArrayIncludes(REPOSITORY_MARKERS, name)
        end
    end
    return folder
end
local function isUnchanged(____bindingPattern0)
    local observations
    observations = ____bindingPattern0.observations
    for ____, observation in pairs(observations) do
        if not refresh(observation) then
            return false
        end
    end
    return true
end
function ____exports.chainAt(path)
    local known = entries[path]
    if (known and known.round) == round then
        return known.chain
    end
    local folder = known ~= nil and isUnchanged(known.folder) and known.folder or openFolder(path)
    local parent = vim.fs.dirname(path)
    local ____temp_10
    if folder.isRoot or parent == path then
        ____temp_10 = nil
    else
        ____temp_10 = ____exports.chainAt(parent)
    end
    local above = ____temp_10
    if (known and known.folder) == folder and known.above == above then
        known.round = round
        return known.chain
    end
    local isBare = vim.tbl_isempty(folder.names)
    local ____array_15 = __TS__SparseArrayNew(unpack(isBare and ({}) or ({folder})))
    __TS__SparseArrayPush(
        ____array_15,
        unpack(above and above.folders or ({}))
    )
    local folders = {__TS__SparseArraySpread(____array_15)}
    local chain = isBare and above ~= nil and above or ({folders = folders, memos = {}})
    local ____temp_16 = known == nil
    if ____temp_16 then
        entryCount = entryCount + 1
        ____temp_16 = entryCount > MAX_FOLDERS
    end
    if ____temp_16 then
        entries, entryCount = {}, 1
    end
    entries[path] = {folder = folder, above = above, chain = chain, round = round}
    return chain
end
return ____exports
