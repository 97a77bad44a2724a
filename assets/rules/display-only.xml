<?xml version="1.0" encoding="utf-8"?>
<!-- Visor only shows. No macro, click or addon sends anything to the game. -->
<rules>
    <visorFormat>1</visorFormat>
    <name>Display only</name>
    <typing>false</typing>
    <clickCasting>false</clickCasting>
</rules>
