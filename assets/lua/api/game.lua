local visor = require('core.visor')

local game = { id = visor.addon.game, may = visor.may }

function game.send(line)
  visor.demand({ ask = 'send', line = visor.expect(line, 'string', 'the command') })
end

-- Returns false and the reason if it is too soon, or not allowed.
function game.keep_alive(line)
  local sent, refusal =
    visor.ask({ ask = 'keep alive', line = visor.expect(line, 'string', 'the command') })
  return sent or false, refusal
end

return game
