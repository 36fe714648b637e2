<feed xmlns="http://www.w3.org/2005/Atom">
  <title>Releases</title>
  <entry>
    <title>2.0</title>
    <link href="https://example.org/2.0"/>
    <updated>2030-05-17T09:30:00Z</updated>
  </entry>
</feed>
