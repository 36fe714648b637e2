<?xml version="1.0" encoding="UTF-8"?>
<sample>
  <full-name>Kit</full-name>
  <city>Oslo</city>
  <zip>0150</zip>
  <go>3</go>
</sample>
