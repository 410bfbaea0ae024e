## Checks of a weather file's values

weather-checks-stuck = “{ $column }” keeps one value for longer than the weather does, as a stuck sensor would, so { $count } readings were left out. The longest stretch: { $when }.
weather-checks-never-changes = “{ $column }” has the same value from start to end, as a stuck sensor would. Use another column or another station.
weather-checks-zone = The times give no zone. Read as UTC, they make { $place } warmest at about { $hour } by the sun, so they are probably local time, UTC{ $offset }. Give the hours by which they are ahead of UTC. If they really are UTC, check the longitude and give 0.
weather-checks-daily = Each value stands for a whole day, so that day is forecast from its afternoon alone.
weather-checks-daily-means = A day’s mean gives a lower index than its afternoon does. Hourly values are better.
weather-checks-daily-extremes = The day’s extremes ({ $columns }) stand for the afternoon.
weather-checks-once-a-day = There is one value a day, read as the weather at 00 UTC. If each stands for its whole day, add “daily” to the file’s name.
weather-checks-gaps = In the newest run at { $place }, { $count ->
        [one] one member lacks
       *[other] { $count } members lack
    } leads that the others have, the first at { $hours } hours. Other members stand in there, and so count twice. Check that the download is complete.
