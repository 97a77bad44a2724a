---@meta target

---Follows the game. Empty without a target.
---@class visor.Target: visor.Unit
---@field t visor.Unit?
---@field st visor.Unit? The sub-target, known only through the bridge
---@field me visor.Unit?
local target = {}

return target
