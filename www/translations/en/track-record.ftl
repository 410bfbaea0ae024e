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
    [past-percentile] going by past years alone
    [matching-percentile] going by past years alone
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

## On the cover, for a reader who knows no statistics

plain-label = { $verdict ->
    [better] Has proved useful
    [too-sure] Useful, but too sure of itself
    [perhaps] Not proven
    [none] No better than a simple guess
    [worse] Worse than a simple guess
   *[unchecked] Not tested
}
plain-tested-better = In { $tested }, it had { $size } less error than { $benchmark }.
plain-tested-perhaps = In { $tested }, it had { $size } less error than { $benchmark }, which may be luck.
plain-tested-none = In { $tested }, it did no better than { $benchmark }.
plain-tested-worse = In { $tested }, it had { $size } more error than { $benchmark }.
plain-tested-unchecked = It could be tried on only { $tested }, which is too little to tell.
plain-no-cases = The record is too short to try it on years that it has not seen. Add earlier years.
plain-central = { $verdict ->
    [too-narrow] What happened fell outside its ranges too often.
    [too-wide] Its ranges were wider than they need be.
   *[hold] Its ranges held as often as they should.
}
plain-upper-bound = { $verdict ->
    [too-narrow] Bad years passed its bound too often.
    [too-wide] Its bound was higher than it need be.
   *[hold] Its bound was passed about as often as it says.
}
