title: Launch
starts: 2030-05-17T09:30:00Z
reminders:
  - 2030-05-16T09:30:00Z
