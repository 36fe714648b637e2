<?xml version="1.0" encoding="UTF-8"?>
<sample>
  <nested>
    <item>1</item>
    <item>2</item>
  </nested>
  <nested/>
  <nested>
    <item>3</item>
  </nested>
  <set>b</set>
  <set>a</set>
  <tuple>a</tuple>
  <tuple>1</tuple>
  <record>
    <plain>1</plain>
    <entry key="two words">2</entry>
    <a.b>3</a.b>
    <entry key="">4</entry>
    <entry key="@at">5</entry>
    <entry key="p:x">6</entry>
  </record>
  <byNumber>
    <entry key="1">one</entry>
  </byNumber>
  <shapes kind="circle">
    <radius>1.5</radius>
  </shapes>
  <shapes kind="square">
    <side>2</side>
  </shapes>
  <either>1</either>
  <either>one</either>
</sample>
