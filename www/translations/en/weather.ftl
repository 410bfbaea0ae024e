weather-stage-forecast = Calibrating the run
weather-stage-calibrate = Calibrating the rest of the year
weather-stage-hindcast = Forecasting past years without seeing them

## Names

weather-hdw = HDW
weather-surface-hdw = Surface HDW
weather-wind = Wind
weather-vpd = Vapour pressure deficit
weather-short-hdw = Fire weather
weather-short-wind = Wind
weather-short-vpd = Dryness
weather-plain-hdw = Hot-Dry-Windy index
weather-plain-wind = Wind
weather-plain-vpd = Dryness of the air
weather-this-place = this place
weather-below = Below normal
weather-normal = Near normal
weather-above = Above normal
weather-equal-chances = Equal chances
weather-variable = Variable
weather-period = Period
weather-place = Place
weather-day = Day
weather-date = Date
weather-dates-heading = Dates
weather-season = Season
weather-whole-year = Whole year
weather-chance = Chance
weather-favoured = Favoured
weather-observed = Observed
weather-calibrated = Calibrated
weather-raw = Raw ensemble
weather-climatology = Climatology
weather-days-ahead = Days ahead
weather-all-places = All places
weather-every-place = all { $count } places
weather-region = Mean of { $count } places
weather-days = { $count ->
    [one] Day { $first }
   *[other] Days { $first }–{ $last }
}
weather-day-on = Day { $day }, { $date }
weather-dates = { $first } to { $last }
weather-range = { $first } to { $last }
weather-marked-uncalibrated = { $title } (uncalibrated)
weather-recipe-recommended = the recommended method
weather-recipe-month = the published method, trained by month
weather-recipe-operational = the published method, trained around the issue date

## The answer

weather-at-place = at { $name }
weather-here = here
weather-mostly-in = mostly in the { $side ->
    [north] north
    [northeast] north-east
    [east] east
    [southeast] south-east
    [south] south
    [southwest] south-west
    [west] west
   *[northwest] north-west
}
weather-across-region = across the region
weather-hdw-above = hotter, drier and windier weather than normal
weather-hdw-normal = near-normal fire weather
weather-hdw-below = milder fire weather than normal
weather-hdw-worst = unusually hot, dry and windy weather
weather-wind-above = stronger wind than normal
weather-wind-normal = near-normal wind
weather-wind-below = lighter wind than normal
weather-wind-worst = unusually strong wind
weather-vpd-above = drier air than normal
weather-vpd-normal = air about as dry as normal
weather-vpd-below = moister air than normal
weather-vpd-worst = unusually dry air
weather-answer-danger = On { $date }, the chance of { $weather } { $place } is { $chance }.
weather-answer-danger-places = On { $date }, the chance of { $weather } is { $least } or more at { $raised } of { $count } places{ $whereabouts }.
weather-answer-reaches = It reaches { $chance } at { $name }.
weather-answer-unusual-means = The usual chance is 10%: “unusual” is the worst 1 day in 10 of the season.
weather-answer-danger-also = Also raised: { $dates }.
weather-answer-danger-days = The chance of an unusually bad day is raised on { $dates }.
weather-answer-favoured = { $days } ({ $dates }): the chance of { $weather } { $place } is { $chance }, against the usual one in three.
weather-answer-equal = { $days } ({ $dates }): there is no clear signal { $place }.
weather-answer-both-ways = The chance of { $weather } is { $above }, and of the opposite { $below }.
weather-answer-too-early = { $days } ({ $dates }): it is too early to tell { $place }.
weather-answer-normally = { $variable }: normally { $low } to { $high }.
weather-answer-knows-from = The outlook should start to know on { $date }.
weather-answer-knows-days = Single days can be told up to day { $limit }.
weather-answer-never-knows = These forecasts have not yet shown skill here at any range.
weather-answer-peak = { $variable } { $place } peaks on { $date }, at about { $amount } (up to day { $days }).
weather-answer-add-observations = To know whether that is unusual, add past observations from this time of year.
weather-answer-no-day = No day can be told from another { $place }.
weather-answer-uncalibrated = Uncalibrated. { $sentence } This is unchecked.
weather-answer-empty = None of these places has a run on this date.
weather-answer-places = { $days } ({ $dates }): { $weather } is favoured at { $more } of { $count } places{ $whereabouts }, and the opposite at { $fewer }.
weather-subject = { $place } · forecast of { $date }
weather-useful-to = Useful to day { $limit }
weather-odds-place = By period
weather-odds-region = The region as a whole
weather-issued = Run issued on
weather-of-region = { $label }, whole region
weather-marked-perhaps = { $label } (skill unproven)
weather-expected-on = Expected on { $date }
weather-peak = Highest up to day { $days }, on { $date }
weather-how-to-read = The Hot-Dry-Windy index (HDW) is the day’s strongest wind times its largest vapour pressure deficit, a measure of how hard the air dries fuels. The higher it is, the harder a fire can be to manage. “Above normal” means in the highest third of what has been observed at this time of year, so a chance near 33% tells you nothing new. Calibration corrects the weather model’s known errors at each place, as learned from its past forecasts.
weather-no-fuels = HDW describes the weather alone. It knows nothing of fuels, terrain or ignitions.
weather-credit = Method after Worsnop, Scheuerer and Hamill (2020), Monthly Weather Review 148. The Hot-Dry-Windy index is by Srock, Charney, Potter and Goodrick (2018).
weather-method-recommended = Calibrates each day’s index, wind and dryness directly. It learns from the whole year and from neighbouring days ahead, so a short archive is enough.
weather-method-published = Calibrates wind and dryness apart, for each hour, day ahead and month. It then pairs the members up again and multiplies them. It needs an archive of many years.

## The outlook

weather-section-outlook = Outlook from the run of { $date }
weather-section-places = Every place
weather-meteogram = The coming days · { $place }
weather-meteogram-caption = Each box holds half of the likely outcomes, and its line 8 in 10. A day’s chance is that of reaching the red zone.
weather-meteogram-bare = With past observations, this picture also shows what is normal, and each day’s chance of being unusual.
weather-strip = Chance of an unusual day (usually 10%)
weather-unusual-chance = Chance of an unusual day
weather-zone-normal = Normal
weather-zone-unusual = Unusual: the worst 1 day in 10
weather-boxes = Box: half of the outcomes; line: 8 in 10
weather-one-forecast = Forecast
weather-too-far = Too far ahead to tell
weather-outcomes-below = { $share } of outcomes are below
weather-normal-from = Normal from
weather-normal-to = Normal to
weather-unusual-from = Unusual from
weather-section-members = The members behind the outlook
weather-section-usual = What is usual
weather-danger-map = { $variable } · { $date }
weather-danger-map-caption = An unusual day is one of the worst 1 in 10 that the place itself has at this time of year.
weather-map = { $variable } · { $days }, { $dates }
weather-map-caption = Each place shows only its favoured class; the stronger the colour, the likelier.
weather-median-map-caption = The median of the members’ means over the period. With observations, this map shows the chance of above or below normal.
weather-observed-map = { $variable } as observed · { $days }, { $dates }
weather-observed-map-caption = The third of the climatology in which the period’s mean fell.
weather-bars = { $variable }: the chance of each class · { $place }
weather-bars-caption = With no forecast, each class would have a chance of one in three.
weather-table = { $variable } by period · { $place }
weather-median-in = Median ({ $unit })
weather-normal-in = Normal range ({ $unit })

## Day by day

weather-section-days = Day by day · { $place }
weather-plume = The coming days against the climatology · { $place }
weather-plume-caption = Each thin line is one way the weather could go; up to 15 are shown. Grey is what has been observed within 33 days of the date: one day in 20 rises above the paler band.
weather-climate-band = Climatology, percentiles { $low }–{ $high }
weather-climate-median = Climatology, median
weather-climate-percentile = Climatology, percentile { $percent }
weather-raw-members = Raw members
weather-calibrated-members = Calibrated members
weather-raw-member = Raw { $number }
weather-calibrated-member = Calibrated { $number }
weather-forecast-median = Forecast, median
weather-distribution = { $variable } on { $date } · { $place }
weather-distribution-caption = Each curve gives the chance of exceeding the amount below it. The further right a curve lies, the more severe the day.
weather-chance-of-more = Chance of exceeding
weather-daily = { $variable } by day · { $place }
weather-low = Low (10%)
weather-median = Median
weather-high = High (90%)
weather-daytime = A day’s values are the largest at { $hours } UTC.
weather-year = What is usual through the year · { $place }
weather-year-caption = Percentiles of what has been observed within 33 days of each date. The same amount can be ordinary in one month and rare in another.
weather-these-days = This outlook

## The track record

weather-record-none = There is no track record yet. That needs forecasts and observations of the same season in at least two years.
weather-record-scope = { $days }, at { $place }
weather-record-limit = Single days have shown skill up to day { $limit }.
weather-section-record = Track record
weather-skill = Error avoided
weather-cases = Forecasts
weather-against-climatology = Against climatology
weather-against-raw = Against the raw ensemble
weather-skill-chart = { $variable }: skill on unseen years
weather-skill-caption = The share of the benchmark’s error (CRPS) that the outlook avoided: above zero is better. Each year was forecast without its own observations. Shading is the 90% interval.
weather-period-chart = { $variable }: skill by period
weather-period-caption = The forecast of each period’s mean, scored as a whole (CRPS), with its 90% interval.
weather-season-chart = { $variable }: skill by season
weather-season-caption = By the season in which the run was issued. Teal beat climatology; brown did not.
weather-skill-by-place = { $variable }: skill by place · { $days }
weather-section-skill-by-place = Track record by place
weather-over-places = { $variable }: skill at the typical place and at the best
weather-over-places-caption = The median and the 99th percentile of the places’ skill against climatology, by the season in which the run was issued. Some of the best places’ skill is luck.
weather-median-place = Error avoided, median place
weather-best-places = Error avoided, 99th percentile
weather-skill-map-climatology = { $variable }: skill against climatology · { $days }
weather-skill-map-climatology-caption = The period is scored as a whole. Teal beat climatology on unseen years; brown did not.
weather-skill-map-raw = { $variable }: skill against the raw ensemble · { $days }
weather-skill-map-raw-caption = Teal is where calibration improved the forecast on unseen years; brown is where it did harm.

## Reliability

weather-section-reliability = Did the chances mean what they said?
weather-ranks = { $variable }: rank histogram
weather-ranks-caption = Where the observation fell among the members. Level bars are ideal; tall ends mean too little spread, and a slope means a bias.
weather-rank = Rank, from below all members to above all
weather-pit = { $variable }: PIT histogram
weather-pit-caption = Where each hour’s observation fell in its fitted distribution. Level bars are ideal.
weather-twelfth = Twelfth of the distribution
weather-share-of-days = Share of forecasts
weather-reliability = { $variable }: reliability
weather-reliability-caption = A class given a 60% chance should come six times in ten. Each point holds at least ten forecasts.
weather-chance-given = Chance given
weather-how-often = How often it came
weather-ideal = Ideal
weather-forecast-count = { $count } forecasts
weather-tercile-skill = { $variable }: ranked probability skill of the outlooks
weather-coverage = { $variable }: how often the intervals held, and their width beside the climatology’s
weather-held = Coverage of the { $level } interval
weather-held-raw = Raw coverage, { $level }
weather-width = Relative width, { $level }
weather-width-raw = Raw relative width, { $level }

## Calibration

weather-section-calibration = Calibration
weather-training = This run was calibrated by { $method }, from about { $pairs } past forecasts of each day ahead.
weather-calibration-used = It uses the calibration saved for the run of { $date }, with that calibration’s method and track record.
weather-calibration-earlier = This calibration was fitted by an earlier release, and still gives its numbers. Fit it again from the archive for the improved method and a fuller track record.
weather-calibration-help = The calibration can be saved, from the page or with --save-calibration. From then on, that file and the day’s run are all you need.
weather-calibration-save = Save the calibration
weather-shard-save = Save this shard
weather-power = Power
weather-power-map = { $variable }: the power chosen for midday on day { $day }
weather-powers = The powers chosen · { $place }
weather-power-caption = Values are raised to this power before fitting. A small power suits a skewed distribution.
weather-stored-calibration = { $count ->
    [one] Calibration of one place
   *[other] Calibration of { $count } places
} by { $method }, saved for the run of { $date }
weather-stored-unused = This calibration is not used, because a later file holds another.
weather-stored-shard = Shard { $index } of { $count }

## Warnings

weather-warn-shard = This is shard { $index } of { $count }. Merge all the shards for the whole outlook.
weather-warn-uncalibrated = Uncalibrated: { $places }. The raw ensemble is shown, which is usually biased and too sure of itself. Add a saved calibration, or at least 15 past runs from this time of year with their observations.
weather-warn-out-of-season = Uncalibrated: { $places }. The saved calibration does not cover this time of year, so the raw ensemble is shown.
weather-warn-no-run = No run on this date: { $places }.
weather-warn-fewer-days = Some days of the run are left out, for lack of past forecasts that reach so far: { $places }.
weather-warn-no-terciles = No chance of above or below normal can be given for this period: { $places }. That needs a forecast for each of its days, and past observations from this time of year.
weather-warn-own-year = No other year has runs from this season, so the calibration learned from the run’s own year: { $places }.
weather-warn-widened = There were fewer than 50 past forecasts to learn from, so training was widened to neighbouring months: { $places }.
weather-warn-few-pairs = The calibration rests on fewer than 60 past forecasts, so it is rough: { $places }.
weather-warn-short-climate = “Normal” rests on as few as { $count } observed days. So rough a normal is easy to beat, which flatters the track record. Add a longer record of observations to steady it.
weather-warn-few-hours = The files lack the morning, midday or evening, so daily maxima may be too low: { $places }.
weather-warn-no-position = No coordinates for { $places }, so the daytime is taken as 12 to 24 UTC, as in the Americas. Elsewhere, give the coordinates.
weather-warn-out-of-reach = The run is too short for days { $periods }.
weather-warn-renamed = { $place } uses the calibration saved for { $saved }. Check that they are the same place.
weather-warn-later-calibration = The calibration was fitted for a later run ({ $date }), so it may already have seen this weather.
weather-warn-small-region = The region holds fewer than two places, so it has no mean.

## Settings

weather-newest-run = The newest run
weather-setting-issued = { weather-issued }
weather-setting-issued-example = { weather-newest-run }
weather-issued-help = A date from { $first } to { $last }.
weather-setting-extra-period = Your own period
weather-setting-periods = Periods
weather-setting-training = Train on
weather-setting-training-month = The same month of other years
weather-setting-training-operational = The dates around the issue date
weather-setting-region = Places in the regional mean
weather-setting-region-help = With none chosen, all count.
weather-setting-region-bounds = Edges of the region
weather-setting-region-bounds-help = South, north, west and east, in degrees, such as 32 42 -125 -114.
weather-setting-midday-utc = Midday (hour UTC)
weather-setting-midday-utc-help = The daytime is this hour, and six hours before and after. Leave it empty to follow the longitude.

## Why there is no outlook

weather-no-forecasts = There are no forecasts yet. Add a file with an ensemble run, or an archive of runs.
weather-latest = The newest observation, on { $date }, gives: { $variable } { $amount } hPa m/s.
weather-no-whole-day = No run has both wind and humidity for the whole daytime of any day. A run must cover a morning, midday and evening: in the Americas, 12 to 24 UTC.
weather-no-such-run = No run was issued on { $date }. The nearest is that of { $nearest }.
weather-show-run = Show { $date }
weather-no-such-place = The region names “{ $name }”, which has no forecasts. The places are { $places }.
weather-bad-issued = Write the issue date as year, month and day, such as 2024-08-01.
weather-bad-period = A period is a first and a last day, in that order, between 1 and { $days }. A study can have up to { $count } periods.
weather-bad-bounds = The region needs four edges in degrees: south, north, west and east, such as 32 42 -125 -114.
weather-bad-midday = Midday must be an hour from 0 to 24.
weather-bad-shard = A shard’s number must be between 1 and the number of shards, as in 3/8.
weather-bad-bootstrap = Use at most { $most } bootstrap samples.
weather-stored-damaged = { $file } is damaged or incomplete. Try another copy, or save it again from the archive.
weather-stored-newer = { $file } was saved by a newer Fire Outlook (format { $version }). Update Fire Outlook to open it.
weather-shard-foreign = { $file } does not belong with these shards. All must come from the same files and settings, and no other file can join them.
weather-shards-missing = Only { $given } of the { $count } shards are here. Add the rest, beginning with: { $missing }.
