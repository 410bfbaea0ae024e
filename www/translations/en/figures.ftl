## Legends, and the numbers behind a figure

figure-no-data = No data
figure-place = Place
figure-name = Name
figure-value = Value
figure-favoured = Favoured
figure-low = { $name }, low
figure-high = { $name }, high
figure-range = { $low } to { $high }

## The report

report-how-to-read = How to read this
report-warnings = Keep in mind
report-track-record = Track record
report-verdict-better = Beat the benchmark
report-verdict-unclear = Not clear-cut
report-verdict-worse = Did not beat the benchmark
report-numbers = The numbers behind this figure
report-first-rows = The first { $shown } of { $total } rows. The table's CSV file has them all.
report-about = About this report
report-sources = Data sources
report-settings = Settings
report-credits = Credits
tab-outlook = Outlook
tab-track-record = Track record
tab-method = Method
tab-data = Data
glossary = Glossary

## The summary in a terminal

summary-part-of-table = Showing { $shown } of { $total } rows. Use --out DIR or --json for them all.
