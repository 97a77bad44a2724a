local units = require('api.units')
local world = require('core.world')

return units.live(function(party)
  for i = 1, math.max(#party, #world.members) do
    local member = world.members[i]
    party[i] = member and units.fill(party[i] or {}, world.unit(member.id), member)
  end
end)
