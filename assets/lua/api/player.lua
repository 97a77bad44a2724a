local units = require('api.units')
local world = require('core.world')

return units.live(function(player)
  units.fill(player, world.character and world.self())
  player.name = world.character
end)
