## Reports, by their wording

ui-outcome-group = { $count } reports with the same wording
    .help = { $name } · they differ only in ids, dates and hashes, and each quotes what was sent.
ui-outcome-show = Show them one by one
ui-outcome-hide = Hide the list
ui-outcome-left = { $count ->
        [one] One package still waits
       *[other] { $count } packages still wait
    } for a decision.
ui-outcome-contested = Another report on this package says something else. Read both, and give the verdict to the one that counts.
ui-wording-new = A wording never seen before
ui-wording-accepts = A wording already recognised as an acceptance
ui-wording-refuses = A wording already recognised as a refusal
ui-wording-signs = It looks like a refusal: { $words }
    .help = Read it with care. Such a report is not accepted together with others.
ui-wording-cut = The text is longer than what is shown here.
ui-handover-despite = I have read the report: it accepts
ui-handover-no-text = Faldone finds no text in this file. Open it and read the verdict before you record it.

## Verdicts by hand

ui-by-hand = Verdict given by a person
    .help = A person gave the verdict. Faldone did not read it in the conservator’s document.
ui-verdict-accepted-by-hand = Accepted, according to who read the report
    .help = Faldone checked that the report is about this package. A person read the verdict and gave it.
ui-verdict-rejected-by-hand = Refused, according to who recorded the verdict
    .help = A person said that the conservator did not take it. If that is a mistake, correct the verdict before you send it again.
ui-correct-verdict = Correct the verdict…
    .help = The verdict given by hand is taken back, and the versamento awaits one again. The old verdict and the reason stay in the timeline and on the audit trail.
ui-take-back-verdict = Take the verdict back
ui-verdict-taken-back = The verdict was taken back. Now record the right one.
ui-refusal-doubted = The unit was changed or sent again after that refusal. It is now noted that the conservator may also hold the first package.

## Reviewing rapporti

ui-period = Period
ui-period-any = Any date
ui-period-today = Today
ui-period-week = Last 7 days
ui-period-month = Last 30 days
ui-period-chosen = Between two dates…
ui-outcomes-any = All outcomes
ui-outcomes-accepted = Accepted
ui-outcomes-warnings = Accepted with warnings
ui-outcomes-refused = Refused or in conflict
ui-any-conservator = All conservators
ui-review-next = Reviewed, next (E)
    .help = Marks it as reviewed and opens the next one. The key E does it too.
ui-review-many = Mark { $count } as reviewed
ui-reviewed-many = Marked as reviewed: { $count }
ui-unreviewed-many = To review again: { $count }
ui-warning-groups = Warnings by cause
    .help = The warnings of the listed rapporti that nobody has reviewed yet. A rapporto with several warnings is under each of them.
ui-no-warnings-left = The listed rapporti have no warnings to review.
ui-export-originals = Export the originals as a ZIP…
ui-originals-exported = Originals exported: { $count }

## Packages that come back

ui-partly = Partly
ui-package-partly = Only partly verified
    .help = The expected files match, but no index or rapporto names these others. Ask the conservator what they are.
ui-extract-anyway = Extract anyway…
    .help = Something is missing, different or foreign, so do not use these files as originals. Those that do not match get a name that begins with “NON CORRISPONDE”.
ui-wording-unread = { $count ->
        [one] One attachment has
       *[other] { $count } attachments have
    } no text that Faldone can read. Open the message: the verdict may be there.
ui-verdict-adopted = Sent by another system
    .help = The files retrieved from the conservator match its rapporto. This archive did not send it, so there is no sending to compare it with.
ui-adopted-comparisons = Comparison with the retrieved files
ui-adopted-ours = Retrieved
ui-outcome-unmasked = With ids, dates and hashes
