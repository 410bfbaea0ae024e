## Questions about what a column means

roles-which = { $file }: it is not clear which column holds { $role ->
        [year] the year
        [date] the date
        [territory] the territories
        [burned] the area burned
        [forest] the area of forest
        [spending] the money spent
       *[activity] the measure of fire or smoke
    }.
roles-which-of = { $question } Choose from { $choices }.
roles-choice = “{ $name }” ({ $examples })
roles-column = Column
column-not-used = Not used
column-dates = Dates
column-role = Role of { $column }

## What the checks against the data found

roles-total = “{ $name }” is the sum of { $parts }, so it was not added to them.
roles-same-amount = “{ $used }” and “{ $other }” are one amount, in two units or at two prices. Only “{ $used }” was used.
roles-cumulative = “{ $name }” only rises within each year, so it was read as a running total and not added up.
roles-repeated = { $count ->
        [one] One fire is repeated in the file, and was counted once: { $names }.
       *[other] { $count } fires are repeated in the file, and each was counted once: { $names }.
    }
roles-prescribed = { $count ->
        [one] One row is a prescribed burn, and was left out.
       *[other] { $count } rows are prescribed burns, and were left out.
    }
roles-thousandfold = “{ $name }” changes about a thousandfold in { $year }. If its unit changes there, put every year in one unit.
roles-unfinished = { $period } is unfinished or provisional, and was left out.
roles-trailing-zeros = { $count ->
        [one] The last year, { $years }, holds only zeros, and was left out.
       *[other] The last years, { $years }, hold only zeros, and were left out.
    }
