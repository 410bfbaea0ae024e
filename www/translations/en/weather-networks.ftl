## Zones

weather-networks-standard-time = The times are local standard time, taken from the place’s position to be { $zones }. If that is wrong, give the hours ahead of UTC.
weather-networks-solar-time = The times are local solar time, taken from the longitude to be { $zones }.
weather-networks-unknown-zone = “{ $text }” does not settle the time zone. Give the hours by which the times are ahead of UTC.
weather-networks-no-position = The times are local standard time, and nothing says in which zone. Give the hours by which they are ahead of UTC, such as −8 for Pacific Standard Time.

## Station networks

weather-networks-flagged = { $count ->
    [one] The network flags one value as suspect or wrong, in row { $row }. It was read as missing.
   *[other] The network flags { $count } values as suspect or wrong, starting in row { $row }. They were read as missing.
}
weather-networks-modelled = { $count ->
    [one] One value comes from a forecast model and not from the station. It was used as if observed.
   *[other] { $count } values come from a forecast model and not from the station. They were used as if observed.
}
weather-networks-stray-lines = { $count ->
    [one] Line { $line } is not a whole record and was set aside.
   *[other] { $count } lines are not whole records and were set aside, starting with line { $line }.
}

## Open-Meteo

weather-networks-pooled = The models { $models } were taken as one ensemble, in which each member counts once.
weather-networks-first-model = Observations can have only one source, so { $model } was used and the other models were not.
weather-networks-previous-runs = The previous runs were read as one run a day, issued at 00 UTC and reaching { $days ->
    [one] one day
   *[other] { $days } days
} further. Runs that the file’s end cuts short were left out. The true leads are up to a day shorter, which flatters the track record.
weather-networks-short = { $count ->
    [one] One member lacks part of the run and was left out: { $members }.
   *[other] { $count } members lack part of the run and were left out: { $members }.
}
weather-networks-twins = { $count ->
    [one] One member only repeats another model’s values and was left out: { $members }.
   *[other] { $count } members only repeat another model’s values and were left out: { $members }.
}
weather-networks-shortened = The run was used from { $first } to { $last }, since some members have no more. To reach further, download the longest model alone.
weather-networks-control = the control run
weather-networks-member = member { $number }
weather-networks-member-of = member { $number } of { $model }
