## How a file was read

weather-files-summary-forecasts = Forecasts for { $places }: { $runs ->
    [one] 1 run
   *[other] { $runs } runs
} of { $members ->
    [one] 1 member
   *[other] { $members } members
}, { $span }
weather-files-summary-both = Forecasts and observations for { $places }: { $runs ->
    [one] 1 run
   *[other] { $runs } runs
} of { $members ->
    [one] 1 member
   *[other] { $members } members
}, { $span }
weather-files-summary-observations = Observations for { $places }, { $span }
weather-files-summary-single = One observation for { $places }, { $span }: HDW { $hdw } hPa m/s
weather-files-places = { $count ->
    [one] one place
   *[other] { $number } places
}
weather-files-span = { $first } to { $last }
weather-files-set = { $name } and { $more } more
weather-files-sounding = University of Wyoming sounding
weather-files-layout = Layout
weather-files-used = Columns used
weather-files-place-list = Places
weather-files-leads = Leads
weather-files-lead-span = { $first } to { $last } hours
weather-files-observed = Observed
weather-files-latest = Latest HDW, lowest 500 m
weather-files-latest-surface = Latest surface HDW
weather-files-zone = Times read as
weather-files-preview = The first place’s first observations
weather-files-preview-forecast = The first member of the first place’s first run
weather-files-heading-issued = Issued
weather-files-heading-valid = Time
weather-files-heading-wind = Wind (m/s)
weather-files-heading-vpd = VPD (hPa)
weather-files-heading-hdw = HDW (hPa m/s)
weather-files-map-credit = Coasts and borders: Natural Earth.

## Corrections

weather-files-detect = detect
weather-files-forecasts = forecasts
weather-files-observations = observations
weather-files-holds = Unlabelled values are
weather-files-holds-of = “{ $column }” holds
weather-files-unit-of = Unit of “{ $column }”
weather-files-site = Site
weather-files-site-help = Files with the same site name are joined.
weather-files-coordinates = Coordinates
weather-files-coordinates-example = Falling Creek, 37.30, -79.84
weather-files-coordinates-help = One site on each line: name, latitude, longitude. They put it on the map and set its daytime.
weather-files-offset = Hours ahead of UTC
weather-files-offset-help = For times without a zone: −7 for Mountain Standard Time, 1 for Central European Time.
weather-files-depth = Air used
weather-files-depth-layer = The lowest 500 m
weather-files-depth-surface = The surface alone
weather-files-forget = Drop the correction

## What a column can stand for

weather-files-role-ignored = not used
weather-files-role-site = site
weather-files-role-latitude = latitude
weather-files-role-longitude = longitude
weather-files-role-issued = issue time
weather-files-role-issued-hour = hour of issue
weather-files-role-valid = date or time
weather-files-role-lead = lead
weather-files-role-year = year
weather-files-role-month = month
weather-files-role-day = day of the month
weather-files-role-clock = time of day
weather-files-role-member = ensemble member
weather-files-role-row-kind = observed or forecast
weather-files-role-variable = name of the variable
weather-files-role-unit = unit of the variable
weather-files-role-value = value of the variable
weather-files-role-wind = wind speed
weather-files-role-wind-east = eastward wind
weather-files-role-wind-north = northward wind
weather-files-role-vpd = vapour pressure deficit
weather-files-role-dew-point = dew point
weather-files-role-relative-humidity = relative humidity
weather-files-role-specific-humidity = specific humidity
weather-files-role-mixing-ratio = mixing ratio
weather-files-role-temperature = temperature
weather-files-role-surface-pressure = surface pressure
weather-files-role-pressure = pressure
weather-files-role-height = height

## What was assumed or set aside

weather-files-unit-assumed = “{ $column }” gives no unit and was read as { $unit }. If that is wrong, choose its unit or add it to the name.
weather-files-impossible = { $count ->
    [one] “{ $column }” has one impossible value, read as missing: { $value } at { $when }.
   *[other] “{ $column }” has { $count } impossible values, read as missing. The first is { $value } at { $when }.
}
weather-files-not-numbers = Much of “{ $column }” is not numbers and was read as missing, starting with “{ $text }” in row { $row }. Correct it in the file.
weather-files-unplaced = { $count ->
    [one] Row { $row } has no usable place, time or member and was set aside.
   *[other] { $count } rows have no usable place, time or member and were set aside, starting with row { $row }.
}
weather-files-forecast-rows = { $count ->
    [one] One forecast row among the observations was set aside.
   *[other] { $count } forecast rows among the observations were set aside.
}
weather-files-repeats = { $count ->
    [one] One value repeats an earlier place and time; the earlier was kept.
   *[other] { $count } values repeat an earlier place and time; the earlier were kept.
}
weather-files-repeats-from = { $count ->
    [one] A value in row { $row } repeats an earlier place and time; the earlier was kept.
   *[other] { $count } values repeat an earlier place and time, starting in row { $row }; the earlier were kept.
}
weather-files-issue-assumed = The run gives no issue time, so it was taken as issued at { $time }.
weather-files-time-assumed = “{ $column }” was read as the issue time. If it is the time being forecast, change what it stands for.
weather-files-control-assumed = “{ $column }” has no member number and was read as the control run. If it was observed, say so or add “obs” to its name.
weather-files-observed-assumed = “{ $column }” has no member number and was read as the observations.
weather-files-disagrees = { $count ->
    [one] One observed value differs from another file’s for the same place and time; the other file’s was kept.
   *[other] { $count } observed values differ from another file’s for the same place and time; the other file’s were kept.
}
weather-files-local-time = The times are called local but were read as UTC. Give the hours by which they are ahead of UTC.
weather-files-no-clock = The dates have no time of day, so each value stands for its own day. Hourly values match forecasts far better.
weather-files-pressure-assumed = There is no pressure to go with the humidity, so that of sea level was used. In mountains this makes the air seem moister than it is.
weather-files-ground-assumed = There is no surface pressure, so the lowest level was taken as the ground. Add it if some levels lie inside the terrain.
weather-files-mixed-depth = These observations are of the surface and the forecasts of the lowest 500 m, so the calibrated result is surface HDW.
weather-files-same-site = The file was taken to be about { $site }.
weather-files-paired = { $count ->
    [one] { $site } takes its observations from { $station }, { $distance } km away.
   *[other] { $count } places take their observations from the nearest station. The farthest is { $station }, { $distance } km from { $site }.
}
weather-files-unmatched = No forecast matches { $stations }, whose observations were set aside.

## Why a file cannot be used

weather-files-damaged = The file is damaged or incomplete ({ $detail }). Download or export it again.
weather-files-grib = This GRIB file cannot be read.
weather-files-too-many = The file unpacks to more than can be held, about { $limit } million values. Cut it to a smaller region or period, or to the daytime hours.
weather-files-no-weather = No column is named as wind, humidity or temperature. Use names such as wind_ms, rh_pct and t_c, or start from the template.
weather-files-no-values = The weather columns hold no usable value with a place and a time. Check that they are filled with numbers and that leads are not negative.
weather-files-calendar = The times in “{ $variable }” are counted in “{ $text }”, which does not give real dates. Save them as, say, hours since 2000-01-01 in the standard calendar.
weather-files-scattered = Its places, times and members hardly ever recur together, so a column must have been misread. Check what each column stands for.
weather-files-no-time = No column says when the values hold. Add a date and time, or an issue time and a lead, or say which column has them.
weather-files-no-issue = The forecasts do not say when they were issued. Add a column of issue times, type the time of a single run, or say that these are observations.
weather-files-bad-issue = “{ $text }” is not an issue time. Write it as 2024-08-01 or 2024-08-01 12:00.
weather-files-bad-offset = The hours ahead of UTC must lie between −12 and 14.
weather-files-lacks-wind = Its { $holds } have no wind. HDW needs the speed, or both components.
weather-files-lacks-humidity = Its { $holds } have no humidity. HDW needs relative humidity, dew point, specific humidity or vapour pressure deficit.
weather-files-lacks-temperature = Its { $holds } have no temperature, without which humidity does not give the air’s dryness.
weather-files-lacks-remedy = Export it again with that variable, or add a file that holds what is missing.
weather-files-bad-cell = “{ $text }” in row { $row }, column “{ $column }”, is not a valid { $role }. Correct the cell, or change what the column stands for.
weather-files-no-such-column = A correction names the column “{ $column }”, which the file does not have.
weather-files-unknown-unit = “{ $text }”, in column “{ $column }”, is not a known unit of { $role }. Choose the unit.
weather-files-wrong-unit = The values in “{ $column }”, such as { $value }, cannot be { $role } in { $unit }. Choose another unit.
weather-files-repeated = “{ $column }” has several values for one place, time and member.
weather-files-repeated-row = Row { $row } gives “{ $column }” a second value for the same place, time and member, as do others.
weather-files-repeated-remedy = Say which column tells them apart, or add one.
weather-files-contradicts = Another file has different forecasts for the same place and the run of { $time }. Remove one, or give each its own site name.
weather-files-unknown-dimension = “{ $variable }” runs along “{ $dimension }”, which is not a known place, time, member, height or pressure. Say what it stands for, or keep one index of it.
weather-files-which-site = The file does not say which place it is about. Choose among { $sites }.
weather-files-no-shared-place = It observes { $stations }, but the forecasts are for { $sites }. Use the same names in both, or give coordinates within 100 km of each other.
weather-files-bad-coordinates = “{ $line }” is not a site of these files followed by its latitude and longitude in degrees.

## The command

weather-files-nothing-to-save = There is no calibration to save. It takes an archive of past runs with observations.
weather-files-no-shards = { $path } holds no .fireshard file.
