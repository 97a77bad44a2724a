<!-- Targets, buffs and commands for Visor itself. -->
<bar>
    <1>
        <text1>Main</text1>
        <text2>tank</text2>
        <action>/target Brannoch</action>
    </1>
    <2>
        <text1>Off</text1>
        <text2>tank</text2>
        <action>/target Garrick</action>
    </2>
    <3>
        <text1>Myself</text1>
        <action>/target Aveline</action>
    </3>
    <4>
        <text1>Boss</text1>
        <action>/target Cinderlord Vorrak</action>
    </4>
    <5>
        <text1>Fortitude</text1>
        <action>/cast Power Word: Fortitude</action>
    </5>
    <6>
        <text1>Power</text1>
        <text2>Infusion</text2>
        <action>/cast Power Infusion</action>
    </6>
    <7>
        <text1>Smite</text1>
        <action>/cast Smite</action>
    </7>
    <8>
        <text1>Low</text1>
        <text2>mana</text2>
        <action>/raid I am low on mana.</action>
    </8>
    <9>
        <text1>Arrange</text1>
        <text2>panels</text2>
        <action>//arrange</action>
    </9>
    <10>
        <text1>Edit</text1>
        <text2>macros</text2>
        <action>//sm edit</action>
        <modAction>//arrange</modAction>
        <modText1>Move</modText1>
        <modText2>palette</modText2>
    </10>
</bar>
