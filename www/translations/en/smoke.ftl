## Shared words. $step is "week" or "month".

smoke-lead = { $step ->
    [month] { $count ->
        [one] 1 month
       *[other] { $count } months
    }
   *[week] { $count ->
        [one] 1 week
       *[other] { $count } weeks
    }
}
smoke-period = { $step ->
    [month] Month
   *[week] Week
}
smoke-periods = { $step ->
    [month] Months of data
   *[week] Weeks of data
}
smoke-lead-axis = { $step ->
    [month] Months ahead
   *[week] Weeks ahead
}
smoke-months = { $first } to { $last }
smoke-season = { $months } { $year }
smoke-season-label = Season
smoke-from-to = { $low } to { $high }
smoke-date = Date
smoke-response-anomaly = { $name }, above or below the usual
smoke-observed = Observed
smoke-predicted = Predicted
smoke-forecast = Forecast
smoke-climatology = Long-term average
smoke-persistence = Persistence
smoke-anomaly = Departure from normal
smoke-range-80 = 8 in 10 outcomes
smoke-range-50 = Half of the outcomes
smoke-index = Index
smoke-term = Term
smoke-lagged = { $name } (lag { $lag })
smoke-terms = Terms
smoke-model = Model
smoke-error = Typical error
smoke-adjusted-r2 = Adjusted R²
smoke-r2-in-sample = R² in sample
smoke-r2-unseen = R² on unseen seasons
smoke-recommended-unseen = Recommended, season unseen
smoke-published-unseen = Published, season unseen
smoke-published-in-sample = Published, in sample

## Progress

smoke-stage-forecast = Forecasting the season
smoke-stage-search = Searching for the published models
smoke-stage-outlooks = Making this outlook again for past seasons
smoke-stage-later = Finding when the outlook starts to know
smoke-stage-hindcast = Forecasting past seasons without seeing them
smoke-stage-rival = Scoring the other method
smoke-stage-leads = Scoring other leads
smoke-stage-comparisons = Fitting without each index
smoke-stage-sweep = Scoring every lead

## The answer

smoke-answer-above = { $season } { $odds ->
    [very-likely] is very likely to be
    [likely] is likely to be
   *[leaning] leans
} more intense than normal: the chance of a season in the worst third is { $chance }.
smoke-answer-below = { $season } { $odds ->
    [very-likely] is very likely to be
    [likely] is likely to be
   *[leaning] leans
} quieter than normal: the chance of a season in the mildest third is { $chance }.
smoke-answer-normal = { $season } { $odds ->
    [very-likely] is very likely to be
    [likely] is likely to be
   *[leaning] leans
} close to normal: the chance of a season in the middle third is { $chance }.
smoke-answer-even = { $season } has no clear lean: the chance of a season in the worst third is { $chance }, against the usual one in three.
smoke-answer-too-early = It is too early to tell how { $season } will go.
smoke-answer-no-thirds = No chances can be given for { $season }: so many past seasons are alike that they cannot be split into mild, normal and intense.
smoke-usual-means = In four past seasons out of five, the { $step ->
    [month] monthly
   *[week] weekly
} average was between { $low } and { $high }.
smoke-usual-anomalies = In four past seasons out of five, the average departure from normal was between { $low } and { $high }.
smoke-so-far = This season has averaged { $mean } so far, against the usual { $usual }.
smoke-knows-from = The outlook should start to know around { $date }.
smoke-knows-late = Its record shows no later date from which it is clearly better, so follow the observations as they come.
smoke-answer-no-skill = At { $lead } ahead it is too early to tell: in past seasons the forecast of { $response } did no better than the long-term average.
smoke-answer-hindcast = The forecast explains { $share } of the variation in { $response } { $lead } ahead, in seasons that it had not seen.
smoke-answer-not-asked = No forecast was asked for, and the published models need a climate index.
smoke-answer-model = The published model explains { $share } of the variation in { $response } { $lead } ahead, in the seasons that it was fitted to.
smoke-answer-none = No model could be fitted to these seasons.
smoke-expected-mean = Expected average
smoke-expected-anomaly = Expected departure from normal
smoke-usual-mean = Average of past seasons
smoke-issued = From data up to
smoke-subject = { $name } · from data up to { $date }
smoke-how-to-read = Fires that are burning tend to go on, and climate indices, such as El Niño’s, set how dry a season will be. The blue line is the expected level, and four outcomes in five should fall within the wider blue band. Grey shows past seasons. The headline follows the track record: the same outlook was made again for each past season, from the same time of year and without that season, and compared with what is usual.
smoke-credit = Published method: Daniels, Buchholz, Worden, Ahamad and Hammerling (2022), with the RAMP algorithm of Hao, Feng and Zhang (2018).
smoke-method-recommended = Averages three small regressions, on recent values, on the climate indices and on both, weighted by how each did on seasons that were left out.
smoke-method-published = Searches a year of lags of every index, and their products, for a few terms. It fits past seasons closely, and forecasts new ones far less well.

smoke-scope-season = The season as a whole, about { $lead } ahead
smoke-scope-under-way = The season as a whole, after its first { $observed }
smoke-scope-periods = { $step ->
    [month] Single months
   *[week] Single weeks
}, { $lead } ahead
smoke-indices-add = At { $lead } ahead, the climate indices { $outcome ->
    [better] add to what recent values tell, with { $share } less error
    [perhaps] may add to what recent values tell, with { $share } less error, but that may be luck
    [worse] do harm, with { $share } more error than recent values alone
   *[none] add nothing clear to what recent values tell
}.

## Warnings

smoke-set-aside = An index was left out: { $reason }.
smoke-index-constant = “{ $name }” is constant
smoke-index-short = “{ $name }” is too short or has too many gaps, covering { $seasons ->
    [0] no season
    [one] only one season
   *[other] only { $seasons } seasons
} and the year before
smoke-few-seasons = There are only { $seasons } seasons to learn from, so both the outlook and its track record are uncertain.
smoke-published-overfits = The published method fits past seasons far better than it forecasts new ones. Use the recommended method for decisions.
smoke-stale-index = “{ $name }” ends at { $date }, well before your other data, and the forecast starts from there. Update it or leave it out for a newer forecast.
smoke-old-index = “{ $name }” ends at { $date }, well before the forecast starts, so it counts for less, and after a year for nothing. Update it if you can.
smoke-old-response = “{ $name }” ends at { $date }, well before the forecast starts. Add newer values if you can, since they say most about the coming weeks.
smoke-unobserved = “{ $name }” ends at { $date }, and the season’s { $step ->
    [month] months
   *[week] weeks
} from then until the forecast starts are left out of its mean. Add them if you can.
smoke-periods-narrow = In past seasons, the ranges for single { $step ->
    [month] months
   *[week] weeks
} were too narrow { $lead } ahead.
smoke-no-forecast = { $season } could not be forecast, because too few earlier seasons have data.

## The forecast

smoke-forecast-section = The coming season
smoke-fan-title = Forecast for { $season }
smoke-fan-caption = { $step ->
    [month] Each month has
   *[week] Each week has
} its own model, looking from { $first } to { $last } ahead. The ranges come from errors on seasons that the model had not seen.
smoke-fan-no-skill = From this date the outlook has not done better than past seasons, so go by the grey band.
smoke-past-seasons = Past seasons
smoke-so-far-line = This year so far
smoke-since = What then happened
smoke-usual-range = 8 in 10 past seasons
smoke-terciles-title = Chances for the season as a whole
smoke-terciles-caption = A third of past seasons averaged below { $low }, and a third above { $high }.
smoke-terciles-so-far = The mean includes the { $periods } already observed.
smoke-terciles-no-skill = Do not act on these chances: from this date they have been no better than one in three.
smoke-season-mean = Season mean
smoke-chance = Chance
smoke-below = Below normal
smoke-normal = Near normal
smoke-above = Above normal
smoke-one-in-three = One in three
smoke-drivers-title = What the forecast rests on
smoke-drivers-caption = How much each index counts { $lead } ahead. Red: a higher index brings a more intense season. Blue: a quieter one.
smoke-drivers-persistence = Beside them, { $share } of a lasting departure from normal is carried forward.
smoke-drivers-weak = Little is known that far ahead, so the forecast stays near the long-term average.
smoke-drivers-trend = A trend of { $change } a year is included.
smoke-weight = Weight
smoke-numbers-section = The forecast in numbers
smoke-forecast-table = { $step ->
    [month] The forecast, month by month
   *[week] The forecast, week by week
}
smoke-low = Low, 1 in 10
smoke-median = Median
smoke-high = High, 1 in 10
smoke-indices-section = The data
smoke-cycle-title = The observations and their seasonal cycle
smoke-cycle = Seasonal cycle
smoke-cycle-caption = Each dot is one { $step ->
    [month] month
   *[week] week
}, and the line is the average of all years at that time of year. { $kind ->
    [measure] What is forecast is the gap between the two.
    [anomaly] These values are already departures from normal, so little of a cycle is left.
   *[response] The forecast says how far from the line the coming season will be.
}
smoke-indices-title = The response and the climate indices
smoke-indices-caption = { $step ->
    [month] Monthly
   *[week] Weekly
} values, as the models see them. A short gap in an index keeps its last value.

## The track record

smoke-track-record-section = Track record, { $step ->
    [month] month by month
   *[week] week by week
}
smoke-season-record-section = Track record of the season’s outlook
smoke-past-outlooks-title = This outlook, made again for past seasons
smoke-past-outlooks-caption = Each season’s mean as it would have been forecast around { $date }, by models that had not seen that season. About four dots in five should fall within their bars.
smoke-median-and-range = Median and 80% range
smoke-later-table = How the season’s chances have done from each date, against one in three
smoke-error-saved = Error saved (90% interval)
smoke-scores-caption = Skill { $lead } ahead, in sample and on unseen seasons
smoke-error-unseen = Typical error on unseen seasons
smoke-seasons-won = The outlook’s method beat the long-term average in { $won } of { $seasons } seasons.
smoke-persistence-note = Persistence is the recommended method without the indices: it carries recent departures from normal forward, as far as they have lasted before.
smoke-only-persistence = With no climate index, the forecast is persistence: it carries recent departures from normal forward, as far as they have lasted before.
smoke-season-means-title = Past seasons, forecast without seeing them
smoke-season-means-caption = Each season’s mean, with every { $step ->
    [month] month
   *[week] week
} forecast { $lead } ahead by a model built from the other seasons alone. The shaded season is shown in detail below.
smoke-one-season-title = The { $year } season, unseen
smoke-one-season-caption = About four observations in five should fall within the wider band.
smoke-unseen-scatter-title = Observed against predicted, season unseen
smoke-scatter-caption = One dot for each { $step ->
    [month] month
   *[week] week
}. Perfect predictions would lie on the dashed line.

## Leads

smoke-leads-section = How far ahead it can see
smoke-skill-title = Skill against lead
smoke-skill-caption = Only the solid lines show what to expect of a new season. Scores below −1 run off the chart.
smoke-indices-add-table = What the indices add: the recommended method against persistence
smoke-run-sweep = Score every lead up to a year
smoke-sweep-help = Takes about half a minute. The figures fill in as it goes.
smoke-predictions = Predictions
smoke-heat-map-title = The { $year } season, predicted at each lead
smoke-heat-map-caption = { $predictions }. The top row is what happened; rows that look like it saw the season coming.
smoke-sweep-title = The published model at each lead
smoke-sweep-caption = As the paper scores it: the terms are chosen on all seasons, and only their coefficients are refitted without the season tested.
smoke-error-refitted = Mean error, terms kept
smoke-one-deviation = ± one standard deviation over seasons

## The published models

smoke-ladder-section = The published models, { $lead } ahead
smoke-ladder-title = The ladder of models
smoke-ladder-caption = A larger γ asks for a smaller model. Each term is an index and its lag in { $step ->
    [month] months
   *[week] weeks
}; × joins two that act together. Whiskers are one standard error, which takes no account of the search.
smoke-ladder-legend = { $terms ->
    [one] 1 term
   *[other] { $terms } terms
}, R² { $score } (γ = { $gamma })
smoke-ladder-table = The model for each γ, in sample
smoke-coefficients-table = Coefficients of the model for γ = { $gamma }, for standardised indices
smoke-coefficient = Coefficient
smoke-standard-error = Standard error
smoke-intercept = Intercept
smoke-fitted-scatter-title = Observed against predicted, in sample
smoke-fitted-season-title = The { $year } season, in sample
smoke-in-sample-caption = The season shown helped to choose and fit the model, so this is not a forecast.

## The paper's checks

smoke-stability-section = Stability of the published model
smoke-stability-summary = Each season was left out in turn. Keeping the terms that were chosen on all seasons gives R² { $refitted }, but those terms have seen the season. Choosing them again without it gives R² { $chosen }.
smoke-errors-title = Error in the season left out
smoke-errors-caption = The gap between the two bars is what the choice of terms learnt from that season.
smoke-season-left-out = Season left out
smoke-terms-kept = Main model’s terms kept
smoke-terms-anew = Terms chosen again
smoke-main-terms-title = How often the main model’s terms return
smoke-other-terms-title = Other terms that are often chosen
smoke-other-terms-caption = These are not in the main model. A frequent one may stand in for a neighbouring lag.
smoke-main-terms-caption = A term that is seldom chosen probably reflects one or two seasons.
smoke-share-of-models = Share of the new models
smoke-comparisons-section = What each index and the weekly step add
smoke-comparisons-table = The published search repeated on other data, in sample
smoke-all-indices = All indices
smoke-without = Without { $name }
smoke-without-title = With and without { $name }
smoke-leave-out = Leave out
smoke-monthly-title = Weekly against monthly data
smoke-weekly-averaged = Weekly model, averaged to months
smoke-monthly-model = Monthly model

## Files and settings

smoke-role = Use this file as
smoke-role-response = Smoke or fire to forecast
smoke-role-index = Climate index
smoke-role-ignored = Not used
smoke-file-response = To forecast: { $name }{ $count ->
    [0] {""}
   *[other] , from { $names }
}
smoke-file-indices = { $count ->
    [one] Climate index
   *[other] Climate indices
}: { $names }
smoke-file-list = { $line }, from a list of { $rows } rows
smoke-file-total = { $line }: { $total } in all
smoke-file-latest = { $line }: last value { $value }, on { $date }
smoke-season-found-afresh = This study was saved without a season, and { $first } to { $last } has now been found from the data. The release that saved it used { $old_first } to { $old_last }; set those months to get its season back.
smoke-file-joined = Read as one table with { $file }
smoke-repeats-averaged = Some days have several values, as from two monitors or several hours. Each day’s values were averaged.
smoke-repeats-summed = { $count ->
    [one] One value shares its date with another, and was added to it.
   *[other] { $number } values share their dates with others, and were added to them.
}
smoke-classes-summed = The rows were added up over every class of { $names }. To forecast one class, choose it as the column to forecast.
smoke-gaps-as-zero = { $count ->
    [one] One date has no row or no number, and was read as zero.
   *[other] { $number } dates have no row or no number, and were read as zero.
} If such dates were not observed, set “Dates without a value” to unknown (--gaps missing).
smoke-gaps-unknown = { $count ->
    [one] One date has no row or no number, and was left unknown.
   *[other] { $number } dates have no row or no number, and were left unknown.
} If such dates had no fire, set “Dates without a value” to zero (--gaps zero).
smoke-unfinished = The record looks unfinished from the week or month of { $date } on, and that part was left out. If it is complete, choose “Keep an unfinished last period” (--keep-unfinished).
smoke-undated = { $count ->
    [one] One row has no date, and was left out.
   *[other] { $number } rows have no date, and were left out.
}
smoke-setting-gaps = Dates without a value
smoke-setting-gaps-zero = Zero: there was no fire
smoke-setting-gaps-missing = Unknown
smoke-setting-keep-unfinished = Keep an unfinished last period
smoke-response-field = Column to forecast
smoke-indices-field = Columns to use as indices
smoke-index-name = Name of the index
smoke-setting-first-month = Season starts
smoke-setting-last-month = Season ends
smoke-setting-lead-weeks = Lead in weeks
smoke-setting-lead-weeks-help = How far ahead the track record and the published models look.
smoke-setting-issued = Forecast from
smoke-setting-issued-help = Replays a past forecast. Empty uses the newest data.
smoke-setting-unit = Unit
smoke-setting-unit-example = ppb, fires, ha…
smoke-setting-anomaly = The values are already departures from normal
smoke-setting-anomaly-help = Otherwise their seasonal cycle is taken out before fitting, and put back in the forecast.
smoke-setting-monthly = Average to months
smoke-setting-penalty = Published penalty
smoke-setting-penalty-mcp = Minimax concave (MCP)
smoke-setting-penalty-lasso = Lasso
smoke-setting-gamma = Published γ
smoke-setting-gamma-help = Which model of the ladder predicts. A larger γ gives a smaller model.
smoke-setting-forecast = Forecast the coming season
smoke-setting-comparisons = Fit without each index, and by month
smoke-setting-sweep = Score every lead
smoke-setting-sweep-help = { smoke-sweep-help }

## Problems

smoke-no-response = Add the file to forecast: weekly or monthly carbon monoxide, fire counts or burned area. If it is already here, choose it.
smoke-several-responses = { $names } could each be what you want to forecast. Choose one.
smoke-use-as-response = Forecast { $file }
smoke-use-as-index = Use { $file } as an index
smoke-no-index = The published method needs at least one climate index, such as Niño 3.4, as a file of dates and values. Add one, or use the recommended method.
smoke-coarse-response = { $file }: the values are more than a month apart. Use daily, weekly or monthly values; for yearly totals, try Area at risk.
smoke-constant-response = { $file }: the response is constant throughout the season, so there is nothing to forecast. Check the column and the season’s months.
smoke-huge-value = { $file }: “{ $series }” has an impossibly large value on { $date }. Correct it, or add it to the codes for missing values.
smoke-too-many-indices = There are { $count } indices, and at most { $most } can be searched. Keep those that bear on your region.
smoke-repeated-name = Two indices are named “{ $name }”. Give each its own name.
smoke-no-usable-index = No index can be used: { $reasons }. Add one that varies and covers at least { $fewest } of the response’s seasons.
smoke-too-few-seasons = { $file }: too few seasons have values ({ $seasons }, for { $months }), and at least { $fewest } are needed. Use a longer record, or check the season’s months.
smoke-too-little-overlap = The indices and the response have too few seasons in common ({ $seasons }), and at least { $fewest } are needed. Leave out the shortest index.
