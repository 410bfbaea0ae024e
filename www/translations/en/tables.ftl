tables-in-file = { $file }: { $text }
tables-more = { $count } more

## Questions

tables-ambiguous-decimal = “{ $value }” in row { $row }, column “{ $column }”, could have decimals or thousands, and nothing else in the file settles it. Choose the decimal mark.
tables-ambiguous-date = “{ $value }” in row { $row }, column “{ $column }”, could be day-first or month-first, and no other date settles it. Choose the date order.
tables-no-such-sheet = There is no sheet “{ $wanted }”. The sheets are { $names }.
tables-several-members = The archive holds several tables: { $names }. Choose one as the sheet, or unpack the archive and give the files that you need.
tables-no-such-table = There is no table { $wanted }. Choose a number from 1 to { $count }.
tables-several-series = The file holds { $count } series: { $names }. Choose one.
tables-no-such-series = There is no series “{ $wanted }”. The series are { $names }.
tables-unknown-encoding = “{ $label }” is not a known encoding. Choose another, such as UTF-8 or windows-1252.
tables-wrong-encoding = Row { $row } is not valid { $encoding }. Choose another encoding, or save the file again as UTF-8.

## Files that cannot be used

tables-empty = The file is empty. Check that it was saved or downloaded in full.
tables-no-rows = No rows of data were found. A table needs a row of column names with rows of values under it.
tables-is-pdf = This is a PDF, not a table. Copy its table into a spreadsheet, or look for a CSV or Excel download.
tables-is-archive = This is a document, or a compressed archive in which no table could be read. Unpack it and use the CSV or workbook inside.
tables-is-markup = This is a web page, not a table. Download the data file itself, or copy the cells and paste them.
tables-is-json = This is JSON, but not a complete GeoJSON collection of features. Ask the publisher’s site for CSV instead.
tables-is-binary = This is not text, a workbook or a complete dBase table. Save the data as CSV, xlsx, xls or ods. Of a shapefile, use the .dbf file.
tables-damaged = The workbook is damaged or protected by a password ({ $detail }). Open it in a spreadsheet and save it again without one.
tables-unsaved-formulas = The sheet’s numbers are formulas with no saved values, as when a program writes a workbook. Open it in a spreadsheet and save it again.
tables-too-large = The file is larger than the limit of { $megabytes } MB. Keep only the rows and columns that you need.
tables-unpacks-too-large = The file unpacks to more than the limit of { $megabytes } MB. Save only the sheet, rows and columns that you need as CSV.
tables-too-many-columns = Row { $row } has more than the limit of { $limit } columns. Keep only the columns that you need.
tables-too-sparse = The table spans { $rows } rows and { $columns } columns that are nearly all empty. Delete the stray cells and save it again.
tables-unclosed-quote = A quotation mark in row { $row } is never closed. Close it or remove it.
tables-extra-cells = Row { $row } has { $found } cells, but the table has { $expected } columns. Put quotation marks around any value that contains the separator, or choose another separator.
tables-no-dates = No column holds dates. Add one with years, months or days, such as 2024-03-01.
tables-no-values = No column holds numbers beside the dates. Check that the values are numbers and not all missing.
tables-repeated-date = Row { $row } gives “{ $series }” a second, different value for { $date }. Remove one of them, or add a column that tells the series apart.

## Cells that deserve a look

tables-not-a-number = “{ $value }” in row { $row }, column “{ $column }”, is not a number and was read as missing. Correct it in the file.
tables-not-a-year = “{ $value }” in row { $row }, column “{ $column }”, is not a year and was read as missing. Correct it in the file.
tables-not-a-date = “{ $value }” in row { $row }, column “{ $column }”, is not a date and was read as missing. Correct it in the file.
tables-possible-code = “{ $value }” in row { $row }, column “{ $column }”, was kept as a real value. If it means “no data”, add it to the codes for missing values.
tables-other-tables = The file holds several tables. Table { $number } was read, and { $rows } rows in the others were not.
tables-other-sheets = The sheet “{ $sheet }” was read, since it has the most numbers. The workbook also has { $others }.
tables-sheets-joined = The sheets { $read } continue each other, and were read as one table.{ $count ->
        [0] {""}
       *[other] {" "}The workbook also has { $others }.
    }
tables-cut-short = The map server that wrote this file says that it left out some features. Download the whole layer.
tables-some-unsaved = { $count ->
    [one] A formula in row { $row } has no saved value and was read as blank.
   *[other] { $cells } formulas, the first in row { $row }, have no saved values and were read as blank.
} Open the workbook in a spreadsheet and save it again.
tables-more-suspects = { $count ->
    [one] One more cell is doubtful.
   *[other] { $cells } more cells are doubtful.
}

## How a file was read

tables-not-read = Not read yet
tables-format = Format
tables-text = Text
tables-text-with = Text separated by { $separator }, in { $encoding }
tables-excel = Excel workbook
tables-ods = OpenDocument spreadsheet
tables-dbase = dBase table
tables-geojson = Properties of GeoJSON features
tables-unpacked = Unpacked
tables-gzip = A gzip file
tables-dates = Dates
tables-from-1904 = The workbook counts days from 1904
tables-short-years = The two-digit years in “{ $column }” start in { $year }
tables-julian = “{ $column }” holds Julian dates
tables-unix = “{ $column }” counts milliseconds from 1970
tables-year-starts = Each year starts in { $month } of the calendar year before
tables-numbered-weeks = “{ $column }” numbers ISO weeks, which are dated by their Monday
tables-unused-dates = “{ $column }” was not used, since other columns date the rows more finely
tables-not-used = Not used
tables-side-table = A second table beside the first, from the column “{ $column }”
tables-added-up = Added up
tables-summed = { $count ->
    [one] 1 value was added to another of the same date
   *[other] { $values } values were added to others of the same date
}
tables-which-table = { $number } of { $count }
tables-contents = Size
tables-size = { $count ->
    [one] 1 row
   *[other] { $rows } rows
} and { $columns ->
    [one] 1 column
   *[other] { $columns } columns
}
tables-years = Years covered
tables-read-as-missing = Read as missing
tables-code-cells = “{ $code }” ({ $count ->
    [one] 1 cell
   *[other] { $cells } cells
})
tables-blank-cells = { $count ->
    [one] 1 blank cell
   *[other] { $cells } blank cells
}
tables-aside-notes = Titles and notes set aside
tables-aside-headers = Repeated headers set aside
tables-aside-totals = Totals and averages set aside
tables-aside-undated = Rows without a date
tables-aside-more = Further rows set aside
tables-rows = { $count ->
    [one] Row { $rows }: “{ $text }”
   *[other] Rows { $rows }, starting with “{ $text }”
}
tables-preview = The first rows, as understood

## Corrections

tables-automatic = Automatic
tables-detected = Automatic: { $name }
tables-choose = Choose…
tables-series = Series
tables-sheet = Sheet
tables-table = Table
tables-encoding = Encoding
tables-separator = Separator
tables-commas = Commas
tables-semicolons = Semicolons
tables-tabs = Tabs
tables-bars = Vertical bars
tables-spaces = Spaces
tables-decimal = Decimal mark
tables-decimal-point = Point (1,234.5)
tables-decimal-comma = Comma (1.234,5)
tables-date-order = Date order
tables-day-first = Day first (31/12/2024)
tables-month-first = Month first (12/31/2024)
tables-skip-rows = Title rows to skip
tables-header-rows = Header rows
tables-missing-codes = Codes for missing values
tables-missing-codes-help = Further values that mean “no data”, separated by semicolons.
tables-kept-codes = Codes that are real values
tables-kept-codes-help = Values that were read as missing but should be kept.
