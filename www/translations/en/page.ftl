## Around every page

skip = Skip to the content
navigation = Outlooks
notices = Notices
theme-dark = Use the dark theme
theme-light = Use the light theme
offline-ready = Ready offline
download-single-file = Download the app as one file
footer-caution = An outlook gives chances, not certainties. It supports your judgement and does not replace official forecasts or warnings.
update-waiting = A new version of Fire Outlook is ready. Your work is kept when you update.
update-accept = Update
update-postpone = Not now
dismiss = Dismiss
close = Close
terms = Terms:
whole-glossary = The whole glossary
worker-replaced = A background worker stopped unexpectedly and was replaced. Your files and settings are safe.
worker-died-again = The calculation stopped twice, perhaps for lack of memory. Try fewer or smaller files, or close other tabs.
engine-not-loaded = Part of Fire Outlook could not be loaded. Check the connection and reload the page.
not-saving = This browser’s storage is full or switched off, so your work is not being saved automatically. Everything else works. Use “Save study” to keep it.
file-replaced = { $file } has taken the place of the earlier file of that name. Undo brings that one back.

## The first screen

home-title = Fire outlooks from your own tables
home-lead = Drop in a spreadsheet and get the odds, from tomorrow’s weather to next year’s budget. Every outlook shows how it did on years it had not seen.
question-weather = Will the coming days be hotter, drier and windier than normal?
question-smoke = How intense will this fire season be, week by week?
question-cost = What will the season cost, and will the budget hold?
question-area = How much could burn in a 1-in-20 year, and where?
horizon-weather = 1 to 14 days
horizon-smoke = 1 week to 9 months
horizon-cost = 6 to 24 months
horizon-area = Next year and beyond
try-example = Try an example
use-own-files = Use my files
promise-record = An honest track record
promise-record-detail = Each past year is forecast again without its own data, and scored against a simple benchmark. If the outlook does no better, it says so.
promise-private = Your files stay with you
promise-private-detail = Everything is calculated in this browser. Nothing is uploaded, and there is nothing to install and no account.
promise-field = Works with no network
promise-field-detail = After one visit it runs offline. It also comes as a single file that you can carry on a memory stick.

## Giving files

drop-prompt = Drop your files here
formats-any = Any table, weather file or saved study. It finds its own outlook.
formats-weather = CSV, Excel, GRIB or NetCDF, or a saved calibration or study
formats-smoke = CSV, Excel or text tables, or a saved study
formats-cost = CSV, Excel or text tables, or a saved study
formats-area = CSV, Excel or text tables, a GeoJSON map, or a saved study
choose-files = Choose files
add-files = Add files
paste-cells = Paste cells
paste-label = Cells copied from a spreadsheet, with their headings
paste-use = Use these cells
pasted-name = Pasted table { $number }
sorting-files = Looking at { $files }…
suits-which = Where should { $files } go?
suits-none = No outlook recognises { $files }. Open { $count ->
    [one] it
   *[other] them
} in one to see why, and to correct how { $count ->
    [one] it is
   *[other] they are
} read.
suits-elsewhere = { $files } { $count ->
    [one] seems
   *[other] seem
} meant for another outlook.
open-in = Open in { $outlook }
add-to-study = Add to my study in { $outlook }
which-rival = These files hold the same kind of thing, and cannot be joined. Which should be used? The other is taken out, and Undo brings it back.
use-file = Use { $file }
no-files-yet = No files at hand?
what-to-bring = What to bring
needs-weather = Past ensemble forecasts of wind and humidity, what was then observed, and the newest run. A year of forecasts is enough to start. With a saved calibration, today’s run is all you need.
needs-smoke = A weekly or monthly measure of the season, such as carbon monoxide, fire counts or burned area, over ten years or more. Add a file for each climate index that may drive it.
needs-cost = Yearly costs by region or agency, over twenty years or more. Add climate or drought indices and a price deflator, just as they were downloaded.
needs-area = Burned area by territory and year, or a list of fires, over ten years or more. Add forest areas to see the share at risk, and a GeoJSON map if your territories are not countries, states or provinces.
download-template = Download a template
published-at = Real data is published here:
source-gefs = NOAA’s GEFS reforecasts
source-open-meteo = Open-Meteo’s ensemble forecasts
source-fems = US fire weather stations (FEMS)
source-mopitt = Carbon monoxide from NASA’s MOPITT
source-indices = NOAA’s climate indices
source-nifc = US federal suppression costs (NIFC)
source-deflator = The US GDP deflator (FRED)
source-canada = Canada’s National Forestry Database
source-world = Burned area by country (Our World in Data)
source-forest = Forest area by country (World Bank)
example-weather-simulated = Simulated western US
example-smoke-simulated = Simulated smoke seasons
example-cost-simulated = Five simulated regions
example-area-us = US states
example-area-mexico = Mexican states
example-label = Example: { $title }
example-link = Link to this example

## Files and settings

list-all-files = List all { $count } files
more-files = More files
column-unused = Not used
remove-file = Remove { $file }
how-it-was-read = How it was read
more-data = Examples, template and sources
settings = Settings
expert-settings = Expert settings
new-seed = Draw a new seed
choose = Choose…
search-choices = Search the whole list
apply = Apply
not-a-number = Type a number, such as { $example }.
type-whole = Type a whole number.
type-between = Type a number from { $low } to { $high }.
type-at-least = Type a number of { $low } or more.
type-at-most = Type a number of { $high } or less.
accepted-names = Names that it accepts:
first-day = From day
last-day = to day
days-in-order = The first day must not come after the last.
pick-on-map = Pick on the map
click-place = Zoom in, and click the place.
click-first-corner = Zoom in, and click one corner of the box.
click-second-corner = Now click the opposite corner.
start-over = Start over
bring-back = Back to my earlier work
undo = Undo
redo = Redo

## Work in progress

reading-files = Reading the files
progress = Progress
cancel = Cancel
cancelled = Cancelled. Anything shown below is what had been found by then.
resume = Calculate again
message-incomplete = More is needed
message-question = A question first
message-unusable = This cannot be used as it is
undo-this = Undo this change
earlier-result = This is your earlier result, from before the last change.

## Results

how-to-read = How to read this
tabs = Parts of the result
tab-files = Data ({ $count ->
    [one] 1 file
   *[other] { $count } files
})
see-track-record = See the track record
odds-label = Chances: { $chances }
track-record-coming = The past years are being forecast again. Their record appears here when that is done.
track-record-off = There is no track record. It needs past years in the files, and “Check the track record” among the expert settings.
keep-in-mind = Keep in mind
warning-count = { $count ->
    [one] Keep in mind:
   *[other] { $count } things to keep in mind:
}
like-warnings = { $count } more like it
download = Download
export-report = Download report
export-study = Save study
export-json = Numbers as JSON
show-numbers = Table
download-csv = Download CSV
download-figure = Download “{ $title }”
figure-label = { $title }. Its Table button gives its numbers.
more-rows = { $count ->
    [one] Show one more row
   *[other] Show { $count } more rows
}
zoom-in = Zoom in
zoom-out = Zoom out
zoom-whole = Show the whole map
present = Present
tour = Cycle through the examples
leave-stage = Leave
previous = Previous
next = Next
stage-keys = ← → periods and outlooks · ↑ ↓ places
