---@meta party

---Follows the game. The player's own group comes first.
---@type visor.Member[]
local party = {}

return party
