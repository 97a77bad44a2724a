-- Many addons were only ever loaded in the world, and fail while nobody is logged in. One that
-- Visor loads before the login is given a second start after it, at which its errors count.
local signals = require('core.signals')
local tasks = require('core.tasks')
local visor = require('core.visor')
local world = require('core.world')

-- For the player's levels and bags to arrive.
local SETTLING_SECONDS = 2

local early, failed, retry_at = visor.addon.await_login and not world.character, false, nil

function tasks.withhold()
  failed = failed or early
  return failed
end

signals.on('login', function()
  early, retry_at = false, visor.clock + SETTLING_SECONDS
end)

signals.on('end of capture', function()
  early, retry_at = false, visor.clock
end)

signals.on('plan', function(wishes)
  if failed then
    wishes.failed = nil
    if retry_at then
      wishes.retry = visor.clock >= retry_at
      visor.wake(retry_at - visor.clock)
    end
  end
end)
