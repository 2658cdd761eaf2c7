-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local repositoryRoot = ____markers.repositoryRoot
local ____files = require("preen.util.files")
local isDirectory = ____files.isDirectory
local ____paths = require("preen.util.paths")
local existingFolder = ____paths.existingFolder
local isInside = ____paths.isInside
local userPath = ____paths.userPath
local ____context = require("preen.tool.context")
local compute = ____context.compute
local documentOf = ____context.documentOf
function ____exports.rootMarkers(tool)
    local ____tool_root_markers_2 = tool.root_markers
    if ____tool_root_markers_2 == nil then
        local ____opt_0 = tool.default_config
        ____tool_root_markers_2 = ____opt_0 and ____opt_0.names
    end
    return ____tool_root_markers_2 or ({})
end
function ____exports.findRoot(tool, ctx)
    if tool.cwd == nil then
        local ____compute_result_5 = compute(tool.preferred_root, tool, ctx)
        if ____compute_result_5 == nil then
            local ____opt_3 = findMarker(
                ctx.dirname,
                ____exports.rootMarkers(tool)
            )
            ____compute_result_5 = ____opt_3 and ____opt_3.folder
        end
        return ____compute_result_5
    end
    local given = compute(tool.cwd, tool, ctx)
    if type(given) ~= "string" or given == "" then
        return nil
    end
    local folder = userPath(given)
    return isInside(ctx.dirname, folder) and not isDirectory(folder) and existingFolder(folder) or folder
end
function ____exports.fallbackRoot(kind, tool, ctx)
    local markers = ____exports.rootMarkers(tool)
    if tool.cwd ~= nil or #markers == 0 then
        return nil
    end
    local repository, current = repositoryRoot(ctx.dirname), vim.fn.getcwd()
    if repository ~= nil and (kind == "linter" or not isInside(current, repository)) then
        return repository
    end
    local isFile = documentOf(ctx).origin ~= "buffer" or documentOf(ctx).path ~= nil
    return isFile and findMarker(current, markers) ~= nil and (repository or existingFolder(ctx.dirname)) or nil
end
return ____exports
