<?xml version="1.0" encoding="utf-8"?>
<!-- No macro is longer than one of the game's own. -->
<rules>
    <visorFormat>1</visorFormat>
    <name>Six-line macros</name>
    <macroLines>6</macroLines>
</rules>
