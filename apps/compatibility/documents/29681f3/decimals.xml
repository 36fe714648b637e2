<?xml version="1.0" encoding="UTF-8"?>
<sample>
  <amounts>0</amounts>
  <amounts>19.90</amounts>
  <amounts>-0.001</amounts>
  <amounts>12345678901234567.891</amounts>
  <amounts>100000000000000000000000</amounts>
</sample>
