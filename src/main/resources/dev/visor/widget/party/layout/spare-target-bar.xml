<settings>
  <!-- For layouts without a target bar. SpareTargetBar fills in the names in braces. -->
  <global>
    <targetBar>
      <enabled>true</enabled> <size>480,60</size> <autoPlace>true</autoPlace>
      <leastScale>0.625</leastScale> <enemyColor>{heading}</enemyColor>
      <ownClaimColor>{danger}</ownClaimColor> <otherClaimColor>{mana}</otherClaimColor>
      <friendBarColor>{good}</friendBarColor>
      <imgRow>
        <enabled>true</enabled> <size>480,60</size> <fill>{fill}</fill>
        <fillBottom>{fillBottom}</fillBottom> <border>{border}</border>
        <borderWidth>{borderWidth}</borderWidth> <radius>{radius}</radius>
      </imgRow>
      <txtName>
        <enabled>true</enabled> <pos>15,21</pos> <font>{strongFont}</font> <size>15</size>
        <color>{text}</color> <stroke>{shadow}</stroke> <alignMiddle>true</alignMiddle>
        <maxWidth>320</maxWidth> <maxChars>0</maxChars> <strokeWidth>1</strokeWidth>
      </txtName>
      <hp>
        <enabled>true</enabled> <pos>16,38</pos> <hpYellowColor>{text}</hpYellowColor>
        <hpOrangeColor>{warning}</hpOrangeColor> <hpRedColor>{danger}</hpRedColor>
        <bar>
          <enabled>true</enabled>
          <imgBg>
            <enabled>true</enabled> <pos>-1,-1</pos> <size>450,12</size> <fill>{shadow}</fill>
            <border>{line}</border> <radius>{radius}</radius>
          </imgBg>
          <imgBar>
            <enabled>true</enabled> <pos>0,0</pos> <size>448,10</size> <fill>#FFFFFF</fill>
            <fillBottom>#B8B8B8</fillBottom> <radius>{radius}</radius> <color>{danger}</color>
          </imgBar>
        </bar>
        <txtPercent>
          <enabled>true</enabled> <pos>449,-17</pos> <font>{strongFont}</font> <size>14</size>
          <color>{text}</color> <stroke>{shadow}</stroke> <alignMiddle>true</alignMiddle>
          <alignRight>true</alignRight>
        </txtPercent>
      </hp>
      <range>
        <enabled>true</enabled> <pos>396,21</pos>
        <txtDistance>
          <enabled>true</enabled> <pos>0,0</pos> <font>{font}</font> <size>12</size>
          <color>{dim}</color> <stroke>{shadow}</stroke> <alignMiddle>true</alignMiddle>
          <alignRight>true</alignRight>
        </txtDistance>
      </range>
      <castBar>
        <enabled>true</enabled> <pos>240,64</pos>
        <bar>
          <enabled>true</enabled>
          <imgBg>
            <enabled>true</enabled> <size>240,26</size> <fill>{fillBottom}</fill>
            <border>{border}</border> <radius>{radius}</radius>
          </imgBg>
          <imgBar>
            <enabled>true</enabled> <pos>2,2</pos> <size>236,22</size> <fill>{heading}</fill>
            <color>#FFFFFF70</color> <radius>{radius}</radius>
          </imgBar>
        </bar>
        <txtSpell>
          <enabled>true</enabled> <pos>9,13</pos> <font>{strongFont}</font> <size>12</size>
          <color>{text}</color> <stroke>{shadow}</stroke> <alignMiddle>true</alignMiddle>
          <maxWidth>184</maxWidth>
        </txtSpell>
        <txtTime>
          <enabled>true</enabled> <pos>232,13</pos> <font>{strongFont}</font> <size>12</size>
          <color>{text}</color> <stroke>{shadow}</stroke> <alignMiddle>true</alignMiddle>
          <alignRight>true</alignRight>
        </txtTime>
      </castBar>
    </targetBar>
  </global>
</settings>
