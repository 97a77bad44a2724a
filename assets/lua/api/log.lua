local visor = require('core.visor')

return {
  info = function(...) visor.say('info', ...) end,
  warn = function(...) visor.say('warning', ...) end,
  error = function(...) visor.say('error', ...) end,
}
