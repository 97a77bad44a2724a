<!-- A first bar for every class. Visor reloads this file when you save it. -->
<bar>
    <1>
        <text1>Assist</text1>
        <action>/assist</action>
    </1>
    <2>
        <text1>Follow</text1>
        <action>/follow</action>
    </2>
    <3>
        <text1>Inspect</text1>
        <action>/inspect</action>
    </3>
    <4>
        <text1>Invite</text1>
        <action>/invite</action>
    </4>
    <5>
        <text1>Trade</text1>
        <action>/trade</action>
    </5>
    <6>
        <text1>Sit</text1>
        <action>/sit</action>
        <modAction>/stand</modAction>
        <modText1>Stand</modText1>
    </6>
    <7>
        <text1>Roll</text1>
        <action>/roll</action>
    </7>
    <8>
        <text1>Ready</text1>
        <action>/p Ready.</action>
        <modAction>/p One moment, please.</modAction>
        <modText1>Need</modText1>
        <modText2>a moment</modText2>
    </8>
    <9>
        <text1>Away</text1>
        <action>/afk</action>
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
