<!-- Enfeebling magic, a weapon skill and commands for Visor itself. -->
<bar>
    <1>
        <text1>Dia II</text1>
        <action>/ma "Dia II" &lt;t&gt;</action>
        <modAction>/ma "Bio II" &lt;t&gt;</modAction>
        <modText1>Bio II</modText1>
    </1>
    <2>
        <text1>Slow</text1>
        <action>/ma "Slow" &lt;t&gt;</action>
    </2>
    <3>
        <text1>Paralyze</text1>
        <action>/ma "Paralyze" &lt;t&gt;</action>
    </3>
    <4>
        <text1>Silence</text1>
        <action>/ma "Silence" &lt;t&gt;</action>
    </4>
    <5>
        <text1>Sleep II</text1>
        <action>/ma "Sleep II" &lt;t&gt;</action>
        <modAction>/ma "Sleep" &lt;t&gt;</modAction>
        <modText1>Sleep</modText1>
    </5>
    <6>
        <text1>Dispel</text1>
        <action>/ma "Dispel" &lt;t&gt;</action>
    </6>
    <7>
        <text1>Savage</text1>
        <text2>Blade</text2>
        <action>/ws "Savage Blade" &lt;t&gt;</action>
    </7>
    <8>
        <text1>Rest</text1>
        <action>
            /p Resting, MP &lt;mpp&gt;.
            /heal
        </action>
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
        <modAction>//sm hotbar</modAction>
        <modText1>Hotbar</modText1>
        <modText2>on, off</modText2>
    </10>
</bar>
