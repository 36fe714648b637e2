<?xml version="1.0" encoding="UTF-8"?>
<sample>
  <texts/>
  <texts> </texts>
  <texts> padded </texts>
  <texts>two
lines</texts>
  <texts>a&#13;
b</texts>
  <texts>tab	</texts>
  <texts>true</texts>
  <texts>007</texts>
  <texts>1.10</texts>
  <texts>E501</texts>
  <texts>2030-05-17</texts>
  <texts>é名前😀</texts>
  <texts>&lt;a&gt;</texts>
  <texts>a &amp; b</texts>
  <texts>]]&gt;</texts>
  <texts>it's</texts>
  <texts>"quoted"</texts>
  <texts>'''</texts>
  <texts>"""</texts>
  <texts>back\slash</texts>
  <texts># no comment</texts>
  <texts>a = b</texts>
  <texts>[a]</texts>
  <numbers>0</numbers>
  <numbers>1</numbers>
  <numbers>-1</numbers>
  <numbers>0.1</numbers>
  <numbers>9007199254740991</numbers>
  <numbers>1e+21</numbers>
  <numbers>5e-324</numbers>
  <booleans>true</booleans>
  <booleans>false</booleans>
  <bigints>0</bigints>
  <bigints>9007199254740993</bigints>
  <bigints>-9223372036854775808</bigints>
  <bigints>10000000000000000000000000000000000000000</bigints>
  <dates>1970-01-01T00:00:00.000Z</dates>
  <dates>2030-05-17T09:30:00.123Z</dates>
  <day>2030-05-17</day>
  <bytes>AAH+/w==</bytes>
  <color>green</color>
</sample>
