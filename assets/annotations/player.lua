---@meta player

---Follows the game. Empty while nobody is logged in.
---@type visor.Unit
local player = {}

return player
