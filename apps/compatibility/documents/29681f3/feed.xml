<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="urn:feed" xmlns:dc="urn:dc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xml:lang="en">
  <dc:creator>Kit</dc:creator>
  <links>
    <link href="https://example.org/?a=1&amp;b=2"> home </link>
  </links>
  <summary xsi:nil="true"/>
  <?empty notes?>
</feed>
