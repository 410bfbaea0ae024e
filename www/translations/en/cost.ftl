## Money

cost-amount = { $multiple ->
    [thousands] { $amount } thousand
    [millions] { $amount } million
    [billions] { $amount } billion
   *[ones] { $amount }
}
cost-unit = { $multiple ->
    [thousands] { $currency } thousand
    [millions] { $currency } million
    [billions] { $currency } billion
   *[ones] { $currency }
}
cost-multiple = { $multiple ->
    [thousands] Thousands
    [millions] Millions
    [billions] Billions
   *[ones] Whole amounts
}
cost-unit-unknown = Amounts are in the unit of your cost table.
cost-at-prices = { $text } at { $year } prices
cost-range = { $low } to { $high }
cost-between = between { $low } and { $high }
cost-run = { $first } to { $last }

## The answer

cost-answer = Fiscal { $year } is expected to cost { $mean }, with a 90% chance of landing { $range }.
cost-answer-budget = There is { $article } { $chance } chance that { $budget } is enough for fiscal { $year }.
cost-answer-unproven = Fiscal { $year } may cost about { $mean }, with a 90% range { $range }.
cost-answer-budget-unsound = The method gives { $article } { $chance } chance that { $budget } is enough for fiscal { $year }, but do not rely on that figure.
cost-answer-early = It is too early to tell what fiscal { $year } will cost.
cost-answer-early-record = The last { $years } years on record cost { $range }.
cost-answer-early-budget = It is too early to tell whether { $budget } is enough for fiscal { $year }.
cost-answer-early-budget-record = It would have covered { $covered } of the last { $years } years on record, which cost { $range }.
cost-subject = Fiscal { $year }{ $count ->
    [one] { "" }
   *[other] { " " }· { $count } regions together
}
cost-knows-from = The outlook { $verdict ->
    [better] should
   *[perhaps] may
} start to know in { $month }.
cost-knows-with-costs = The outlook { $verdict ->
    [better] should
   *[perhaps] may
} start to know once it has the costs up to { $year }.
cost-knows-never = With these files, the outlook shows no sign of knowing more before the season.
cost-usual = Last { $years } years
cost-marked-narrow = { $label } (too narrow)
cost-marked-unsound = { $label } (unreliable)
cost-caveat-narrow = Do not rely on these chances: in past years the cost fell outside the ranges too often.
cost-caveat-no-skill = In past years this forecast did no better than the ten-year average.
cost-expected = Expected cost
cost-likely-range = Likely range, 9 years in 10
cost-needed = Budget to be { $confidence } sure
cost-observed-in = Actual cost in { $year }
cost-moving-average = Ten-year average
cost-how-to-read = The curve shows how likely each total is: the higher, the likelier. Drag the budget line to see the chance that it is enough. Even a good outlook misses its 90% interval about one year in ten, so look at the track record before you rely on it.
cost-credit = Method after Prestemon, Abt and Gebert (2008), Forest Science 54(4).
cost-method-recommended = Averages twelve forms of trend, and every small set of predictors, by how well each explains the past. A predictor needs clear evidence to move the forecast.
cost-method-published = Picks one equation for each region, from the predictors that correlate with its costs, and estimates them together as a seemingly unrelated regression.
cost-stage-leave-one-out = Refitting without each year
cost-stage-hindcast = Forecasting past years

## The budget

cost-section-budget = The budget for fiscal { $year }
cost-field-budget = Budget
cost-field-confidence = How sure it should be to hold
cost-marker-budget = Budget: { $amount }
cost-marker-average = Ten-year average: { $amount }
cost-density = What fiscal { $year } may cost
cost-holds = { $chance } holds
cost-short = { $chance } short
cost-density-caption = The chance that { $budget } is enough is { $chance }: the area under the curve to the left of the budget line.
cost-density-caption-average = The line stands at the ten-year average, { $budget }. The chance that this is enough is { $chance }.
cost-shortfall = The chance of running short
cost-shortfall-chance = Chance of a shortfall
cost-shortfall-caption = With { $budget }, the chance of a shortfall is { $chance }. To be { $confidence } sure takes { $needed }.
cost-axis-cost = Cost
cost-axis-budget = Budget
cost-likelihood = Likelihood
cost-interval-50 = 50% interval
cost-interval-90 = 90% interval
cost-interval-95 = 95% interval
cost-observed = Actual cost
cost-table-forecast = Forecast and intervals
cost-region = Region
cost-total = Total
cost-forecast = Forecast
cost-median = Median
cost-point = Point forecast
cost-low-95 = 95% low
cost-low-90 = 90% low
cost-high-90 = 90% high
cost-high-95 = 95% high

## The track record

cost-section-track = Track record
cost-section-history = History
cost-track-none = The record is too short for a track record, since each past forecast needs { $years } known years before it.
cost-track-failed = There is no track record, since the method could not be fitted for any past year.
cost-track-scope = { $years } years past the last known cost
cost-track-short = The costs cover only { $years } years, so the first of these forecasts rested on just { $training }.
cost-track-trend = The gain is the trend’s: a straight line through past costs did about as well, or better.
cost-history = Past costs and forecasts
cost-history-caption = Each past forecast was selected, fitted and simulated from earlier years alone.
cost-history-caption-plain = The total of all regions, and the forecast with its 90% interval.
cost-hindcast = Past forecasts
cost-forecast-for = Forecast for { $year }
cost-year = Fiscal year
cost-table-scores = Errors in the total over { $years } unseen years
cost-this-outlook = This outlook
cost-bare-trend = Bare trend
cost-rmse = Typical error (RMSE)
cost-mape = Percent error (MAPE)
cost-direction = Right direction of change
cost-difference = Chance of so large a gap by luck (p)
cost-table-gains = How much less error this outlook had
cost-against = Against
cost-score = Score
cost-gain = Gain (90% interval)
cost-crps = Error of the whole curve (CRPS)
cost-table-distributions = How the ranges did
cost-width = Mean width of the 90% range
cost-held = Years within it
cost-held-count = { $held } of { $cases }
cost-distributions-note = The CRPS judges the whole curve of chances, and is least for a curve that is both narrow and right. The ten-year average gets its curve from the scatter of its ten years, and the bare trend from the scatter about its line.
cost-table-leads = The gain over the ten-year average, by when the forecast is made
cost-years-ahead = Years past the last known cost

## The paper’s Figures 3 and 4

cost-section-validation = Fall and spring forecasts
cost-validation = { $lead ->
    [spring] Spring forecasts
    [year-ahead] Forecasts a year ahead
   *[fall] Fall forecasts
} against actual costs
cost-validation-left-out = Each year is forecast by equations fitted without it, as in the paper. That flatters them, since their terms were chosen with every year in view. The typical error is { $error }.
cost-validation-unseen = Each year is forecast from earlier years alone. The typical error is { $error }.
cost-validation-one-lead = Fall and spring forecasts differ only where the method chooses its own predictors, and some of them come from October to March. So there is one figure here, and not two.

## Regions

cost-section-regions = Regions
cost-regions = Regions side by side
cost-regions-caption = The regions’ intervals do not add up to the total’s, since they seldom all have a bad year at once.
cost-forecast-and-interval = Forecast and 90% interval
cost-region-density = { $region } in fiscal { $year }
cost-region-caption = The expected cost is { $mean }, with a 90% chance of landing { $range }.

## Climate

cost-section-effects = What moves the forecast
cost-effects = The effect of each predictor
cost-effects-slight = In this record no predictor shows a clear link with costs, so they barely move the forecast.
cost-effects-caption = What each adds to the total, against an average year. These are associations, and need not be causes.
cost-predictor = Predictor
cost-axis-effect = Effect
cost-effect-now = At this value
cost-effect-range = Over its past range
cost-what-if = What if
cost-what-if-hint = Other values of the predictors would shift this curve. Each has a slider on the page.
cost-what-if-caption = With these values the expected cost is { $mean } instead of { $was }, and the chance that { $budget } is enough is { $chance }.
cost-what-if-reset = Restore the actual values
cost-section-phases = El Niño and La Niña
cost-phases-text = How the total changes when the Pacific indices move from neutral to their average warm (El Niño) or cool (La Niña) values, all else staying the same.
cost-table-regimes = By state of the Pacific
cost-table-phases = By predictor
cost-regime = State
cost-change = Change in cost
cost-regime-all-warm = All warm
cost-regime-all-cool = All cool
cost-regime-warm-nino-cool-decadal = Niño and SOI warm, PDO cool
cost-regime-cool-nino-warm-decadal = Niño and SOI cool, PDO warm
cost-regime-only-forecast-warm = Forecast warm, all others cool
cost-regime-only-forecast-cool = Forecast cool, all others warm
cost-per-unit = Effect of one unit
cost-warm-mean = Warm average
cost-cool-mean = Cool average
cost-warm-effect = Warm effect
cost-cool-effect = Cool effect

## The model

cost-section-trend = The cost of the trend
cost-trend = Fitted costs, with and without the trend
cost-fitted = Fitted
cost-without-trend = With the year held at { $year }
cost-trend-caption = From { $first } to { $last } the trend { $direction ->
    [down] saved
   *[up] added
} { $total } in all. Without it, the fitted cost for { $last } would be { $held } instead of { $fitted }.
cost-section-equations = The equations
cost-equations-text = The equations are estimated jointly, as a seemingly unrelated regression. Coefficients are in the unit of the cost table.
cost-edit-equations = Edit these equations
cost-edit-equations-help = Copies them to the editor in the settings.
cost-term = Term
cost-estimate = Coefficient
cost-standard-error = Standard error
cost-t = t
cost-p = p
cost-inflation = Variance inflation
cost-table-diagnostics = Fit and residuals
cost-years = Years
cost-r-squared = R²
cost-adjusted-r-squared = Adjusted R²
cost-regression-error = Standard error of regression
cost-durbin-watson = Durbin-Watson
cost-jarque-bera = Jarque-Bera
cost-jarque-bera-p = p of Jarque-Bera
cost-autocorrelation = AR(1) coefficient
cost-table-leave-one-out = The paper’s test: each of { $years } years left out in turn
cost-leave-one-out-note = This test flatters: the terms stay fixed, and later years help to forecast earlier ones. The track record allows neither.
cost-leads-differ = The test of equal accuracy between “{ $first }” and “{ $second }” gives p = { $p }.
cost-section-ensemble = Inside the ensemble
cost-ensemble-text = Each region’s forecast is an average over twelve forms of model and every small set of predictors. Those that explain the past better weigh more, and a predictor must show clear evidence before it moves the forecast off the trend.
cost-table-forms = The weight of each kind of model
cost-form-level = Constant spread
cost-form-proportional = Growing spread
cost-form-log = Logarithms
cost-form-trend = With a trend
cost-form-wanders = With a drifting level
cost-table-terms = The terms that carry weight
cost-inclusion = Weight
cost-download = Download the costs and predictors as used

## Files and settings

cost-file-costs = Costs of { $names }{ $predictors ->
    [0] { "" }
    [one] , with one predictor
   *[other] , with { $predictors } predictors
}
cost-file-from = { $text }, from { $names }
cost-file-summed = { $text }, summed by fiscal year from { $rows } rows
cost-file-total = { $text }: { $amount } in all
cost-field-constant-prices = The costs are at constant prices already
cost-setting-keep-unfinished-year = Use the last years that were left out
cost-setting-ignore-stated-fiscal-year = Start the fiscal year in October, whatever the file says
cost-file-deflator = Price deflator{ $names }, { $first } to { $last }
cost-file-index = { $count ->
    [one] Index
   *[other] Indices
} { $names }, { $first } to { $last }
cost-file-unused = Not used
cost-file-replaced = Not used, since a later file has the same role
cost-columns-total = Totals, set aside
cost-columns-unused = Not used
cost-role-costs = Costs
cost-role-deflator = Price deflator
cost-role-index = Climate or drought index
cost-role-forecast = Forecast of an index
cost-role-unused = Nothing to use
cost-field-role = This file holds
cost-field-responses = Regions or agencies
cost-field-predictors = Predictors
cost-field-year-column = Column of years
cost-field-currency = Currency sign
cost-field-multiple = Amounts are in
cost-field-series = Series
cost-field-name = Name in equations
cost-field-name-help = Series under the same name, in any file, are averaged.
cost-field-weights = Weights
cost-field-weights-help = One for each chosen series, in order, such as its forest area.
cost-setting-year = Fiscal year to forecast
cost-setting-lead = Forecast made in
cost-setting-lead-help = Fall uses months to September, and spring to March. A year ahead suits budget requests.
cost-setting-lead-fall = Fall
cost-setting-lead-spring = Spring
cost-setting-lead-year-ahead = Fall, a year ahead
cost-setting-nominal-budget = Budget in the forecast year’s prices
cost-setting-fiscal-year-start = First month of the fiscal year
cost-setting-base-year = Base year for prices
cost-setting-groups = Groups of regions
cost-setting-groups-example = West = Region 1 + Region 2
cost-setting-groups-help = One on each line. A group takes the place of its members.
cost-setting-equations = Equations
cost-setting-equations-example = log(interior) ~ year + soi_aug_1
cost-setting-equations-help = One for each region, fitted by the published method. A term is a predictor, year, log(year), lag(3), dummy(1999), or a dot for the paper’s selection.
cost-setting-logs = Select equations in logarithms
cost-setting-iterate = Iterate the joint estimate
cost-setting-autoregressive = AR(1) errors
cost-setting-wide-search = Wider search for predictors
cost-setting-wide-search-help = Adds seasonal means and a further year of each index.
cost-setting-training-years = Years known before a past forecast
cost-setting-training-years-help = Left at 20, it is lowered for a short record, to as few as 6.
cost-setting-draws = Monte Carlo draws
cost-use-default = Use the default

## Warnings

cost-no-deflator = The costs are used as given. Unless they are already in constant money, add a price deflator, such as GDPDEF from FRED.
cost-prices-projected = The deflator ends before fiscal { $year } does, so its last five years’ inflation was carried forward.
cost-area-assumed = Area 120, the Rockies and westward, was taken from this file. If your regions lie elsewhere, choose their series.
cost-columns-passed-over = Taken for neither costs nor predictors, and not used: { $names }.
cost-amounts-added = Each cost is the sum of { $names }. If one of these includes another, choose only that one.
cost-unmarked-costs = Taken for costs, though not marked as money: { $names }. If that is wrong, choose the columns of costs.
cost-total-used = The other costs do not add up to “{ $name }”, so that total is forecast in their place.
cost-year-start-stated = The fiscal year starts in { $month }, as the file says.
cost-year-start-assumed = The file does not say when its fiscal year starts, so October was assumed. If it starts in another month, set that month, or the indices may seem to foresee a season that they have already seen.
cost-partial-first-year = The rows cover only part of fiscal { $year }, so it was left out.
cost-already-real = The costs are at { $year } prices already, so they were not deflated again.
cost-already-real-undated = The costs are at constant prices already, so they were not deflated again. The file names no year for those prices, and { $year } was assumed. If that is wrong, set the base year.
cost-perhaps-real = “{ $name }” was deflated. If it is at constant prices already, say so in the file’s settings.
cost-rates-not-used = “{ $name }” looks like a rate of inflation and not a price level, so the costs were not deflated with it.
cost-prices-not-used = The prices in “{ $name }” were not used, since there is another deflator.
cost-prices-bridged = The deflator lacks { $months }. The gap was filled from the prices on either side.
cost-named-as-other = To judge by its name, this file may not hold money. For burned area, use the area at risk outlook.
cost-not-money = { $file } does not seem to hold money, to judge by “{ $title }”. For burned area, use the area at risk outlook. If these are costs, choose their columns.
cost-no-predictors = There are no climate indices, so the forecast rests on past costs alone.
cost-out-of-reach = The predictors do not reach fiscal { $next }, so this outlook is for { $year }, from earlier years alone. For { $next }, add later months or a row of predictors for it.
cost-stale = The costs end in { $last }, so this forecast of { $year } reaches further than usual. Add the later years if you have them.
cost-missing-months = The index { $index } ({ $file }) is missing { $months }, needed for fiscal { $year }.
cost-months-left-out = The predictors from those months were left out.
cost-missing-predictors = Left out for lack of a value for { $year }: { $names }.
cost-late-predictors = Left out as not yet known when this forecast is made: { $names }.
cost-short-predictors = Left out for covering under two thirds of the years with costs: { $names }.
cost-outcomes-used = The equations use { $names }, which cannot be known before the season. The result is not a true forecast.
cost-regions-set-aside = Left out of the total for having too few years, or no recent ones: { $names }.
cost-regions-without-equation = Left out of the total for having no equation: { $names }.
cost-gaps = { $region } has no cost for { $years }. It is fitted on the other years.
cost-negative-costs = { $region } has a negative cost for { $years }. It is kept; an equation in logarithms gives such a year its own dummy.
cost-equations-imply-published = Your equations are fitted by the published method. Clear them to use the recommended one.
cost-negative-draws = Some simulated costs are below zero, and are kept in the total: { $names }.
cost-not-converged = The iteration did not converge, so the estimates are those of one step. Try fewer terms or fewer equations.
cost-hindcast-failed = The track record lacks { $years }, for which the method could not be fitted or a predictor is missing.

## Why there is no result

cost-no-table = Now add the table of yearly costs, with a column of years and a column for each region or agency.
cost-too-many-predictors = There are { $predictors } candidate predictors, and the limit is { $limit }. Choose some of them.
cost-bad-budget = The budget must be a number, zero or more.
cost-nominal-without-deflator = A budget in the forecast year’s prices needs a price deflator. Add one.
cost-bad-line = “{ $line }” cannot be used. { $cause }
cost-not-a-group = Write a group as: West = Region 1 + Region 2.
cost-not-an-equation = Write an equation as: cost ~ year + predictor, or log(cost) ~ year + predictor.
cost-not-a-term = “{ $term }” is not a term. Use a predictor’s name, year, log(year), lag(3) or dummy(1999).
cost-no-such-region = There is no column of costs named “{ $wanted }”. Choose from { $names }.
cost-repeated-region = { $region } is named twice. Keep one.
cost-no-such-predictor = There is no predictor named “{ $wanted }”. { $count ->
    [0] Add an index, or a column with that name.
   *[other] Choose from { $names }.
}
cost-too-late = { $predictor } is not yet known when this forecast is made. Use an earlier month, or a later forecast such as spring.
cost-months-needed = An equation uses those months. Add a newer download, take the term out, or forecast an earlier year.
cost-too-few-years = { $region } has too few years to fit: { $years } usable before the forecast, and at least { $needed } are needed. Add earlier years, or use fewer terms.
cost-too-many-equations = { $years } years are too few for { $equations } equations: estimating how their errors move together takes more years than equations and terms. Group some regions, or use the recommended method.
cost-collinear = In the equation for { $region }, { $term } is collinear with the terms before it: it is constant, or they already determine it. Take it out.
cost-exact-fit = The equation for { $region } fits exactly, which leaves no error to estimate: its cost may be constant, or a copy of a term. Leave the region or the term out.
cost-dependent-region = { $region } is collinear with the other regions: it may be their total, or a copy of one. Leave it out.
cost-missing-value = The equation for { $region } needs { $term } for { $year }, and it is missing. Add it, take the term out, or forecast another year.
cost-overflow = The forecast for { $region } is too large to compute. Check its costs and predictors for a misplaced value.
cost-no-years = { $file } has no column of years. Its columns are { $names }.
cost-no-costs = { $file } has no column of costs. It needs a column of years, and one of amounts for each region or agency.
cost-no-such-column = { $file } has no column of numbers named “{ $wanted }”. Choose from { $names }.
cost-repeated-year = In { $file }, row { $row } gives “{ $column }” a second, different value for { $year }. Keep one row for each year.
cost-too-many-years = The years in { $file } run from { $first } to { $last }, and the limit is { $limit } years. Look for a mistyped year.
cost-too-many-regions = { $file } has { $regions } columns of costs, and the limit is { $limit }. Choose some, or group them.
cost-mixed-units = In { $file }, “{ $first }” and “{ $second }” are in different units. Put all costs in one unit.
cost-bad-weights = { $file } needs one weight above zero for each chosen series, { $count } in all.
cost-not-prices = { $file } does not hold a price level: it looks like a rate of inflation, or an index against the period before. Use an index with one fixed base, such as 2015 = 100.
cost-prices-missing = The deflator in { $file } does not cover fiscal { $years }. Use a longer one, or take those years out of the costs.
