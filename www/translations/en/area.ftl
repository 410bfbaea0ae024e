## Progress

area-stage-fit = Fitting each territory
area-stage-hindcast = Checking the track record
area-stage-bootstrap = Measuring the uncertainty

## The answer

area-odds = { $chance } (1 year in { $years })
area-answer = The chance is { $odds } that more than { $area } burn across the { area-count } in { $year }.
area-answer-worst = { $name } has the most at risk: { $area }.
area-answer-worst-checked = The outlook puts the most at risk in { $name }: { $area }.
area-answer-total-unchecked = { $answer } That total is unchecked, as it has too few years to test.
area-answer-no-gain = { $answer } The outlook knows no more here than the record, whose years run from { $low } to { $high }.
area-answer-worse = { $answer } But the record alone has been the better guide: it puts that bound at { $area }, and its years run from { $low } to { $high }.
area-millions = { $number } million { $unit }
area-answer-one = The chance is { $odds } that more than { $area } burn in { $name } in { $year }.
area-answer-unfit = There is no outlook for { $name }. { $reason }
area-answer-none = No territory has enough for an outlook, which takes { $needed } years with fire that are not all alike. On record, { $name } burns most: { $area } a year.
area-highlight-typical = A typical year
area-highlight-bound = At risk: { $odds }
area-highlight-beyond = A year beyond that, on average
area-highlight-worst = Most at risk
area-how-to-read = The area at risk is a bound for a bad year. It is neither the most that can burn nor what is expected: at a chance of 5%, more should burn in about 1 year out of 20. Use it to size crews, reserves and insurance. On the page, pick a territory to see its own record.
area-warning-partial = { $year } looks incomplete. If it is, leave it out, or it will pull the outlook down.
area-warning-left-out = { $year } looks incomplete, so it was left out. If it was in fact a whole, quiet year, choose “Keep { $year }” on the page or add --keep-unfinished-year to the command.
area-warning-often-exceeded = Recorded years exceeded the area at risk far more often than { $odds } in { $names }. Unless burning has fallen there for good, it is too low.
area-warning-territories-too-low = In past years the bounds of single territories were exceeded too often, so expect more bad years than they say.
area-exceeded-in = { $name } ({ $count } of { $years } years)
area-the-total = the total
area-warning-unfit = { $count ->
    [one] One place has
   *[other] { area-count } have
} too little on record for an outlook: { $names }.
area-warning-far-beyond = The area at risk is more than { $times } times the worst year on record in { $names }. Treat it as rough.
area-unfit-no-years = No year has a value.
area-unfit-all-zero = Nothing burned in any year.
area-unfit-constant = Every year with fire has the same area.
area-unfit-too-short = Too few years with fire: { $count }, where { $needed } are needed.
area-credit-published = Method: the area at risk of fire (SeR) index, as published for the states of Mexico.
area-credit-recommended = Method: Fire Outlook's own, after the area at risk of fire (SeR) index published for the states of Mexico.
area-credit-data = Data: { $source }
area-credit-maps = Maps: Natural Earth, through Apache Superset and Visionscarto, and the US Census Bureau, through us-atlas.
area-method-recommended = Fits a curve with a cautious trend, borrows from the other territories where a record is short, and widens it by how often earlier bounds were passed.
area-method-published = Fits four families of curves to each territory’s years with fire, and reads the bound from the closest. It has no trend, and takes its fit as exact.

## Units and common words

area-symbol-ha = ha
area-symbol-acres = acres
area-symbol-km2 = km²
area-symbol-m2 = m²
area-symbol-mi2 = mi²
area-unit-ha = hectares
area-unit-acres = acres
area-unit-km2 = square kilometres
area-unit-m2 = square metres
area-unit-mi2 = square miles
area-burned = Burned area
area-territory = Territory
area-territories = Territories
area-division = { $division ->
    [country] Country
    [state] State
    [province] Province
    [department] Department
    [region] Region
   *[place] Place
}
area-divisions = { $division ->
    [country] countries
    [state] states
    [province] provinces
    [department] departments
    [region] regions
   *[place] places
}
area-count = { $count } { area-divisions }
area-this-place = this area
area-subject = { $places } · from the record of { $first }–{ $last }
area-year = Year
area-years = { $count ->
        [one] 1 year
       *[other] { $count } years
    }
area-family-exponential = Exponential
area-family-gamma = Gamma
area-family-lognormal = Lognormal
area-family-weibull = Weibull

## The map, the ranking and the table

area-show = Show
area-chance = Chance of being exceeded
area-period = Change over
area-drop-last-year = Leave out { $year }
area-keep-last-year = Keep { $year }
area-indicator-at-risk = Area at risk
area-indicator-share = Share of forest at risk
area-indicator-change = { $years }-year change in area at risk
area-indicator-share-change = { $years }-year change in share at risk
area-indicator-mean-beyond = Mean beyond the bound
area-indicator-mean = Mean year on record
area-indicator-largest = Worst year on record
area-meaning-at-risk = The area that burning in { $year } will exceed with a chance of { $odds }.
area-meaning-share = The area at risk divided by the forest area: the PSeR index. It can pass 100% where grass and crops burn too.
area-meaning-change = The area at risk now, less what the record gave { $years } years ago: the ISeR index.
area-meaning-share-change = The change in the area at risk over { $years } years, divided by the forest area: the IPSeR index.
area-meaning-mean-beyond = How much burns, on average, in the years that exceed the area at risk.
area-meaning-mean = The mean burned area of the recorded years.
area-meaning-largest = The largest burned area of any recorded year.
area-title-at-chance = { $name }, at a chance of { $odds }
area-ranking = The top { $shown } of { $count }
area-ranking-all = All { $count }, ranked
area-ranking-caption = { $name }, from the highest. Pick one to see its own record.
area-grey = Grey places are not in the file, or have too little on record.
area-section-table = { $division ->
    [country] Country by country
    [state] State by state
    [province] Province by province
    [department] Department by department
    [region] Region by region
   *[place] Place by place
}
area-section-side-by-side = The 1-in-20 and the 1-in-100 year, side by side
area-side-by-side-title = { $name } at chances of 5% and 1%
area-side-by-side-part = { $title }: ranks { $first } to { $last } of { $count }
area-side-by-side-caption = The area that { $year } will exceed with each chance: the SeR index. Where the two bars differ most, a rare year is far worse than an ordinary bad one.
area-shares-side-by-side-caption = The area at risk in { $year } divided by the forest area: the PSeR index, which lets large and small territories be compared. It can pass 100% where grass and crops burn too.
area-only-years = { $count ->
        [one] Only 1 year
       *[other] Only { $count } years
    } with fire
area-table-caption = The outlook for { $year }, at a chance of { $odds }
area-table-recorded = Burned area on record, { $first }–{ $last }
area-low = 90% interval, from
area-high = 90% interval, to
area-years-recorded = Years
area-total-recorded = Total on record
area-remark = Remark
area-section-placing = Names on the map
area-section-unplaced = { $count ->
        [one] One name is
       *[other] { $count } names are
    } not on the map
area-no-map = No map is drawn. To get one, choose a map in the settings or add a GeoJSON file of your territories.
area-placing-check = These names were placed by hand or by their likeness to a name on the map. Check them.
area-placing-missing = The map does not have { $names }. They still count in every other result. Choose where each belongs.
area-off-the-map = Not on the map

## One territory

area-interval = Given the length of the record, that bound could lie between { $low } and { $high }.
area-beyond = The years that exceed it average { $area }.
area-of-forest = The bound is { $share } of the forest area.
area-often-exceeded = Yet { $count } of the { $years } recorded years exceeded it.
area-trend-up = The record shows a rise of about { $rate } a year. The outlook carries at least half of it on.
area-trend-down = The record shows a fall of about { $rate } a year. The outlook carries at least half of it on.
area-history-title = { $name }: year by year
area-history-caption = A year without a bar had no fire, or is not on record.
area-earlier-bounds = { $chance } bound, set the year before
area-coming-bound = { $chance } bound for { $year }
area-exceeded = Exceeded
area-density-title = { $name }: what could burn in { $year }
area-density-caption = The higher the curve, the likelier a year of about that size. The scale is logarithmic.
area-likelihood = Relative chance
area-tail = The worst { $chance } of years
area-return-periods-title = { $name }: how rare is a bad year?
area-return-periods-caption = Recorded years stand at the rarity that their rank suggests. Beyond them the curve is an extrapolation.
area-return-period = Exceeded once in this many years
area-band = { $coverage } interval
area-recorded-years = Recorded years
area-levelled-years = Brought to the level of { $year }
area-fits-title = { $name }: the four published fits
area-fits-caption = The published method takes the curve whose widest gap from the steps is least.
area-closest = { $family } (closest)
area-share-of-years = Years with fire that burned less

## The track record

area-section-track = Track record
area-track-none = There is no track record: testing a year takes { $needed } recorded years before it.
area-scope-total = The total
area-benchmark = 95th percentile
area-aim = Aim: { $chance }
area-share-exceeded = Share of cases over the bound
area-by-method-title = How often the 1-in-20 bound was exceeded
area-by-method-caption = Each bound was set from earlier years alone. The benchmark is their 95th percentile, as a spreadsheet gives it.
area-by-year-title = Territories over their bound, by year
area-by-year-caption = Territories tend to burn in the same years, so a sound bound fails in bunches.
area-section-scores = Track record in numbers
area-scores = Each method's 1-in-20 bound on unseen years
area-scores-by-territory = The chosen method, by territory
area-cases = Cases
area-share = Share
area-loss = Error
area-loss-note = The error is the pinball loss, divided by the territory's mean year. A bound that is too low costs 19 times as much as one that is too high by the same area. Lower is better.

## Details

area-all-territories = All { area-divisions }
area-total-bound = The area at risk of all territories together is { $area }.
area-total-record = Its 1-in-20 bound was exceeded in { $count } of { $cases } unseen years.
area-total-note = The total is fitted to the territories' summed record, which holds how often they burn in the same years; its bound is not the sum of theirs. Gaps are filled from each territory's usual share, and a year that lacks more than a third of the usual total is left out.
area-section-changes = Rising, steady or falling
area-group-rising = Rising ({ $count }): { $names }.
area-group-steady = Steady ({ $count }): { $names }.
area-group-falling = Falling ({ $count }): { $names }.
area-change-note = The area at risk is compared with what the record gave { $years } years ago. Steady means within { $share } of that.
area-change-none = No territory had enough on record { $years } years ago to compare with.
area-section-families = The published fits
area-section-fits = How the record was fitted
area-table-families = The families, ranked over all territories
area-family = Family
area-rank-sum = Sum of ranks
area-best-share = Share of closest fits
area-table-distances = Kolmogorov-Smirnov distance of each family, and the closest fit
area-closest-family = Closest
area-shape = Shape
area-scale = Scale
area-p-textbook = p, as published
area-p-bootstrap = p, bootstrap
area-p-note = The published p-value takes the parameters as known in advance, and so is far too kind. The bootstrap repeats the four fits and the choice on simulated records.
area-section-regressions = The published next-year regressions
area-regressions-none = The regressions need at least { $needed } territories with fire in each of the last two years, and a record that could already be fitted six years ago.
area-regressions-text = Across territories, the logarithm of the hectares burned in { $year } is regressed on what was known the year before. These models are the paper's, and are not used for the area at risk.
area-regressions-note = ISeR can be negative, so its logarithm is taken as sign(x)·ln(1 + |x|). Without an intercept the published R² appears to be uncentred, which is high for almost any model; the centred one is the fair test.
area-table-regressions = How well each model fits
area-table-coefficients = Coefficients
area-table-forecasts = What each model forecasts for { $year }
area-model = Model
area-r2-paper = Adjusted R², as published
area-r2-uncentred = Uncentred R²
area-r2-centred = Centred R²
area-term = Term
area-estimate = Estimate
area-standard-error = Standard error
area-p-value = p
area-term-intercept = Intercept
area-term-ln-area = ln burned area
area-term-ln-iser = ln ISeR
area-term-ln-ser90 = ln SeR₉₀
area-term-ln-ln-ser90 = ln ln SeR₉₀

## Settings

area-setting-other-chances-percent = Other chances (%)
area-setting-other-chances-percent-help = Beside 1, 5, 20 and 90. Type 2 for 1 year in 50.
area-setting-change-years = Periods of change (years)
area-setting-first-year = First year to use
area-setting-last-year = Last year to use
area-setting-keep-unfinished-year = Keep a last year that looks incomplete
area-setting-year-starts = The year starts in
area-setting-year-starts-unset = Calendar years
area-setting-year-starts-help = Keeps a season that crosses New Year whole. It takes the number of the year in which it ends.
area-setting-map = Map
area-setting-map-help = For your own map, add a GeoJSON file.
area-map-none = No map

## How a file was read

area-file = { $role } of { $count ->
        [one] one place
       *[other] { $count } territories
    }
area-file-seasons = in years that end in { $month }
area-file-column = from “{ $column }”
area-file-total = { $what }: { $total } in all{ $others ->
        [0] {""}
        [one] , joined with one other file
       *[other] , joined with { $others } other files
    }
area-known-layout = Unit known from the layout of
area-sheet-of-areas = The sheet “{ $sheet }” was read, since it is the one that holds areas by year.
area-superseded = { $count ->
        [one] One of its values is also in a later file, and was taken from there.
       *[other] { $count } of its values are also in a later file, and were taken from there.
    }
area-possible-territories = The fires were taken as those of one place. If a column names territories, choose it on the page or with --territory. It could be one of these: { $names }.
area-likely-repeats = Some fires are listed more than once with the same year and area, and every row was counted: { $names }. Delete the repeats if they are copies.
area-prescribed-counted = Rows with “{ $value }” under “{ $column }” were counted. If they are prescribed burns, you can leave them out among the rows to use.
area-complexes = { $count ->
        [one] One row is a complex of fires that have rows of their own, and was left out.
       *[other] { $count } rows are complexes of fires that have rows of their own, and were left out.
    }
area-provisional = The file marks { $year } as provisional or unfinished. It was used; to leave it out, set the last year to use.
area-crosses-new-year = Much burns in both December and January, so calendar years cut each season in two. Choose the month in which the year starts, or add --year-starts 7 to the command.
area-years-not-divided = The file has no dates or months, so its years were used as they are, whatever month the year was set to start in.
area-late-start = The file starts late in the season that ends in { $year }, so that season was left out. To keep it, name it as the first year to use.
area-role = The file holds
area-role-forest = Forest area
area-role-map = A map of the territories
area-replaced = Not used: a later file takes its place.
area-layout = Layout
area-layout-long = Rows of territories and years; a missing year is unknown
area-layout-fires = A row for each fire; a missing year had none
area-layout-years = A column for each year
area-layout-territories = Columns for each territory
area-column-territory = Territories
area-column-year = Years or dates
area-column-area = Areas
area-one-territory = None: the file is about one territory
area-unit = Unit
area-multiple = Values multiplied by
area-added = Values added to another of the same territory and year
area-set-aside = Set aside, as totals or groups
area-only = Only the rows with
area-use-rows = Rows to use, by { $column }
area-unit-assumed = The file names no unit, so { $unit } are assumed. Set the unit if that is wrong.
area-flaw-place = { $count ->
        [one] row { $row }, column “{ $column }”
       *[other] { $count } in all, the first in row { $row }, column “{ $column }”
    }
area-flaw-negative = Negative areas were left out ({ $place }). Correct them, or list them as codes for a missing value.
area-flaw-enormous = Areas larger than the Earth were left out ({ $place }). Correct them in the file.
area-flaw-no-territory = Areas without a territory were left out ({ $place }). Fill in the names to use them.
area-flaw-no-year = Areas without a year were left out ({ $place }). Fill in the years to use them.
area-flaw-duplicate = Rows that repeat an earlier row exactly were added to it ({ $place }). Delete them if they are copies.
area-filled-down = Blank cells under “{ $column }” were taken to repeat the cell above.
area-years-without-fire = The list has no fire at all in { $years }, which count as zero. If they were not recorded, change the layout or the first year.
area-no-forest = There is no forest area for { $names }.

## Why there is no result

area-no-burned-area = { $count ->
        [0] Add a table of burned area by territory and year.
       *[other] There is forest area or a map in { $names }, but no burned area. Add a table of burned area by territory and year.
    }
area-no-such-map = There is no map named “{ $id }”. Use world, none, or a country's two-letter code such as mx.
area-nothing-left = No values are left once the chosen years and territories are set aside. Widen the choice.
area-reset-first-year = Start at the file's first year
area-reset-last-year = End at the file's last year
area-bad-geojson = It is neither a table nor a GeoJSON map ({ $detail }). Save it as CSV or as GeoJSON.
area-no-polygons = The map has no polygons. Use a GeoJSON file with the territories' outlines.
area-no-such-column = No one column that could serve is named “{ $wanted }”. Choose from { $names }.
area-which-area = It is not clear which column holds the areas. Choose from { $names }.
area-which-column = It is not clear which column holds { $part ->
        [territory] the territories
       *[other] the fires' years or dates
    }. Choose from { $names }.
area-no-year = The table has no year: no column holds years or dates, and no heading names one. The outlook needs the burned area of each year, not a total for a period.
area-mixed-units = Column “{ $column }” has more than one unit: { $names }. Convert the areas to one unit, or use the rows of one only.
area-no-numbers = No column holds areas. Add a column of numbers, with the unit in its heading and not in its cells.
area-no-values = No row has a territory, a year and an area of zero or more. Check which columns are used.
area-forest-is-share = “{ $column }” is a share of the land. Use a file that gives the forest as an area.
