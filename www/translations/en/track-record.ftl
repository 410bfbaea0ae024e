## Beside the answer

record-answer-unchecked = Unchecked. { $answer }
record-answer-perhaps = { $answer } Its edge over { $benchmark } may be luck.
record-answer-narrow = { $answer } { $shape ->
    [upper-bound] In past years this bound was passed too often.
   *[central] In past years its ranges were too narrow.
}

## The verdict. These open in lower case, since they may follow a colon.

record-scoped = { $scope }: { $verdict }
record-benchmark = { $benchmark ->
    [ten-year-average] the ten-year average
    [past-percentile] the 95th percentile of past years
    [matching-percentile] the same percentile of past years
   *[climatology] what is usual for the time of year
}
record-tested-year = { $count ->
    [one] one year that it had not seen
   *[other] { $count } years that it had not seen
}
record-tested-season = { $count ->
    [one] one season that it had not seen
   *[other] { $count } seasons that it had not seen
}
record-tested-month = { $count ->
    [one] one month that it had not seen
   *[other] { $count } months that it had not seen
}
record-interval = 90% interval: { $low } to { $high }
record-better = better than { $benchmark }, with { $size } less error in { $tested } ({ $interval }).
record-perhaps = perhaps better than { $benchmark }. It had { $size } less error in { $tested }, but that may be luck ({ $interval }).
record-none = no better than { $benchmark } in { $tested }. The gain was { $gain } ({ $interval }).
record-worse = worse than { $benchmark } in { $tested }. The gain was { $gain } ({ $interval }).
record-too-few = unchecked. It could be tried on only { $tested }, which gives too few cases to tell skill from luck.
record-no-cases = unchecked, as the record leaves nothing unseen to try it on.
record-short = That is a short record.

## The ranges

record-range-central = Its { $level } range held in { $count } of { $cases } cases{ $verdict ->
    [too-narrow] , which is too few: expect more surprises than it says.
    [too-wide] , so it is wider than it need be.
   *[hold] .
}
record-range-upper-bound = Its 1-in-{ $odds } bound was passed in { $count } of { $cases } cases{ $verdict ->
    [too-narrow] , which is too many: expect more bad years than it says.
    [too-wide] , so it is higher than it need be.
   *[hold] .
}

## In tables

record-verdict = Verdict
record-label = { $verdict ->
    [better] Better
    [perhaps] Perhaps better
    [none] No better
    [worse] Worse
   *[unchecked] Unchecked
}
record-gain-with-interval = { $gain } ({ $low } to { $high })
