<!-- A priest's heals. -->
<bar>
    <1>
        <text1>Flash</text1>
        <text2>Heal</text2>
        <action>/cast Flash Heal</action>
    </1>
    <2>
        <text1>Greater</text1>
        <text2>Heal</text2>
        <action>/cast Greater Heal</action>
    </2>
    <3>
        <text1>Renew</text1>
        <action>/cast Renew</action>
    </3>
    <4>
        <text1>Shield</text1>
        <action>/cast Power Word: Shield</action>
    </4>
    <5>
        <text1>Prayer of</text1>
        <text2>Healing</text2>
        <action>/cast Prayer of Healing</action>
    </5>
    <6>
        <text1>Prayer of</text1>
        <text2>Mending</text2>
        <action>/cast Prayer of Mending</action>
    </6>
    <7>
        <text1>Dispel</text1>
        <action>/cast Dispel Magic</action>
    </7>
    <8>
        <text1>Guardian</text1>
        <text2>Spirit</text2>
        <action>/cast Guardian Spirit</action>
    </8>
    <9>
        <text1>Fear</text1>
        <text2>Ward</text2>
        <action>/cast Fear Ward</action>
    </9>
    <10>
        <text1>Resurrect</text1>
        <action>/cast Resurrection</action>
    </10>
</bar>
