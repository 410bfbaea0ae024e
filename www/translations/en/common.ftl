title-weather = Fire weather
title-smoke = Smoke season
title-cost = Suppression cost
title-area = Area at risk

yes = Yes
no = No
made-with = Made with Fire Outlook { $version }
simulated-stamp = Simulated data
simulated-notice = This example uses simulated data. It shows how the outlook works, and says nothing about any real place or season.
thirds-milder = Milder
thirds-normal = Normal
thirds-worse = Worse
thirds-likely = Likely { $class }
thirds-leaning = Leaning { $class }
thirds-unclear = No clear signal
thirds-too-early = Too early to tell

## Options that every outlook has

method = Method
method-recommended = Recommended
method-published = As published
method-in-use = { $method } (in use)
method-use-recommended = Use the recommended method
method-use-published = Use the published method
methods-section = The two methods
methods-table = What each method does
common-setting-method = { method }
common-setting-method-recommended = { method-recommended }
common-setting-method-published = { method-published }
common-setting-bootstrap-example = Default
common-setting-hindcast = Check the track record
common-setting-hindcast-help = Forecasts each past year again without seeing it.
common-setting-bootstrap = Bootstrap samples
common-setting-bootstrap-help = More give steadier intervals; 0 turns them off. The track record’s verdict does not depend on it.
common-setting-seed = Random seed
common-setting-seed-help = The same seed gives the same numbers.
setting-out-of-range = “{ $setting }” must be from { $low } to { $high }.
setting-at-least = “{ $setting }” must be at least { $low }.
setting-up-to = “{ $setting }” must be at most { $high }.
setting-at-most = Give at most { $most } values.
setting-unknown = There is no setting at { $path }, so it was ignored. The nearest is { $nearest }.
unit-shown = Unit shown
world-map = The world

## Saved studies

saved-not-a-study = This is not a saved Fire Outlook study.
saved-damaged = This study file is damaged or incomplete. Try another copy of it.
saved-newer = This study was saved by a newer Fire Outlook (format { $version }). Update Fire Outlook to open it.
saved-too-large = This study holds more than 2 GB of data, which is too much to open.
too-large-to-save = The files come to more than 2 GB, which is too much for a saved study. Keep the report, or the calibration.
saved-method-improved = This study was first saved with Fire Outlook { $release }. Its method has been improved since, so the numbers may differ from those that it gave then.
nothing-to-export = There is no result to download yet.
saved-setting = A setting has a value that cannot be used ({ $detail }).

## The command

command-cannot-read = Cannot read { $path }: { $cause }
command-cannot-write = Cannot write { $path }: { $cause }
command-is-an-input = { $path } is one of the inputs, and was not written over. Choose another name.
command-input-kept = { $path } is one of the inputs, so it was left as it is.
command-too-large = { $path } is larger than the limit of { $megabytes } MB.
command-flag = On the command line, use { $flag }.
command-warning = Warning: { $text }
command-no-such-setting = The study has no setting at { $path }.
no-such-example = There is no example named “{ $name }”. Choose from: { $names }.

## Reading files in a browser

file-and-others = { $file } and { $count } more files
further-files = { $count } more files were read.
reading-stage = Reading the files
file-too-large = { $file } is larger than the limit of { $megabytes } MB. Split it, or leave out what you do not need.
file-beyond-memory = { $file } does not fit in this browser’s memory beside the other files. Use fewer or smaller files, or the command line.
file-gone = { $file } can no longer be read; it may have been moved or changed. Add it again.
